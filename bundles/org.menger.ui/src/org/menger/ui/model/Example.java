package org.menger.ui.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.study.OutputFiles;
import org.menger.study.options.OptionTables;
import org.menger.study.source.Generator;
import org.menger.study.source.Origin;
import org.menger.study.source.PointFile;
import org.menger.study.source.Setup;
import org.menger.ui.Ids;
import org.osgi.framework.Bundle;

/** The problems on the start page. */
public enum Example {
  /** A real protein. */
  PROTEIN(
      "1hpv.pdb",
      "Rebuild a protein",
      "HIV-1 protease (PDB 1HPV), from the noisy distances under 6 Å."),
  /** A survey with a blunder. */
  SURVEY(
      "hall-ranges.csv",
      "Find the wild range in a survey",
      "Radio ranges in a hall, with four anchors and one bad value."),
  /** A matrix with holes. */
  LATENCIES(
      "latencies.csv",
      "Complete a matrix with holes",
      "Made-up round-trip times between 24 hosts."),
  /** The paper's Example 6.1. */
  HELIX(
      "helix",
      "Certify the best fit of a helix",
      "The paper's Example 6.1 by EMBED, with all distances."),
  /** The paper's Example 6.3. */
  SENSORS(
      "SNLa",
      "Locate 500 sensors",
      "The paper's Example 6.3 by EMBED, before and after refinement.");

  private final String shortName;
  private final String title;
  private final String description;

  Example(String shortName, String title, String description) {
    this.shortName = shortName;
    this.title = title;
    this.description = description;
  }

  /** Returns the name on its editor's tab. */
  public String shortName() {
    return shortName;
  }

  /** Returns what it shows. */
  public String title() {
    return title;
  }

  /** Returns one sentence on its data. */
  public String description() {
    return description;
  }

  /** Returns its set-up, for which any files are unpacked. */
  public Setup setup() {
    Options embed = Options.defaults().withMethod(Method.EMBED);
    return switch (this) {
      case HELIX ->
          Setup.of(
              OptionTables.SAMPLING.without(
                  Origin.Generated.usual(Generator.HELIX, 121, 0), OptionTables.RADIUS),
              embed);
      case SENSORS ->
          Setup.of(
              OptionTables.SAMPLING.with(
                  Origin.Generated.usual(Generator.SNLA, 504, 0), OptionTables.RADIUS, 0.25),
              embed);
      case SURVEY ->
          Setup.opening(unpack(shortName))
              .withAnchors(
                  Optional.of(
                      PointFile.of(unpack("hall-anchors.csv"), ReadOptions.defaults())
                          .anchors()
                          .positions()));
      default -> Setup.opening(unpack(shortName));
    };
  }

  /** Copies a bundled file to the workspace, so that a copied command can name it. */
  private static Path unpack(String name) {
    Bundle bundle = Platform.getBundle(Ids.PLUGIN);
    Path file = Platform.getStateLocation(bundle).toFile().toPath().resolve(name);
    try (InputStream content =
        FileLocator.openStream(bundle, IPath.forPosix("examples/" + name), false)) {
      OutputFiles.write(file, content.readAllBytes());
    } catch (IOException failure) {
      throw new InvalidInputException(
          "The example could not be unpacked. " + failure.getMessage(), failure);
    }
    return file;
  }
}

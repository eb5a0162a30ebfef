package org.menger.ui.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.io.site.Positions;
import org.menger.io.site.Units;
import org.menger.study.job.Job;
import org.menger.study.job.OutputFiles;
import org.menger.study.options.OptionTables;
import org.menger.study.project.Ledger;
import org.menger.study.project.Project;
import org.menger.study.site.Annotations;
import org.menger.study.site.FloorPlan;
import org.menger.study.solve.SolveJob;
import org.menger.study.source.Generator;
import org.menger.study.source.Origin;
import org.menger.study.source.PointFile;
import org.menger.study.source.Sources;
import org.menger.ui.Ids;
import org.menger.ui.Messages;

/** The problems on the start page. Each has a picture, a title and a sentence under its name. */
public enum Example {
  /** Simulated NMR restraints. */
  FOLD("1hpv-simulated.nef"),
  /** Simulated shifts and unassigned peaks. */
  PEAKS("1hpv-simulated-peaks.nef"),
  /** A simulated prediction of contacts. */
  CONTACTS("1hpv-simulated.rr"),
  /** A real protein. */
  PROTEIN("1hpv.pdb"),
  /** A log of ranges, with a floor plan. */
  TRACK("forklift-log.csv"),
  /** A survey with a blunder. */
  SURVEY("hall-ranges.csv"),
  /** A matrix with holes, and a table about its points. */
  LATENCIES("latencies.csv"),
  /** Ratings, of which only the order counts. */
  RATINGS("hue-ratings.csv"),
  /** The paper's Example 6.1. */
  HELIX("helix"),
  /** The paper's Example 6.3. */
  SENSORS("SNLa");

  private final String shortName;

  Example(String shortName) {
    this.shortName = shortName;
  }

  /** Returns the name on its editor's tab. */
  public String shortName() {
    return shortName;
  }

  /** Returns its project, for which any files are unpacked. */
  public Project project() {
    Annotations annotations = Annotations.NONE;
    if (this == TRACK) {
      // The plan has a margin of 2 m around the hall, which is 24 m wide.
      FloorPlan plan =
          FloorPlan.of(Sources.held(unpack("forklift-plan.png")), -2, -2, 28).confirmed();
      annotations = annotations.in(Optional.of(Units.METRE)).withPlan(Optional.of(plan));
    } else if (this == LATENCIES) {
      annotations =
          annotations.withAttributes(Optional.of(Sources.held(unpack("latency-hosts.csv"))));
    }
    return new Project(job(), annotations, Ledger.empty(), Ledger.empty());
  }

  private Job job() {
    Options embed = Options.defaults().withMethod(Method.EMBED);
    return switch (this) {
      case HELIX ->
          SolveJob.of(
              OptionTables.SAMPLING.without(
                  Origin.Generated.usual(Generator.HELIX, 121, 0), OptionTables.RADIUS),
              embed);
      case SENSORS ->
          SolveJob.of(
              OptionTables.SAMPLING.with(
                  Origin.Generated.usual(Generator.SNLA, 504, 0), OptionTables.RADIUS, 0.25),
              embed);
      case SURVEY ->
          SolveJob.opening(Sources.held(unpack(shortName)))
              .withAnchors(anchors("hall-anchors.csv"));
      case TRACK ->
          SolveJob.of(
                  new Origin.Measured(
                      Sources.held(unpack(shortName)),
                      ReadOptions.defaults().withTimeColumn("time")),
                  Options.defaults().withUncertainty(true).withHeight(1.2).withAuto(true))
              .withAnchors(anchors("forklift-anchors.csv"));
      case RATINGS ->
          SolveJob.opening(Sources.held(unpack(shortName)))
              .with(Options.defaults().withOrdinal(true).withDimension(2));
      default -> Project.opening(unpack(shortName)).job();
    };
  }

  private static Optional<Positions> anchors(String name) {
    return Optional.of(PointFile.of(unpack(name), ReadOptions.defaults()).anchors().positions());
  }

  /** Copies a bundled file to the workspace, so that a copied command can name it. */
  private static Path unpack(String name) {
    Path file = Platform.getStateLocation(Platform.getBundle(Ids.PLUGIN)).toPath().resolve(name);
    try {
      OutputFiles.write(file, Ids.bundled("examples/" + name));
    } catch (IOException failure) {
      throw new InvalidInputException(
          Messages.get("Example.exampleCouldNot", failure.getMessage()), failure);
    }
    return file;
  }
}

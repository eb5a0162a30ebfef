package org.menger.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.sampling.Sampling;
import org.menger.io.ReadOptions;
import org.menger.study.source.Generator;
import org.menger.study.source.Origin;
import org.menger.study.source.PointFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The known points of a command, and the flags that make distances from them. */
final class SamplingFlags {
  private static final double PROTEIN_RADIUS = 6;

  @Parameters(
      arity = "0..1",
      paramLabel = "STRUCTURE",
      description = "A PDB, mmCIF or XYZ file, or a table of positions.")
  private Optional<Path> file = Optional.empty();

  @Option(
      names = "--generate",
      paramLabel = "NAME",
      description = "In place of a file, one of the paper's layouts: helix, snla or snlb.")
  private Optional<Generator> generator = Optional.empty();

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "How many points to generate. Default: 500.")
  private int points = 500;

  @Option(
      names = "--radius",
      paramLabel = "R",
      description =
          "Measure the pairs within R, with multiplicative noise. Default for structures: 6.")
  private Optional<Double> radius = Optional.empty();

  @Option(
      names = "--fraction",
      paramLabel = "F",
      description =
          "Measure this share of the pairs. Without --radius: of all pairs, with additive noise.")
  private Optional<Double> fraction = Optional.empty();

  @Option(
      names = "--noise-factor",
      paramLabel = "NF",
      description = "The size of the noise. Default: 0.1.")
  private double noiseFactor = 0.1;

  @Mixin private SelectionFlags selection = new SelectionFlags();

  Optional<Path> file() {
    return file;
  }

  Origin origin(long seed) {
    if (file.isPresent() == generator.isPresent()) {
      throw new InvalidInputException("Give either a file of known points or --generate.");
    }
    if (generator.isPresent()) {
      return new Origin.Generated(
          generator.get(), points, sampling(Optional.of(generator.get().usualRadius()), seed));
    }
    PointFile known = PointFile.of(file.get(), ReadOptions.defaults());
    return new Origin.Known(
        known,
        selection.selection(),
        sampling(Optional.of(PROTEIN_RADIUS).filter(usual -> known.isStructure()), seed));
  }

  private Sampling sampling(Optional<Double> usualRadius, long seed) {
    Optional<Double> used = fraction.isPresent() ? radius : radius.or(() -> usualRadius);
    return new Sampling(
        used.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        fraction.orElse(1.0),
        noiseFactor,
        seed);
  }
}

package org.menger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.cli.flags.OptionFlags;
import org.menger.cli.terminal.Terminal;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.pdb.Selection;
import org.menger.study.OutputFiles;
import org.menger.study.options.OptionTables;
import org.menger.study.paper.Benchmark;
import org.menger.study.source.PointFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Time and accuracy against size. */
@Command(description = "Measures time, and error against the maximum-likelihood oracle.")
final class BenchmarkCommand implements Task {
  @Parameters(paramLabel = "STRUCTURE", description = "Structures to rebuild.")
  private List<Path> structures = new ArrayList<>();

  @Option(
      names = "--sensors",
      paramLabel = "N",
      split = ",",
      description = "Sizes of square sensor fields. Default without structures: 1000,10000,100000.")
  private List<Integer> sensors = new ArrayList<>();

  @Option(
      names = "--log",
      paramLabel = "N",
      split = ",",
      description = "Lengths of logs, in times, of a tag among 8 anchors.")
  private List<Integer> logs = new ArrayList<>();

  @Option(names = "--neighbours", paramLabel = "K", description = "Of each sensor. Default: 20.")
  private double neighbours = 20;

  @Option(names = "--radius", paramLabel = "R", description = "For structures. Default: 6.")
  private double radius = 6;

  @Option(
      names = "--fraction",
      paramLabel = "F",
      description = "The share of near pairs that is measured. Default: 1.")
  private double fraction = 1;

  @Option(
      names = "--noise-factor",
      paramLabel = "NF",
      description = "The multiplicative noise. Default: 0.1.")
  private double noiseFactor = 0.1;

  @Option(names = "--plot", paramLabel = "FILE", description = "Time against size, as SVG.")
  private Optional<Path> plot = Optional.empty();

  @Mixin private OptionFlags<Options> solving = new OptionFlags<>(OptionTables.SOLVER);

  @Override
  public void run(Terminal terminal) throws IOException {
    OutputFiles.requireUsable(structures, plot.stream().toList());

    if (Stream.concat(sensors.stream(), logs.stream()).anyMatch(count -> count < 1)) {
      throw new InvalidInputException("--sensors and --log take positive counts.");
    }

    Benchmark benchmark =
        new Benchmark(
            solving.applyTo(Options.defaults()), fraction, noiseFactor, terminal.out()::println);
    for (Path file : structures) {
      Coordinates atoms =
          PointFile.of(file, ReadOptions.defaults()).read(Selection.DEFAULT).points();
      benchmark.molecule(String.valueOf(file.getFileName()), atoms, radius);
    }
    for (int count :
        sensors.isEmpty() && structures.isEmpty() && logs.isEmpty()
            ? List.of(1000, 10_000, 100_000)
            : sensors) {
      benchmark.sensors(count, neighbours);
    }
    logs.forEach(benchmark::log);
    if (plot.isPresent()) {
      OutputFiles.write(plot.get(), benchmark.plot());
    }
  }
}

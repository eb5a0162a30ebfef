package org.menger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.menger.cli.flags.Given;
import org.menger.cli.flags.OptionFlags;
import org.menger.cli.flags.Syntax;
import org.menger.cli.terminal.Terminal;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.pdb.Selection;
import org.menger.study.figure.Picture;
import org.menger.study.figure.Plate;
import org.menger.study.job.OutputFiles;
import org.menger.study.options.OptionTables;
import org.menger.study.paper.Benchmark;
import org.menger.study.paper.LiveBenchmark;
import org.menger.study.paper.SizeSweep;
import org.menger.study.source.PointFile;

/** Time and accuracy against size. */
final class BenchmarkCommand extends Task {
  private final Given<Path> structures =
      syntax.argument("STRUCTURE", Path.class, Syntax.Count.ANY, "Structures to rebuild.");
  private final Given<Integer> sensors =
      syntax.listFlag(
          "--sensors",
          "N",
          Integer.class,
          "Sizes of square sensor fields. Default without structures: 1000,10000,100000.");
  private final Given<Integer> logs =
      syntax.listFlag(
          "--log", "N", Integer.class, "Lengths of logs, in times, of a tag among 8 anchors.");
  private final Given<Integer> live =
      syntax.listFlag(
          "--live",
          "N",
          Integer.class,
          "Numbers of readings for the live tracker, in a table of their own.");
  private final Given<Integer> sweep =
      syntax.flag(
          "--sweep",
          "N",
          Integer.class,
          "In place of all else, time each kind of problem at sizes that double up to N pairs.");
  private final Given<Double> neighbours =
      syntax.flag("--neighbours", "K", Double.class, "Of each sensor. Default: 20.");
  private final Given<Double> radius =
      syntax.flag("--radius", "R", Double.class, "For structures. Default: 6.");
  private final Given<Double> fraction =
      syntax.flag(
          "--fraction", "F", Double.class, "The share of near pairs that is measured. Default: 1.");
  private final Given<Double> noiseFactor =
      syntax.flag("--noise-factor", "NF", Double.class, "The multiplicative noise. Default: 0.1.");
  private final Given<Path> plot =
      syntax.flag("--plot", "FILE", Path.class, "Time against size, as SVG or PNG.");
  private final OptionFlags<Options> solving = new OptionFlags<>(syntax, OptionTables.SOLVER);

  @Override
  public void run(Terminal terminal) throws IOException {
    OutputFiles.requireUsable(structures.values(), plot.value().stream().toList());
    plot.value().filter(Plate::isPng).ifPresent(Plate::require);

    if (Stream.of(sensors, logs, live)
        .flatMap(flag -> flag.values().stream())
        .anyMatch(count -> count < 1)) {
      throw new InvalidInputException("--sensors, --log and --live take positive counts.");
    }
    if (sweep.value().isPresent()) {
      SizeSweep sizes = new SizeSweep(solving.applyTo(Options.defaults()));
      sizes.run(sweep.value().orElseThrow(), terminal::say);
      write(sizes::plot);
      return;
    }
    if (!live.values().isEmpty()) {
      followFeeds(terminal);
      if (Stream.of(structures, sensors, logs).allMatch(flag -> flag.values().isEmpty())) {
        return;
      }
    }

    Benchmark benchmark =
        new Benchmark(
            solving.applyTo(Options.defaults()),
            fraction.value().orElse(1.0),
            noiseFactor.value().orElse(0.1),
            terminal.out()::println);
    for (Path file : structures.values()) {
      Coordinates atoms =
          PointFile.of(file, ReadOptions.defaults()).read(Selection.DEFAULT).points();
      benchmark.molecule(String.valueOf(file.getFileName()), atoms, radius.value().orElse(6.0));
    }
    for (int count :
        sensors.values().isEmpty() && structures.values().isEmpty() && logs.values().isEmpty()
            ? List.of(1000, 10_000, 100_000)
            : sensors.values()) {
      benchmark.sensors(count, neighbours.value().orElse(20.0));
    }
    logs.values().forEach(benchmark::log);
    write(benchmark::plot);
  }

  private void write(Supplier<Picture> picture) throws IOException {
    if (plot.value().isPresent()) {
      Plate.USUAL.write(picture.get(), plot.value().orElseThrow());
    }
  }

  private void followFeeds(Terminal terminal) {
    long seed = solving.applyTo(Options.defaults()).seed();
    LiveBenchmark.head().forEach(terminal::say);
    for (int readings : live.values()) {
      for (int tags : List.of(1, 100)) {
        terminal.say(LiveBenchmark.row(readings, tags, true, seed));
        terminal.say(LiveBenchmark.row(readings, tags, false, seed));
      }
    }
    terminal.say("");
  }
}

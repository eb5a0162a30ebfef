package org.menger.study.paper;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.api.Menger;
import org.menger.core.Coordinates;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;
import org.menger.study.figure.Diagram;
import org.menger.study.figure.Diagram.Curve;
import org.menger.text.TextFormat;

/**
 * Times each kind of problem at one size after another, to show where the time for a measurement
 * jumps. The times are those of one core's own work, so other programs hardly disturb them.
 */
public final class SizeSweep {
  private static final int FEWEST_PAIRS = 250;

  /** A size that takes so many seconds is the last of its kind. */
  private static final double LONGEST = 20;

  /** The same of a first run, up to which a second is timed, with the code then compiled. */
  private static final double REPEATED = 0.5;

  private final Options options;
  private final List<Series> series = new ArrayList<>();
  private final List<Curve> curves = new ArrayList<>();

  /** A kind of problem, made from about how many pairs it is to have. */
  private record Series(String name, IntFunction<Problem> problem, Options options) {}

  /** Prepares the problems, all under some options. */
  public SizeSweep(Options given) {
    options = given.withThreads(1);
    Options plane = options.withDimension(2);
    for (int dimension : new int[] {2, 3}) {
      for (int neighbours : new int[] {5 * dimension, 10 * dimension, 80}) {
        series.add(field(dimension, neighbours, 0.1));
      }
    }
    series.add(field(2, 20, 0));
    series.add(field(2, 20, 0.01));
    series.add(
        new Series(
            "Plane, 20 neighbours, robust", field(2, 20, 0.1).problem, plane.withRobust(true)));
    series.add(new Series("Matrix, exact", pairs -> matrix(pairs, 2, 1, 0), plane));
    series.add(new Series("Matrix, 10% noise", pairs -> matrix(pairs, 2, 1, 0.1), plane));
    series.add(
        new Series("Matrix, a third measured", pairs -> matrix(pairs, 2, 1 / 3.0, 0.1), plane));
    series.add(new Series("Matrix of 6 dimensions, in 2", pairs -> matrix(pairs, 6, 1, 0), plane));
    series.add(
        new Series(
            "Matrix of 6 dimensions, left open", pairs -> matrix(pairs, 6, 1, 0.01), options));
    series.add(
        new Series("Matrix, ordinal", pairs -> matrix(pairs, 3, 1, 0.1), plane.withOrdinal(true)));
    series.add(
        new Series(
            "Matrix, delays",
            pairs -> matrix(pairs, 3, 1, 0.1),
            plane.withOffset(OffsetModel.DELAY)));
    IntFunction<Problem> log = pairs -> SimulatedLog.of(pairs / 8, options.seed()).problem();
    series.add(new Series("Log", log, options));
    series.add(new Series("Log, smoothed", log, options.withSmooth(true)));
    series.add(new Series("Log, chosen from the data", log, options.withAuto(true)));
  }

  private Series field(int dimension, int neighbours, double noise) {
    double radius =
        dimension == 2 ? Layouts.radiusFor(neighbours) : Math.cbrt(neighbours * 3 / (4 * Math.PI));
    return new Series(
        (dimension == 2 ? "Plane, " : "Space, ")
            + neighbours
            + " neighbours, "
            + (noise > 0 ? TextFormat.percent(noise) + " noise" : "exact"),
        pairs -> {
          int count = Math.max(neighbours / 2, 2 * pairs / neighbours);
          return Sampling.unitBall(radius, noise, options.seed())
              .measure(
                  Layouts.cube(count, dimension, Math.pow(count, 1.0 / dimension), options.seed()));
        },
        options.withDimension(dimension));
  }

  private Problem matrix(int pairs, int dimension, double share, double noise) {
    Coordinates points =
        Layouts.cube((int) Math.sqrt(2 * pairs / share), dimension, 1, options.seed());
    return Sampling.randomShare(share, noise, options.seed()).measure(points);
  }

  /**
   * Prints a Markdown table of the milliseconds of each kind, for sizes that double up to about so
   * many pairs.
   */
  public void run(int mostPairs, Consumer<String> out) {
    int[] sizes =
        IntStream.iterate(
                FEWEST_PAIRS,
                pairs -> pairs <= Math.max(FEWEST_PAIRS, mostPairs) && pairs > 0,
                pairs -> 2 * pairs)
            .toArray();
    out.accept(
        PaperTables.row(
            Stream.concat(
                    Stream.of("Milliseconds, for about so many pairs"),
                    Arrays.stream(sizes).mapToObj(TextFormat::whole))
                .toList()));
    out.accept("|---" + "|---:".repeat(sizes.length) + "|");
    for (Series kind : series) {
      List<String> cells = new ArrayList<>(List.of(kind.name));
      DoubleStream.Builder counts = DoubleStream.builder();
      DoubleStream.Builder each = DoubleStream.builder();
      double seconds = 0;
      for (int size = 0; size < sizes.length && seconds < LONGEST; size++) {
        Problem problem = kind.problem.apply(sizes[size]);
        seconds = seconds(problem, kind.options);
        seconds = seconds < REPEATED ? Math.min(seconds, seconds(problem, kind.options)) : seconds;
        cells.add(TextFormat.whole(Math.round(1e3 * seconds)));
        counts.add(problem.pairCount());
        each.add(1e6 * seconds / problem.pairCount());
      }
      cells.addAll(Collections.nCopies(sizes.length + 1 - cells.size(), ""));
      out.accept(PaperTables.row(cells));
      curves.add(
          Curve.among(curves.size(), kind.name, counts.build().toArray(), each.build().toArray())
              .dotted(2));
    }
  }

  private static double seconds(Problem problem, Options options) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long began = clock.getCurrentThreadCpuTime();
    Menger.solve(problem, options);
    return (clock.getCurrentThreadCpuTime() - began) / 1e9;
  }

  /** Returns a plot of the time for each pair against the pairs. */
  public Diagram plot() {
    return new Diagram("pairs", List.of("microseconds for each pair"), curves, true, "", true);
  }
}

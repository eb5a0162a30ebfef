package org.menger.study.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.api.Comparison;
import org.menger.api.Menger;
import org.menger.api.Result;
import org.menger.api.internal.result.Solution;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.runtime.Workers;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.ProblemPairs;
import org.menger.core.internal.sampling.Sampling;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Model;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Objective;
import org.menger.study.figure.Diagram;
import org.menger.study.figure.Diagram.Curve;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;

/**
 * Times the solver on known points, and sets its error beside an oracle's: the maximum-likelihood
 * fit of the measured distances, started from the true positions.
 */
public final class Benchmark {
  /** Small problems are repeated for this long, so that the fastest run is a warm one. */
  private static final double WARM_SECONDS = 5;

  private static final int MOST_REPEATS = 12;

  private static final int BARE_PASSES = 20;

  private final Options options;
  private final double fraction;
  private final double noiseFactor;
  private final Consumer<String> out;
  private final List<Timing> timings = new ArrayList<>();

  /** The time of one problem, and the series of the plot to which it belongs. */
  private record Timing(String series, int points, double seconds) {}

  /**
   * Prints the head of a Markdown table. The given share of near pairs will be measured, with this
   * much noise.
   */
  public Benchmark(Options options, double fraction, double noiseFactor, Consumer<String> out) {
    this.options = options;
    this.fraction = fraction;
    this.noiseFactor = noiseFactor;
    this.out = out;
    out.accept(
        "| Problem | Points | Pairs | Seconds | ns per pair | Passes | ns per pair and pass |"
            + " ns in a bare pass | Compared | RMSD | Oracle's | Ratio | Not fixed |");
    out.accept("|---" + "|---:".repeat(12) + "|");
  }

  /** Rebuilds a molecule from the distances within a radius, and prints its row. */
  public void molecule(String name, Coordinates atoms, double radius) {
    measure(name, "molecules", atoms, radius);
  }

  /** Locates a square field of sensors that have so many neighbours each, and prints its row. */
  public void sensors(int count, double neighbours) {
    measure(
        "sensors", "sensors", Layouts.field(count, options.seed()), Layouts.radiusFor(neighbours));
  }

  /** Locates a tag at so many times from its ranges to eight anchors, and prints its row. */
  public void log(int times) {
    SimulatedLog log = SimulatedLog.of(times, options.seed());
    measure("log", "logs", log.truth(), log.problem(), network -> Loss.SQUARES);
  }

  private void measure(String name, String series, Coordinates truth, double radius) {
    Problem problem =
        new Sampling(OptionalDouble.of(radius), fraction, noiseFactor, options.seed())
            .measure(truth);
    measure(name, series, truth, problem, network -> Loss.multiplicative(network, noiseFactor));
  }

  private void measure(
      String name,
      String series,
      Coordinates truth,
      Problem problem,
      Function<Network, Loss> trueLoss) {
    Options own = options.withDimension(truth.dimension());
    double best = Double.POSITIVE_INFINITY;
    double total = 0;
    Result result;
    int repeats = 0;
    do {
      long began = System.nanoTime();
      result = Menger.solve(problem, own);
      double seconds = (System.nanoTime() - began) / 1e9;
      best = Math.min(best, seconds);
      total += seconds;
    } while (total < WARM_SECONDS && ++repeats < MOST_REPEATS);
    int[] held = wellHeld(problem, result, truth.dimension());
    ToDoubleFunction<Coordinates> error =
        points ->
            Comparison.of(
                    points.select(held), truth.select(held), Comparison.Superposition.REFLECTION)
                .rmsd();
    double ours = error.applyAsDouble(result.coordinates());
    double oracle = error.applyAsDouble(oracle(problem, truth, trueLoss));
    double passes =
        Math.max(1, (double) Solution.behind(result).log().evaluatedPairs() / problem.pairCount());
    timings.add(new Timing(series, problem.pointCount(), best));
    out.accept(
        PaperTables.row(
            List.of(
                name,
                TextFormat.whole(problem.pointCount()),
                TextFormat.whole(problem.pairCount()),
                TextFormat.figure(best, 2),
                TextFormat.figure(1e9 * best / problem.pairCount(), 2),
                TextFormat.whole(Math.round(passes)),
                TextFormat.figure(1e9 * best / problem.pairCount() / passes, 2),
                TextFormat.figure(barePass(problem, truth, trueLoss), 2),
                TextFormat.whole(held.length),
                TextFormat.figure(ours),
                TextFormat.figure(oracle),
                TextFormat.figure(ours / oracle),
                TextFormat.whole(result.ambiguous().size()))));
  }

  /**
   * Returns the nanoseconds for each pair that the cost and its gradient take on all threads: the
   * limit for a solve.
   */
  private double barePass(Problem problem, Coordinates truth, Function<Network, Loss> trueLoss) {
    Network whole = ProblemPairs.of(problem);
    Subnetwork piece =
        new SubnetworkCutter(whole)
            .among(
                whole.graph().components(point -> true).stream()
                    .flatMapToInt(Arrays::stream)
                    .toArray());
    Network pairs =
        piece.network().withDistances(Vectors.scaled(piece.network().lower(), 1 / whole.scale()));
    double[] points = Vectors.scaled(truth.select(piece.points()).toArray(), 1 / whole.scale());
    double[] gradient = new double[points.length];
    double best = Double.POSITIVE_INFINITY;
    try (Workers workers = new Workers(options.threads())) {
      Objective objective =
          Model.of(new Part(pairs, truth.dimension(), Anchors.NONE))
              .objective(truth.dimension(), trueLoss.apply(pairs), workers);
      for (int pass = 0; pass < BARE_PASSES; pass++) {
        long began = System.nanoTime();
        objective.evaluate(points, gradient);
        best = Math.min(best, System.nanoTime() - began);
      }
    }
    return best / pairs.pairCount();
  }

  /** Returns a plot of time against size on logarithmic axes. */
  public Diagram plot() {
    List<Curve> curves = new ArrayList<>();
    for (String name : timings.stream().map(Timing::series).distinct().toList()) {
      List<Timing> own =
          timings.stream()
              .filter(timing -> timing.series.equals(name))
              .sorted(Comparator.comparingInt(Timing::points))
              .toList();
      double[] points = own.stream().mapToDouble(Timing::points).toArray();
      double[] seconds = own.stream().mapToDouble(Timing::seconds).toArray();
      curves.add(Curve.among(curves.size(), name, points, seconds).dotted(4));
    }
    return new Diagram("points", List.of("seconds"), curves, true, "", true);
  }

  /** Returns the points of the largest part that have at least r + 1 neighbours. */
  private static int[] wellHeld(Problem problem, Result result, int dimension) {
    int[] degrees = Dataset.degrees(problem);
    int[] held =
        IntStream.range(0, degrees.length)
            .filter(point -> degrees[point] > dimension && result.component(point) == 0)
            .toArray();
    if (held.length == 0) {
      throw new InvalidInputException(
          "No point has enough neighbours to be compared. Choose a larger radius or fraction.");
    }
    return held;
  }

  private Coordinates oracle(Problem problem, Coordinates truth, Function<Network, Loss> trueLoss) {
    Network network = ProblemPairs.of(problem);
    double unit = network.scale();
    Network scaled = network.withDistances(Vectors.scaled(network.lower(), 1 / unit));
    double[] points = Vectors.scaled(truth.toArray(), 1 / unit);
    int[] anchors = truth.indicesOf(problem.anchors().map(Coordinates::labels).orElse(List.of()));
    new Descent(
            new Part(scaled, truth.dimension(), Anchors.at(anchors, points, truth.dimension())),
            Run.unwatched(options.seed()))
        .minimize(points, trueLoss.apply(scaled), Effort.FULL);
    return truth.withValues(Vectors.scaled(points, unit));
  }
}

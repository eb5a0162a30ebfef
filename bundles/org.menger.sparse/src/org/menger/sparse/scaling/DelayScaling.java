package org.menger.sparse.scaling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.core.Phase;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.calibration.RangeBias;
import org.menger.refine.descent.Effort;
import org.menger.refine.descent.Minimizer;
import org.menger.refine.objective.LimitTerm;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.PairTerm;
import org.menger.refine.objective.RankPenalty;
import org.menger.refine.objective.Unknowns;
import org.menger.sparse.start.PivotScaling;
import org.menger.sparse.start.Restarts;

/**
 * Round-trip times d = ℓ + hᵢ + hⱼ, where each host has a delay h ≥ 0 on its way to the core of the
 * network. These are the heights of Vivaldi (Dabek, Cox, Kaashoek and Morris, SIGCOMM 2004), but
 * all are fitted at once. Routes make detours, so the loss is Cauchy's.
 */
public final class DelayScaling {
  /** The starts handle about so many pairs in all, a second or two of work. */
  private static final int BUDGET = 200_000;

  private static final int FEWEST_STARTS = 2;
  private static final int MOST_STARTS = 24;

  /**
   * Cauchy's scale falls from this by half at a time, until it is this many times the median error.
   */
  private static final double FIRST_SCALE = 0.8;

  private static final double MEDIANS = 1.6;

  /** It stays above this, where the data is exact. */
  private static final double LEAST_SCALE = 1e-3;

  /**
   * Errors grow with the time only beyond this share of the typical one. On PlanetLab and
   * WonderNetwork, 0.2 to 1 predict unmeasured pairs about equally well, and 0.02 worse by a tenth.
   */
  private static final double SHORTEST = 0.4;

  /**
   * A negative delay costs as much as so many pairs that are off by as much, and is clamped in the
   * end.
   */
  private static final double BOUND_WEIGHT = 30;

  /** Starts are compared by Cauchy's loss at this scale, whatever scale each ended at. */
  private static final double COMMON_SCALE = 0.05;

  private final Part part;
  private final int[] devices;
  private final int deviceCount;

  /**
   * A map.
   *
   * @param points the layout
   * @param delays each device's delay
   * @param scale the weighted error at which a pair has half its weight
   * @param starts how the search went
   * @param converged false if the last descent ran out of steps
   */
  public record Found(
      double[] points, double[] delays, double scale, Starts starts, boolean converged) {}

  /**
   * Prepares for a part whose weights already make its errors relative, if they are to be. Points
   * of one device share a delay.
   */
  public DelayScaling(Part part, int[] devices) {
    this.part = part;
    this.devices = devices;
    deviceCount = Arrays.stream(devices).max().orElse(-1) + 1;
  }

  /** Returns pairs with weights that make the errors of all but short times relative. */
  public static Network relative(Network times) {
    double[] weights = times.weight().clone();
    Arrays.setAll(weights, pair -> weights[pair] / Math.hypot(times.lower()[pair], SHORTEST));
    return times.withWeights(weights);
  }

  /** Searches for the map. The effort is a share of the usual number of starts. */
  public Found search(double effort, Run run) {
    run.enter(Phase.START);
    Starts starts =
        Starts.search(
            (int)
                Math.ceil(
                    effort
                        * Starts.affordable(
                            BUDGET, part.network().pairCount(), FEWEST_STARTS, MOST_STARTS)),
            this::start,
            run);
    return finish(starts.best().clone(), starts, run);
  }

  /** Returns the time that a map predicts between two points. */
  public double predicted(Found map, int first, int second) {
    return Math.sqrt(Points.squaredDistance(map.points, part.dimension(), first, second))
        + map.delays[devices[first]]
        + map.delays[devices[second]];
  }

  private Found finish(double[] values, Starts starts, Run run) {
    run.enter(Phase.REFINEMENT);
    double scale = Math.max(LEAST_SCALE, MEDIANS * medianError(values));
    boolean converged =
        descend(
            values,
            part.dimension(),
            scale,
            scale > LEAST_SCALE ? Effort.FAIR.limitedTo(Effort.FULL.steps()) : Effort.FULL,
            run);
    int start = part.pointCount() * part.dimension();
    return new Found(
        Arrays.copyOf(values, start),
        Arrays.stream(values, start + RangeBias.DEVICES, values.length)
            .map(delay -> Math.max(0, delay))
            .toArray(),
        scale,
        starts,
        converged);
  }

  /** Every other start unfolds in an extra axis. */
  private Starts.Minimum start(int index, Run run) {
    int dimension = part.dimension();
    int width = dimension + (part.isTied() ? 0 : index % 2);
    Network guide = part.forStart();
    double[] points =
        index < 2
            ? PivotScaling.layout(guide, width, run)
            : index % 4 < 2
                ? Restarts.shaken(guide, width, run)
                : Restarts.random(guide, width, run);
    SplittableRandom random = run.random(1);
    for (int at = 0; at < points.length; at++) {
      points[at] += Starts.JITTER * random.nextGaussian();
    }
    if (part.isTied()) {
      points = part.aligned(points).clone();
      part.pin(points);
    }
    double[] values = Arrays.copyOf(points, points.length + RangeBias.DEVICES + deviceCount);
    double scale = FIRST_SCALE;
    descend(values, width, scale, Effort.ROUGH, run);
    values = width > dimension ? flattened(values, width, run) : values;
    while (scale > LEAST_SCALE && !run.stopped()) {
      double last = Math.max(LEAST_SCALE, MEDIANS * medianError(values));
      scale = Math.max(last, scale / 2);
      descend(values, dimension, scale, Effort.ROUGH, run);
      if (scale == last) {
        break;
      }
    }
    return new Starts.Minimum(
        values,
        Math.exp(
                Arrays.stream(errors(values))
                    .map(error -> Math.log(Math.hypot(error, COMMON_SCALE)))
                    .average()
                    .orElse(0))
            - COMMON_SCALE);
  }

  private double[] flattened(double[] lifted, int width, Run run) {
    int end = part.pointCount() * width;
    double[] points = Arrays.copyOf(lifted, end);
    System.arraycopy(PrincipalAxes.of(points, width).align(points), 0, lifted, 0, end);
    Objective free = objective(width, FIRST_SCALE / 2, run);
    double stiffness =
        2
            * Statistics.median(free.linearize(lifted).springs().get(0).stiffness())
            * part.network().pairCount()
            / (part.dimension() * part.pointCount());
    for (double share : Starts.PENALTIES) {
      new Minimizer(
              free.plus(new RankPenalty(free.unknowns(), part.dimension(), share * stiffness)),
              part.dimension(),
              run)
          .minimize(lifted, Effort.ROUGH.limitedTo(40));
    }
    return DoubleStream.concat(
            Arrays.stream(Points.resize(Arrays.copyOf(lifted, end), width, part.dimension())),
            Arrays.stream(lifted, end, lifted.length))
        .toArray();
  }

  private boolean descend(double[] values, int width, double scale, Effort effort, Run run) {
    return new Minimizer(objective(width, scale, run), part.dimension(), run)
        .minimize(values, effort);
  }

  private Objective objective(int width, double scale, Run run) {
    int start = part.pointCount() * width;
    boolean[] held =
        Arrays.copyOf(part.heldCoordinates(width), start + RangeBias.DEVICES + deviceCount);
    Arrays.fill(held, start, start + RangeBias.DEVICES, true);
    Unknowns unknowns = new Unknowns(part.pointCount(), width, held);
    return new Objective(
        unknowns,
        List.of(
            new PairTerm(
                part.network(),
                unknowns,
                Optional.of(new RangeBias(part.network(), start, devices)),
                Loss.cauchy(scale),
                run.workers()),
            new LimitTerm(
                IntStream.range(start + RangeBias.DEVICES, held.length).toArray(),
                new double[deviceCount],
                Vectors.filled(deviceCount, Double.POSITIVE_INFINITY),
                Vectors.filled(deviceCount, BOUND_WEIGHT))));
  }

  private double[] errors(double[] values) {
    Network pairs = part.network();
    double[] errors = pairs.lengths(values, part.dimension());
    new RangeBias(pairs, part.pointCount() * part.dimension(), devices)
        .predict(values, 0, errors.length, errors, errors);
    Arrays.setAll(
        errors, pair -> pairs.weight()[pair] * Math.abs(errors[pair] - pairs.lower()[pair]));
    return errors;
  }

  /** A fit can zero as many errors as it has unknowns, so this is the median of the others. */
  private double medianError(double[] values) {
    double[] errors = errors(values);
    return Statistics.quantile(
        errors.length,
        pair -> errors[pair],
        Math.min(1, 0.5 + 0.5 * (part.freedom() + deviceCount) / errors.length));
  }
}

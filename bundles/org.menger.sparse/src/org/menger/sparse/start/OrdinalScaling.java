package org.menger.sparse.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.descent.Minimizer;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.model.Priors;
import org.menger.refine.model.Ranks;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Misfit;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.RankPenalty;
import org.menger.refine.search.Repair;

/**
 * The start for {@link Ranks}: the least stress from many layouts. The stress has far more local
 * minima than a fit to distances, and no strain shows them. Every layout is made from the ranks, so
 * no monotone change of the values changes the shape.
 */
public final class OrdinalScaling {
  /** The starts handle about so many pairs in all, a few seconds of work. */
  private static final int BUDGET = 600_000;

  private static final int FEWEST_STARTS = 4;
  private static final int MOST_STARTS = 100;

  /**
   * The starts come in batches, until one gains less than this share and so many have reached the
   * best. In a full matrix only the best few of each batch are repaired.
   */
  private static final int BATCH = 8;

  private static final double NO_BETTER = 5e-4;
  private static final int CONFIRMATIONS = 3;
  private static final int REPAIRED = 2;

  /** The first so many are classical scalings, and the rest random. */
  private static final int SCALINGS = 3;

  /** Points are moved one by one, and all descend again, at most so often. */
  private static final int REPAIR_ROUNDS = 4;

  /** The shares of a point's own stiffness with which an extra axis is pressed flat. */
  private static final List<Double> PENALTIES = List.of(0.003, 0.02, 0.15);

  /** Separates points that a start puts at one place. */
  private static final double JITTER = 1e-3;

  /**
   * Stresses within this share of each other, or this near to none, differ by a few points at most.
   */
  private static final double SAME = 0.01;

  private static final double NONE = 1e-4;

  /** Below this density a random layout seldom unfolds by itself. */
  private static final double SPARSE = 0.2;

  private final Model model;
  private final Network guide;
  private final int dimension;

  /**
   * The best of the starts.
   *
   * @param points the layout, whose lengths have the root mean square of the values
   * @param stress Kruskal's stress-1, with the pairs' weights
   * @param starts how many starts were made
   * @param agreeing how many of them, itself included, ended about as low
   */
  public record Found(double[] points, double stress, int starts, int agreeing) {}

  private OrdinalScaling(Network values, int dimension) {
    this.dimension = dimension;
    model =
        new Model(
            new Part(values, dimension, Anchors.NONE), List.of(new Ranks(values)), Priors.NONE);
    guide = model.rough().network();
  }

  /**
   * Maps a connected network that has at least one pair. The effort is a share of the usual number
   * of starts.
   */
  public static Found search(Network values, int dimension, double effort, Run run) {
    OrdinalScaling scaling = new OrdinalScaling(values, dimension);
    int usual = Math.max(FEWEST_STARTS, Math.min(MOST_STARTS, BUDGET / values.pairCount()));
    int most = (int) Math.ceil(effort * usual);
    List<Found> minima = new ArrayList<>();
    double before = Double.POSITIVE_INFINITY;
    for (int from = 0; from < most && (from == 0 || !run.stopped()); from += BATCH) {
      minima.addAll(scaling.batch(from, Math.min(BATCH, most - from), run));
      minima.sort(Comparator.comparingDouble(Found::stress));
      if (minima.get(0).stress > (1 - NO_BETTER) * before - NONE
          && agreeing(minima) >= CONFIRMATIONS) {
        break;
      }
      before = minima.get(0).stress;
    }
    Found best = minima.get(0);
    scaling.resize(best.points, dimension, values.scale());
    return new Found(best.points, best.stress, minima.size(), agreeing(minima));
  }

  private static int agreeing(List<Found> minima) {
    return (int)
        minima.stream()
            .filter(other -> other.stress <= (1 + SAME) * minima.get(0).stress + NONE)
            .count();
  }

  /**
   * Descends from some starts, and repairs the best of them. A repair takes five times as long as a
   * descent.
   */
  private List<Found> batch(int from, int count, Run run) {
    Found[] found = new Found[count];
    run.workers()
        .forEach(
            count,
            (int at) ->
                found[at] = at > 0 && run.stopped() ? null : start(from + at, run.task(from + at)));
    Found[] sorted =
        Stream.of(found)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingDouble(Found::stress))
            .toArray(Found[]::new);
    if (run.stopped()) {
      return List.of(sorted);
    }
    int repairs = guide.density() < SPARSE ? sorted.length : Math.min(REPAIRED, sorted.length);
    run.workers()
        .forEach(
            repairs,
            (int at) -> sorted[at] = repaired(sorted[at].points, run.task(-1 - from - at)));
    return List.of(sorted);
  }

  /** Three starts in four unfold in an extra axis. */
  private Found start(int index, Run run) {
    int width = dimension + (index % 4 == 0 ? 0 : 1);
    double[] points = layout(index, width, run);
    descend(points, width, model.objective(width, Loss.SQUARES, run.workers()), Effort.ROUGH, run);
    points = width > dimension ? flattened(points, width, run) : points;
    Objective stress = model.objective(dimension, Loss.SQUARES, run.workers());
    descend(points, dimension, stress, Effort.FAIR, run);
    return minimum(points, stress);
  }

  private Found repaired(double[] points, Run run) {
    Objective stress = model.objective(dimension, Loss.SQUARES, run.workers());
    for (int round = 0;
        round < REPAIR_ROUNDS
            && !run.stopped()
            && new Repair(model.measured(), run)
                .pass(
                    Estimate.of(
                        model.distances(Layout.of(points), Loss.SQUARES), points, Loss.SQUARES),
                    point -> true);
        round++) {
      descend(points, dimension, stress, Effort.FAIR, run);
    }
    return minimum(points, stress);
  }

  private static Found minimum(double[] points, Objective stress) {
    Misfit misfit = stress.misfit(points);
    return new Found(points, Math.sqrt(misfit.squares() / misfit.data()), 1, 1);
  }

  private double[] layout(int index, int width, Run run) {
    SplittableRandom random = run.random(0);
    double[] points = new double[guide.pointCount() * width];
    if (index < SCALINGS) {
      points =
          PivotScaling.layout(
              index == SCALINGS - 1 ? guide.mapped((pair, root) -> root * root) : guide,
              width,
              run);
    } else if (guide.density() < SPARSE) {
      points = Points.resize(Restarts.shaken(guide, dimension, run), dimension, width);
    }
    for (int at = 0; at < points.length; at++) {
      points[at] += JITTER * random.nextGaussian();
    }
    resize(points, width, 1);
    if (index >= SCALINGS) {
      new Descent(new Part(guide, width, Anchors.NONE), run)
          .minimize(points, Loss.SQUARES, Effort.ROUGH.limitedTo(1 + random.nextInt(30)));
    }
    return points;
  }

  private double[] flattened(double[] lifted, int width, Run run) {
    double[] points = PrincipalAxes.of(lifted, width).align(lifted);
    Objective free = model.objective(width, Loss.SQUARES, run.workers());
    double stiffness =
        2 * Vectors.dot(guide.weights(), guide.weights()) / (dimension * guide.pointCount());
    for (double share : PENALTIES) {
      descend(
          points,
          width,
          free.plus(new RankPenalty(free.unknowns(), dimension, share * stiffness)),
          Effort.ROUGH.limitedTo(10),
          run);
    }
    return Points.resize(points, width, dimension);
  }

  /** The stress has no scale, so a layout could drift in size, or shrink to escape a penalty. */
  private void descend(double[] points, int width, Objective objective, Effort effort, Run run) {
    if (run.stopped()) {
      return;
    }
    resize(points, width, 1);
    new Minimizer(objective, dimension, run).minimize(points, effort);
    resize(points, width, 1);
  }

  private void resize(double[] points, int width, double scale) {
    double present = Vectors.norm(guide.lengths(points, width)) / Math.sqrt(guide.pairCount());
    Vectors.scale(points, present > 0 ? scale / present : 1);
  }
}

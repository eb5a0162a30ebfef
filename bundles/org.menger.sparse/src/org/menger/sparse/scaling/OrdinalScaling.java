package org.menger.sparse.scaling;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.menger.core.Phase;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.MonotoneFit;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.descent.Minimizer;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.OrdinalTerm;
import org.menger.refine.objective.RankPenalty;
import org.menger.refine.objective.Unknowns;
import org.menger.refine.repair.Repair;
import org.menger.sparse.start.PivotScaling;
import org.menger.sparse.start.Restarts;

/**
 * Non-metric scaling: the layout with the least {@link OrdinalTerm stress}. Every start is made
 * from the ranks, so no monotone change of the values changes the shape.
 */
public final class OrdinalScaling {
  /** The starts handle about so many pairs in all, a few seconds of work. */
  private static final int BUDGET = 600_000;

  private static final int FEWEST_STARTS = 4;
  private static final int MOST_STARTS = 100;

  /** Points are moved one by one, and all descend again, at most so often. */
  private static final int REPAIR_ROUNDS = 4;

  private final MonotoneFit order;
  private final Network ranked;
  private final int dimension;

  /**
   * A map.
   *
   * @param points the layout, whose lengths have the root mean square of the values
   * @param disparities the monotone fit to those lengths
   * @param stress Kruskal's stress-1, with the pairs' weights
   * @param starts how the search went
   * @param converged false if the last descent ran out of steps
   */
  public record Found(
      double[] points, double[] disparities, double stress, Starts starts, boolean converged) {}

  private OrdinalScaling(Network network, int dimension) {
    order = new MonotoneFit(network.lower());
    ranked = network.withDistances(order.ranks());
    this.dimension = dimension;
  }

  /**
   * Maps a connected network that has at least one pair. The effort is a share of the usual number
   * of starts.
   */
  public static Found solve(Network network, int dimension, double effort, Run run) {
    OrdinalScaling scaling = new OrdinalScaling(network, dimension);
    run.enter(Phase.START);
    Starts starts =
        Starts.search(
            (int)
                Math.ceil(
                    effort
                        * Starts.affordable(
                            BUDGET, network.pairCount(), FEWEST_STARTS, MOST_STARTS)),
            scaling::start,
            run);
    run.enter(Phase.REFINEMENT);
    double[] points = starts.best().clone();
    Objective objective = scaling.objective(dimension);
    boolean converged =
        new Minimizer(objective, dimension, run).minimize(points, Effort.full(network));
    scaling.resize(points, dimension, network.scale());
    OrdinalTerm term = scaling.term(dimension);
    double stress = term.stress(points);
    return new Found(points, term.disparities(points), stress, starts, converged || stress < 1e-4);
  }

  /**
   * The first starts are classical scalings of the ranks, and the rest random. Most unfold in an
   * extra axis.
   */
  private Starts.Minimum start(int index, Run run) {
    int width = dimension + (index % 4 == 0 ? 0 : 1);
    SplittableRandom random = run.random(0);
    // Among evenly spread points in the plane, the rank of a distance grows as its square.
    Network guide =
        ranked.withDistances(
            Arrays.stream(ranked.lower())
                .map(rank -> index == 2 ? rank : Math.sqrt(rank))
                .toArray());
    double[] points =
        index < 3
            ? PivotScaling.layout(guide, width, run)
            : guide.density() < 0.2
                ? Points.resize(Restarts.shaken(guide, dimension, run), dimension, width)
                : new double[ranked.pointCount() * width];
    for (int at = 0; at < points.length; at++) {
      points[at] += Starts.JITTER * random.nextGaussian();
    }
    resize(points, width, 1);
    if (index >= 3) {
      new Descent(new Part(guide, width, Anchors.NONE), run)
          .minimize(points, Loss.SQUARES, Effort.ROUGH.limitedTo(1 + random.nextInt(30)));
    }
    descend(points, width, Effort.ROUGH, run);
    points = width > dimension ? flattened(points, width, run) : points;
    OrdinalTerm term = term(dimension);
    descend(points, dimension, Effort.FAIR, run);
    for (int round = 0;
        round < REPAIR_ROUNDS
            && new Repair(
                    new Part(
                        ranked.withDistances(term.disparities(points)), dimension, Anchors.NONE),
                    run)
                .pass(points, Loss.SQUARES, point -> true);
        round++) {
      descend(points, dimension, Effort.FAIR, run);
    }
    return new Starts.Minimum(points, term.stress(points));
  }

  private double[] flattened(double[] lifted, int width, Run run) {
    double[] points = PrincipalAxes.of(lifted, width).align(lifted);
    Objective free = objective(width);
    double stiffness =
        2 * Vectors.dot(ranked.weight(), ranked.weight()) / (dimension * ranked.pointCount());
    for (double share : Starts.PENALTIES) {
      // The stress has no scale, so the layout could shrink to escape the penalty.
      resize(points, width, 1);
      new Minimizer(
              free.plus(new RankPenalty(free.unknowns(), dimension, share * stiffness)),
              dimension,
              run)
          .minimize(points, Effort.ROUGH.limitedTo(10));
    }
    return Points.resize(points, width, dimension);
  }

  private void descend(double[] points, int width, Effort effort, Run run) {
    resize(points, width, 1);
    new Minimizer(objective(width), dimension, run).minimize(points, effort);
    resize(points, width, 1);
  }

  private Objective objective(int width) {
    return new Objective(unknowns(width), List.of(term(width)));
  }

  private OrdinalTerm term(int width) {
    return new OrdinalTerm(ranked, order.copy(), unknowns(width));
  }

  private Unknowns unknowns(int width) {
    return new Unknowns(ranked.pointCount(), width, new boolean[ranked.pointCount() * width]);
  }

  private void resize(double[] points, int width, double scale) {
    double present = Vectors.norm(ranked.lengths(points, width)) / Math.sqrt(ranked.pairCount());
    Vectors.scale(points, present > 0 ? scale / present : 1);
  }
}

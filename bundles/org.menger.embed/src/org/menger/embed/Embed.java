package org.menger.embed;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.menger.core.Method;
import org.menger.core.Phase;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.runtime.Run;
import org.menger.embed.data.SquaredObjective;
import org.menger.embed.data.WorkingScale;
import org.menger.embed.finish.WeightedFinish;

/**
 * EMBED (section 6.1): the convex start, the penalty loop until (61) and (63) hold, and the dual
 * bound where the data has one.
 */
public final class Embed {
  /** The paper's slowest problem, 1RGS, takes somewhat over 1,000 steps. */
  private static final int MAXIMUM_STEPS = 5000;

  /** So many steps in a row without a better layout mean that only rounding is left. */
  private static final int PATIENCE = 50;

  /** The paper's tolerance for (61). */
  private static final double PUBLISHED = 1e-4;

  /** Refinement reaches the same answer from an early iterate. */
  private static final double BEFORE_REFINEMENT = 2e-3;

  /** The objective meets its bound only once it has settled to nearly all of its digits. */
  private static final double FOR_CERTIFICATE = 1e-11;

  /** A layout that will be refined is worth only so many steps towards its certificate. */
  private static final int TIGHT_STEPS_BEFORE_REFINEMENT = 60;

  /** A subproblem's error may be this share of the last step, which keeps the steps downhill. */
  private static final double INNER_SHARE = 0.1;

  /**
   * The paper's largest problem has 2,015 points. At this many, all paths take about a second and
   * 100 MB.
   */
  private static final int MOST_POINTS_UNSKETCHED = 2500;

  /** With a sketch, the eigensolver's blocks take the most memory: about so many vectors. */
  private static final double SKETCHED_VECTORS = 1000;

  private final WorkingScale scale;
  private final WeightedData data;
  private final Plan plan;
  private final int dimension;
  private final boolean refinementFollows;

  private final Run run;

  /** Whether the {@link WeightedFinish} follows. Before refinement only a certificate needs it. */
  private final boolean finishes;

  /** The iterate of rank r with the lowest objective so far. */
  private Eigenpairs best;

  /**
   * How a solve is to go.
   *
   * @param dimension the rank r
   * @param refinementFollows whether the loop may end early
   * @param spreading the weight of a reward for spreading out; see {@link Majorant#target}. The
   *     paper has none
   * @param sketched whether the start takes the paths to some pivots, in place of those between all
   *     points
   */
  public record Plan(
      int dimension, boolean refinementFollows, double spreading, boolean sketched) {}

  private Embed(Network given, Plan plan, LinearAlgebra algebra, Run run) {
    this.plan = plan;
    dimension = plan.dimension;
    refinementFollows = plan.refinementFollows;
    scale = WorkingScale.of(given);
    Network network = scale.network();
    data = new WeightedData(network, DiagonalWeights.of(network), algebra, run);
    best = Eigenpairs.none(network.pointCount());
    finishes =
        plan.spreading == 0
            && WeightedFinish.isNeeded(network)
            && (data.weights().exact() || !refinementFollows);

    this.run = run;
  }

  /**
   * Returns the layout, or nothing if the run is stopped before there is one. The loop ends early
   * if told that refinement follows.
   */
  public static Optional<Embedding> solve(
      Network network, int dimension, boolean refinementFollows, LinearAlgebra algebra, Run run) {
    return solve(
        network, new Plan(dimension, refinementFollows, 0, isSketched(network)), algebra, run);
  }

  /** The same by a plan. */
  public static Optional<Embedding> solve(
      Network network, Plan plan, LinearAlgebra algebra, Run run) {
    Embed embed = new Embed(network, plan, algebra, run);
    Function<Target, Eigenpairs> start =
        target -> NearestMatrix.start(embed.data, target, PenaltyLoop.rankLimit(plan.dimension));
    return (plan.sketched ? embed.data.withSketch(start) : embed.data.withTarget(start))
        .map(embed::solveFrom);
  }

  /** Returns whether a network is too large and sparse for the paper's own start. */
  public static boolean isSketched(Network network) {
    return network.pointCount() > MOST_POINTS_UNSKETCHED && network.density() <= Majorant.DENSE;
  }

  /** Returns the heap that one of this package's methods needs at its peak, in bytes. */
  public static double memoryEstimate(Method method, Network network) {
    if (method == Method.EMBED && isSketched(network)) {
      return Double.BYTES * (SKETCHED_VECTORS * network.pointCount() + 4.0 * network.pairCount());
    }
    int matrices = method == Method.CONVEX ? 8 : network.isComplete() ? 5 : 2;
    return Double.BYTES
        * (matrices * Math.pow(network.pointCount(), 2) + 4.0 * network.pairCount());
  }

  private Embedding solveFrom(Eigenpairs start) {
    run.enter(Phase.PENALTY_LOOP);
    boolean converged = descend(start);
    if (finishes && !run.stopped()) {
      WeightedFinish finish =
          new WeightedFinish(scale, dimension, data.weights().coordinates(best, dimension), run);
      converged = finish.minimize(!refinementFollows);
      best = data.weights().spectrum(finish.points(), dimension, data.algebra());
    }
    return new Embedding(layout(best), dimension, converged, lowerBound());
  }

  /** Runs the penalty loop, and returns whether it met its test. */
  private boolean descend(Eigenpairs start) {
    PenaltyLoop loop = new PenaltyLoop(data, dimension, start, INNER_SHARE);
    loop.setSpreading(plan.spreading);
    if (plan.sketched) {
      loop.flattenAtOnce();
    }
    best = start.leading(dimension);
    double bestObjective = objective(best);
    double enough = refinementFollows ? BEFORE_REFINEMENT : PUBLISHED;
    int towardsCertificate = refinementFollows ? TIGHT_STEPS_BEFORE_REFINEMENT : MAXIMUM_STEPS;
    int tightSteps =
        data.weights().exact() && !finishes && plan.spreading == 0 ? towardsCertificate : 0;
    for (int step = 0, bestStep = 0;
        step < Math.min(MAXIMUM_STEPS, bestStep + PATIENCE)
            && !loop.converged(step < tightSteps ? FOR_CERTIFICATE : enough)
            && !run.stopped();
        step++) {
      loop.step();
      Eigenpairs leading = loop.iterate().leading(dimension);
      double reached = loop.rankError() > 0 ? objective(leading) : loop.objective();
      if (reached < bestObjective || plan.spreading > 0) {
        best = leading;
        bestObjective = reached;
        bestStep = step;
      }
      run.step(loop.misfit(), loop.relativeRankError(), loop.penalty(), () -> layout(leading));
    }
    return loop.converged(enough);
  }

  private OptionalDouble lowerBound() {
    if (!data.weights().exact() || run.stopped()) {
      return OptionalDouble.empty();
    }
    run.enter(Phase.CERTIFICATE);
    return OptionalDouble.of(scale.restoreObjective(DualBound.of(data, dimension, best)));
  }

  private double objective(Eigenpairs spectrum) {
    return SquaredObjective.of(
        data.network(), data.weights().coordinates(spectrum, dimension), dimension);
  }

  private double[] layout(Eigenpairs spectrum) {
    return scale.restoreLayout(data.weights().coordinates(spectrum, dimension));
  }
}

package org.menger.refine.descent;

import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.PairTerm;

/** Local minimization of a loss over a network's coordinates, with some points fixed. */
public final class Descent {
  /** Steps over which progress is judged; single steps of L-BFGS are too erratic. */
  private static final int WINDOW = 5;

  /** A new preconditioner is built after this many steps, since the layout has moved. */
  private static final int STEPS_PER_PRECONDITIONER = 150;

  /** Residuals below this share of the distances are rounding error. */
  private static final double EXACT = 1e-13;

  /** The rank penalty's first and last strength, as shares of a point's own stiffness. */
  private static final double FIRST_PENALTY = 1e-3;

  private static final double LAST_PENALTY = 0.3;
  private static final double PENALTY_GROWTH = 4;

  private final Network network;
  private final int dimension;
  private final int[] fixed;
  private final Run run;

  /**
   * How far to go: until a step gains less than the tolerance times the squared residuals.
   *
   * @param tolerance the least gain worth a step
   * @param steps the most steps
   */
  public record Effort(double tolerance, int steps) {
    /** Enough to see whether a layout is folded. */
    public static final Effort ROUGH = new Effort(2e-4, 200);

    /** Enough to compare layouts and estimate the noise. */
    public static final Effort FAIR = new Effort(1e-5, 600);

    /** For the final answer. */
    public static final Effort FULL = new Effort(1e-8, 5000);

    /** For the final answer; a large network stops sooner, at gains far below its own noise. */
    public static Effort full(Network network) {
      return network.pairCount() > 10_000 ? new Effort(2e-7, FULL.steps) : FULL;
    }
  }

  /** Prepares descents in which the anchors stay wherever a layout has them. */
  public Descent(Part part, Run run) {
    network = part.network();
    dimension = part.dimension();
    fixed = part.anchors().points();
    this.run = run;
  }

  /** Returns the cost of a layout. */
  public double cost(double[] points, Loss loss) {
    return new PairTerm(network, dimension, loss, run.workers())
        .evaluate(points, new double[points.length]);
  }

  /** Improves a layout in place, and returns false if it was still gaining when it had to end. */
  public boolean minimize(double[] points, Loss loss, Effort effort) {
    return minimize(points, dimension, loss, 0, effort);
  }

  /**
   * Lets a layout unfold in extra dimensions, then squeezes them out with a growing penalty on
   * their coordinates: the paper's rank penalty (44), with the axes held still. Fixed points stay
   * in the wanted dimensions. Returns the new layout, not yet descended in those.
   *
   * @param lifted a layout with extra axes, which is overwritten
   */
  public double[] squeeze(double[] lifted, int liftedDimension, Loss loss, Effort effort) {
    minimize(lifted, liftedDimension, loss, 0, effort);
    double[] points =
        fixed.length > 0 ? lifted : PrincipalAxes.of(lifted, liftedDimension).align(lifted);
    double stiffness = 0;
    for (int pair = 0; pair < network.pairCount(); pair++) {
      stiffness +=
          2 * stiffness(pair, points, liftedDimension, loss) / (dimension * network.pointCount());
    }
    for (double share = FIRST_PENALTY; share < LAST_PENALTY; share *= PENALTY_GROWTH) {
      minimize(
          points,
          liftedDimension,
          loss,
          share * stiffness,
          new Effort(effort.tolerance, effort.steps / 4));
    }
    return Points.resize(points, liftedDimension, dimension);
  }

  private boolean minimize(double[] points, int width, Loss loss, double penalty, Effort effort) {
    PairTerm pairs = new PairTerm(network, width, loss, run.workers());
    Lbfgs.Cost cost =
        penalty > 0
            ? (at, gradient) ->
                pairs.evaluate(at, gradient) + penalize(at, width, penalty, gradient)
            : pairs;
    for (int done = 0; done < effort.steps && !run.stopped(); done += STEPS_PER_PRECONDITIONER) {
      Preconditioner preconditioner =
          new Preconditioner(
              network,
              points,
              width,
              dimension,
              pair -> stiffness(pair, points, width, loss),
              fixed);
      Lbfgs descent = new Lbfgs(cost, preconditioner, points);
      if (follow(
          descent,
          points,
          width,
          loss,
          effort.tolerance,
          Math.min(STEPS_PER_PRECONDITIONER, effort.steps - done))) {
        return true;
      }
    }
    return false;
  }

  /** Steps until the gain is below the tolerance (true), or the steps are used up (false). */
  private boolean follow(
      Lbfgs descent, double[] points, int width, Loss loss, double tolerance, int steps) {
    double data = 0;
    double squares = 0;
    for (int pair = 0; pair < network.pairCount(); pair++) {
      double length = network.length(pair, points, width);
      double stiffness = loss.stiffness(network, pair, length);
      double error = length - network.nearestAllowed(pair, length);
      data += stiffness * length * length;
      squares += stiffness * error * error;
    }
    // The likelihood's logarithms shift the cost, so the squares are tracked by its changes.
    double shift = squares - descent.value();
    double least =
        loss.heavyTails() || loss.floor() > 0
            ? loss.size() * loss.size() * network.pairCount() / 4
            : 0;
    double checkpoint = descent.value();
    for (int step = 1; step <= steps && !run.stopped(); step++) {
      if (!descent.step()) {
        return true;
      }
      double remaining =
          Math.max(
              least, least > 0 || loss.floor() > 0 ? descent.value() + shift : descent.value());
      if (run.view().isPresent()) {
        run.step(
            Math.sqrt(remaining / data),
            Double.NaN,
            Double.NaN,
            () -> Points.resize(points, width, dimension));
      }
      if (step % WINDOW == 0) {
        if (checkpoint - descent.value() <= WINDOW * tolerance * remaining
            || remaining <= EXACT * EXACT * data) {
          return true;
        }
        checkpoint = descent.value();
      }
    }
    return false;
  }

  /** An interval that holds counts for little: it resists only once it is broken. */
  private double stiffness(int pair, double[] points, int width, Loss loss) {
    if (loss.floor() == 0 && !loss.heavyTails() && network.isPlain(pair)) {
      return network.weight()[pair] * network.weight()[pair];
    }
    double length = network.length(pair, points, width);
    boolean slack = length > network.lower()[pair] && length < network.upper()[pair];
    return (slack ? 0.1 : 1) * loss.stiffness(network, pair, length);
  }

  private double penalize(double[] points, int width, double penalty, double[] gradient) {
    double sum = 0;
    for (int axis = dimension; axis < width; axis++) {
      for (int at = axis; at < points.length; at += width) {
        sum += points[at] * points[at];
        gradient[at] += 2 * penalty * points[at];
      }
    }
    return penalty * sum;
  }
}

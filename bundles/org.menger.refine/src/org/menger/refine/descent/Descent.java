package org.menger.refine.descent;

import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.RankPenalty;

/** Descents on one part's layout, in which the anchors stay wherever the layout has them. */
public final class Descent {
  /** A fold opens in one extra axis, and a knot in two. More would only be more to squeeze out. */
  public static final int EXTRA_AXES = 2;

  /**
   * The rank penalty's first and last strength, as shares of a point's own stiffness. The first
   * hardly presses, and after the last the extra coordinates are too small to matter.
   */
  private static final double FIRST_PENALTY = 1e-3;

  private static final double LAST_PENALTY = 0.3;

  /** As in EMBED's penalty loop. Each strength gets the same share of the steps. */
  private static final int PENALTY_GROWTH = 4;

  private final Part part;
  private final Run run;

  /** Prepares descents. */
  public Descent(Part part, Run run) {
    this.part = part;
    this.run = run;
  }

  /** Returns the cost of a layout. */
  public double cost(double[] points, Loss loss) {
    return objective(part.dimension(), loss).cost(points);
  }

  /** Improves a layout in place, and returns false if it was still gaining when it had to end. */
  public boolean minimize(double[] points, Loss loss, Effort effort) {
    return minimize(points, objective(part.dimension(), loss), effort);
  }

  /**
   * Lets a layout unfold in extra dimensions, then squeezes them out under a growing {@link
   * RankPenalty}. Returns the new layout, not yet descended in the wanted dimensions.
   *
   * @param lifted a layout with extra axes, which is overwritten
   */
  public double[] squeeze(double[] lifted, int width, Loss loss, Effort effort) {
    Objective free = objective(width, loss);
    minimize(lifted, free, effort);
    double[] points = part.isTied() ? lifted : PrincipalAxes.of(lifted, width).align(lifted);
    double total = Vectors.sum(free.linearize(points).springs().get(0).stiffness());
    double stiffness = 2 * total / (part.dimension() * part.pointCount());
    for (double share = FIRST_PENALTY; share < LAST_PENALTY; share *= PENALTY_GROWTH) {
      minimize(
          points,
          free.plus(new RankPenalty(free.unknowns(), part.dimension(), share * stiffness)),
          effort.limitedTo(effort.steps() / PENALTY_GROWTH));
    }
    return Points.resize(points, width, part.dimension());
  }

  private Objective objective(int width, Loss loss) {
    return Objective.of(part, width, loss, run.workers());
  }

  private boolean minimize(double[] points, Objective objective, Effort effort) {
    return new Minimizer(objective, part.dimension(), run).minimize(points, effort);
  }
}

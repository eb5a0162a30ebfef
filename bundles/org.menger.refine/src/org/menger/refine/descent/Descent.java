package org.menger.refine.descent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.RankPenalty;

/** Descents on one model's layout, in which the exact anchors stay wherever the layout has them. */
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

  private final Model model;
  private final Part part;
  private final Run run;

  /** Prepares descents. */
  public Descent(Model model, Run run) {
    this.model = model;
    part = model.measured();
    this.run = run;
  }

  /** Prepares descents on plain distances and bounds. */
  public Descent(Part part, Run run) {
    this(Model.of(part), run);
  }

  /** Returns the cost of a layout. */
  public double cost(Layout layout, Loss loss) {
    return objective(part.dimension(), loss).cost(layout.values());
  }

  /** The same for a model without parameters. */
  public double cost(double[] points, Loss loss) {
    return cost(Layout.of(points), loss);
  }

  /** Improves a layout in place, and returns false if it was still gaining when it had to end. */
  public boolean minimize(Layout layout, Loss loss, Effort effort) {
    return minimize(layout, objective(part.dimension(), loss), effort);
  }

  /** The same for a model without parameters. */
  public boolean minimize(double[] points, Loss loss, Effort effort) {
    return minimize(Layout.of(points), loss, effort);
  }

  /** See {@link Minimizer#straighten}. */
  public void straighten(Layout layout, Loss loss) {
    double[] values = layout.values();
    new Minimizer(objective(part.dimension(), loss), part.dimension(), run).straighten(values);
    layout.set(values);
  }

  /**
   * Fits the free parameters of a layout by least squares, in place, while its points stand still.
   */
  public void fitParameters(Layout layout) {
    Objective objective = objective(part.dimension(), Loss.SQUARES);
    Arrays.fill(objective.unknowns().held(), 0, layout.points().length, true);
    minimize(layout, objective, Effort.ROUGH);
  }

  /**
   * Lets a layout unfold in extra dimensions, then squeezes them out under a growing {@link
   * RankPenalty}. Returns the new layout, not yet descended in the wanted dimensions.
   *
   * @param lifted a layout with extra axes, which is overwritten
   */
  public double[] squeeze(double[] lifted, int width, Loss loss, Effort effort) {
    Objective free = objective(width, loss);
    minimize(Layout.of(lifted), free, effort);
    double[] points = part.isTied() ? lifted : PrincipalAxes.of(lifted, width).align(lifted);
    double total = 0;
    for (Curvature.Springs springs : free.linearize(points).springs()) {
      total +=
          IntStream.range(0, springs.pairs().pairCount()).mapToDouble(springs::stiffness).sum();
    }
    double stiffness = 2 * total / (part.dimension() * part.pointCount());
    for (double share = FIRST_PENALTY; share < LAST_PENALTY; share *= PENALTY_GROWTH) {
      minimize(
          Layout.of(points),
          free.plus(new RankPenalty(free.unknowns(), part.dimension(), share * stiffness)),
          effort.limitedTo(effort.steps() / PENALTY_GROWTH));
    }
    return Points.resize(points, width, part.dimension());
  }

  private Objective objective(int width, Loss loss) {
    return model.objective(width, loss, run.workers());
  }

  private boolean minimize(Layout layout, Objective objective, Effort effort) {
    double[] values = layout.values();
    boolean converged = new Minimizer(objective, part.dimension(), run).minimize(values, effort);
    layout.set(values);
    return converged;
  }
}

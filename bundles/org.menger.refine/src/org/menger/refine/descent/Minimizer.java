package org.menger.refine.descent;

import java.util.Arrays;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.objective.Misfit;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.Unknowns;

/** Finds the local minimum of any objective, and decides when it has been reached. */
public final class Minimizer {
  /** Steps over which progress is judged; single steps of L-BFGS are too erratic. */
  private static final int WINDOW = 5;

  /** A new preconditioner is built after this many steps, since the layout has moved. */
  private static final int STEPS_PER_PRECONDITIONER = 150;

  /** Residuals below this share of the distances are rounding error. */
  private static final double EXACT = 1e-13;

  private final Objective objective;
  private final int dimension;
  private final Run run;

  /** Prepares descents. Axes beyond the dimension are extra, and no listener is shown them. */
  public Minimizer(Objective objective, int dimension, Run run) {
    this.objective = objective;
    this.dimension = dimension;
    this.run = run;
  }

  /**
   * Improves the unknowns in place, and returns false if it was still gaining when it had to end.
   */
  public boolean minimize(double[] values, Effort effort) {
    for (int done = 0; done < effort.steps() && !run.stopped(); done += STEPS_PER_PRECONDITIONER) {
      Preconditioner preconditioner =
          new Preconditioner(objective.unknowns(), values, objective.linearize(values), dimension);
      if (follow(
          new Lbfgs(objective, preconditioner, values),
          values,
          effort.limitedTo(Math.min(STEPS_PER_PRECONDITIONER, effort.steps() - done)))) {
        return true;
      }
    }
    return false;
  }

  /** Steps until the gain is below the tolerance (true), or the steps are used up (false). */
  private boolean follow(Lbfgs descent, double[] values, Effort effort) {
    Misfit misfit = objective.misfit(values);
    // Logarithms shift the cost, so the squares are then tracked by its changes.
    double shift = misfit.least() > 0 ? misfit.squares() - descent.value() : 0;
    double checkpoint = descent.value();
    for (int step = 1; step <= effort.steps() && !run.stopped(); step++) {
      if (!descent.step()) {
        return true;
      }
      double remaining = Math.max(misfit.least(), descent.value() + shift);
      if (run.view().isPresent()) {
        run.step(
            Math.sqrt(remaining / misfit.data()), Double.NaN, Double.NaN, () -> layout(values));
      }
      if (step % WINDOW == 0) {
        if (checkpoint - descent.value() <= WINDOW * effort.tolerance() * remaining
            || remaining <= EXACT * EXACT * misfit.data()) {
          return true;
        }
        checkpoint = descent.value();
      }
    }
    return false;
  }

  private double[] layout(double[] values) {
    Unknowns unknowns = objective.unknowns();
    return Points.resize(
        Arrays.copyOf(values, unknowns.coordinateCount()), unknowns.width(), dimension);
  }
}

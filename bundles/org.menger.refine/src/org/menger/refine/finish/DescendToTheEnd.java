package org.menger.refine.finish;

import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;

/** The last descent. A fit to a cut-off has had its own, which this one would undo. */
final class DescendToTheEnd implements Stage {
  /**
   * Bounds are approached ever more slowly from outside; this close, they are met for any purpose.
   */
  private static final double BOUND_SLACK = 1e-3;

  @Override
  public void apply(Draft draft, Run run) {
    draft.converged =
        draft.cutoff.isPresent()
            || new Descent(draft.fitted, run)
                .minimize(draft.points, draft.loss, Effort.full(draft.measured, draft.points))
            || draft.measured.network().hasBounds()
                && new Residuals(draft.measured.without(draft.outliers), draft.points, Loss.SQUARES)
                        .largest()
                    < BOUND_SLACK;
    draft.fitted.limits().clamp(draft.points);
  }
}

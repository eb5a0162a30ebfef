package org.menger.refine.finish;

import org.menger.core.internal.runtime.Run;
import org.menger.refine.range.RadioRange;

/** Moves the layout to agree with the sharp cut-off of its range, if it shows one. */
final class FitRangeCutoff implements Stage {
  @Override
  public void apply(Draft draft, Run run) {
    draft.cutoff =
        new RadioRange(draft.measured, run).sharpen(draft.fitted, draft.points, draft.loss);
  }
}

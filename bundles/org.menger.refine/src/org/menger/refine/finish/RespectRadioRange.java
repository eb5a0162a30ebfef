package org.menger.refine.finish;

import java.util.OptionalDouble;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.range.RadioRange;

/**
 * Keeps unmeasured pairs beyond a stated range, or else mends the flips that an inferred one shows.
 *
 * @param stated the user's range, in the part's units
 */
record RespectRadioRange(OptionalDouble stated) implements Stage {
  @Override
  public void apply(Draft draft, Run run) {
    RadioRange range = new RadioRange(draft.measured, run);
    if (stated.isPresent()) {
      draft.fitted = range.enforce(draft.fitted, stated.getAsDouble(), draft.points, draft.loss);
    } else {
      range.infer(draft.fitted, draft.points, draft.loss);
    }
  }
}

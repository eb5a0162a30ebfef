package org.menger.refine.finish;

import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.range.Clearance;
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
    if (stated.isEmpty()) {
      draft.clearance = range.infer(draft.fitted, draft.points, draft.loss);
      return;
    }
    Optional<Part> bounded =
        range.enforce(draft.fitted, stated.getAsDouble(), draft.points, draft.loss);
    draft.rangeRefuted = bounded.isEmpty();
    draft.fitted = bounded.orElse(draft.fitted);
    draft.clearance =
        bounded.map(part -> new Clearance(stated.getAsDouble(), Double.POSITIVE_INFINITY));
  }
}

package org.menger.refine.finish;

import org.menger.core.internal.runtime.Run;

/** One step of the {@link Finish}. */
interface Stage {
  /** Takes the draft a step further, in place, or leaves it if the stage does not apply to it. */
  void apply(Draft draft, Run run);
}

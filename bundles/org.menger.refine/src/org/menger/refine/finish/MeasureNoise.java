package org.menger.refine.finish;

import org.menger.core.internal.runtime.Run;
import org.menger.refine.noise.Residuals;

/** Gives the loss the size of the noise, against which later stages weigh what they add. */
final class MeasureNoise implements Stage {
  @Override
  public void apply(Draft draft, Run run) {
    if (!draft.loss.heavyTails()) {
      draft.loss =
          draft.loss.withSize(new Residuals(draft.fitted, draft.points, draft.loss).size());
    }
  }
}

package org.menger.refine.finish;

import org.menger.core.internal.runtime.Run;
import org.menger.refine.noise.Residuals;

/** After a fit with one-sided tails, names the pairs that had next to no part in it. */
final class NameBlockedPaths implements Stage {
  @Override
  public void apply(Draft draft, Run run) {
    if (draft.loss.tails().isOneSided()) {
      draft.outliers = new Residuals(draft.measured, draft.points, draft.loss).distrusted();
    }
  }
}

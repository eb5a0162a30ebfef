package org.menger.refine.finish;

import java.util.BitSet;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Tails;

/** After a fit with heavy tails, names the gross errors and goes on without them. */
final class SetOutliersAside implements Stage {
  /** Fitting the sound pairs sharpens the noise, which may name others; that settles at once. */
  private static final int ROUNDS = 3;

  @Override
  public void apply(Draft draft, Run run) {
    if (draft.loss.tails() != Tails.HEAVY) {
      return;
    }
    Part whole = draft.fitted;
    Residuals residuals = new Residuals(whole, draft.points, draft.loss);
    BitSet outliers = residuals.outliers(residuals.robustSize());
    Loss loss = draft.loss.withTails(Tails.NORMAL);
    for (int round = 0; round < ROUNDS; round++) {
      Part trusted = whole.without(outliers);
      new Descent(trusted, run).minimize(draft.points, loss, Effort.FAIR);
      loss = loss.withSize(new Residuals(trusted, draft.points, loss).size());
      BitSet again = new Residuals(whole, draft.points, loss).outliers(loss.size());
      if (again.equals(outliers)) {
        break;
      }
      outliers = again;
    }
    draft.loss = loss;
    draft.outliers = outliers;
    draft.fitted = whole.without(outliers);
  }
}

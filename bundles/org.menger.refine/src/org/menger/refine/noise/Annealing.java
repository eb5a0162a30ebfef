package org.menger.refine.noise;

import java.util.function.Consumer;
import java.util.function.Function;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.objective.Loss;

/**
 * Lowers the scale of heavy tails in steps, from the residuals' spread to the sound pairs' noise.
 */
public final class Annealing {
  /** Enough halvings to get from gross errors down to rounding. */
  private static final int STEPS = 40;

  /** The scale falls by at most this factor at once; faster, it strands points. */
  private static final double COOLING = 0.5;

  /** It has settled once it stays above this share, which is within the scatter of its estimate. */
  private static final double SETTLED = 0.9;

  /** At first the worst residual is at most so many scales out, where it still pulls. */
  private static final double FARTHEST = 10;

  private Annealing() {}

  /**
   * Returns the loss that a least-squares fit has been taken to.
   *
   * @param residuals measures the fit as it stands
   * @param descent improves it under a loss
   */
  public static Loss toward(
      Loss heavy, Function<Loss, Residuals> residuals, Consumer<Loss> descent, Run run) {
    Residuals first = residuals.apply(heavy);
    Loss loss =
        heavy.withSize(Math.max(first.size(), first.largest() / FARTHEST + Residuals.NEGLIGIBLE));
    for (int step = 0; step < STEPS && !run.stopped(); step++) {
      descent.accept(loss);
      double size = Math.max(COOLING * loss.size(), residuals.apply(loss).robustSize());
      if (size > SETTLED * loss.size()) {
        break;
      }
      loss = loss.withSize(size);
    }
    return loss;
  }
}

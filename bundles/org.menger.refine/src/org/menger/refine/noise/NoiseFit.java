package org.menger.refine.noise;

import org.menger.core.NoiseModel;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Tails;

/** Finds the loss that suits a part's noise, and descends under it. */
public final class NoiseFit {
  /** With fewer redundant distances the two models cannot be told apart. */
  private static final int REDUNDANCY_TO_DETECT = 10;

  /**
   * Additive noise is what users expect, so the other must be e to half this power times likelier.
   */
  private static final double CLEAR_ADVANTAGE = 3;

  /**
   * From so many pairs on a trial of the multiplicative loss takes time, so it is made only if the
   * errors grow with length by this normal score, as so many would if it were right.
   */
  private static final int MANY_PAIRS = 3000;

  private static final double CLEAR_GROWTH = 2.5;

  private static final int ANNEALING_STEPS = 40;

  /** Student's scale falls by at most this factor at once; faster, it strands points. */
  private static final double COOLING = 0.5;

  private static final double SETTLED = 0.9;

  /** Relative noise below this may be only what is left of a descent. */
  private static final double NEARLY_EXACT = 1e-4;

  private final Part part;
  private final Descent descent;
  private final NoiseModel model;
  private final boolean robust;
  private final Run run;

  /** Prepares to fit a given model, or with AUTO the one that the residuals favour. */
  public NoiseFit(Part part, NoiseModel model, boolean robust, Run run) {
    this.part = part;
    this.model = model;
    this.robust = robust;
    this.run = run;
    descent = new Descent(part, run);
  }

  /** Improves a least-squares layout in place, and returns the loss that it then minimizes. */
  public Loss fit(double[] points, Effort effort) {
    Loss additive = robust ? anneal(points, Loss.SQUARES) : Loss.SQUARES;
    Residuals residuals = new Residuals(part, points, additive);
    boolean detecting = model == NoiseModel.AUTO;
    if (model == NoiseModel.ADDITIVE
        || detecting
            && (part.redundancy() < REDUNDANCY_TO_DETECT
                || residuals.exact()
                || part.network().pairCount() > MANY_PAIRS
                    && residuals.growthWithLength() < CLEAR_GROWTH)) {
      descent.minimize(points, additive, effort);
      return additive;
    }
    double[] trial = points.clone();
    Loss relative =
        resized(trial, Loss.multiplicative(part.network(), 0).withTails(additive.tails()));
    descent.minimize(trial, relative, Effort.ROUGH);

    if (detecting
        && new Residuals(part, trial, relative).advantageOver(residuals) < CLEAR_ADVANTAGE) {
      descent.minimize(points, additive, effort);
      return additive;
    }
    relative = resized(trial, relative);
    descent.minimize(trial, relative, effort);
    System.arraycopy(trial, 0, points, 0, points.length);
    return relative;
  }

  /**
   * Moves to the exact layout, and says so, if there is one close by. Folds can make exact data
   * look multiplicative, and the logarithms of that loss drown the last digits of its cost.
   */
  public boolean madeExact(double[] points, Loss loss) {
    if (model != NoiseModel.AUTO || !loss.isMultiplicative() || loss.size() > NEARLY_EXACT) {
      return false;
    }
    double[] trial = points.clone();
    descent.minimize(trial, Loss.SQUARES, Effort.FULL);
    boolean exact = new Residuals(part, trial, Loss.SQUARES).exact();
    if (exact) {
      System.arraycopy(trial, 0, points, 0, points.length);
    }
    return exact;
  }

  /** Returns a loss with the size of the noise that a layout shows under it. */
  public Loss resized(double[] points, Loss loss) {
    Residuals residuals = new Residuals(part, points, loss);
    return loss.withSize(loss.heavyTails() ? residuals.robustSize() : residuals.size());
  }

  /** Lowers Student's scale in steps, from the residuals' spread to the sound pairs' noise. */
  private Loss anneal(double[] points, Loss base) {
    Residuals first = new Residuals(part, points, base);
    Loss loss =
        base.withTails(Tails.HEAVY)
            .withSize(Math.max(first.size(), first.largest() / 10 + Residuals.NEGLIGIBLE));
    for (int step = 0; step < ANNEALING_STEPS && !run.stopped(); step++) {
      descent.minimize(points, loss, Effort.ROUGH);
      double size = Math.max(COOLING * loss.size(), resized(points, loss).size());
      if (size > SETTLED * loss.size()) {
        break;
      }
      loss = loss.withSize(size);
    }
    return loss;
  }
}

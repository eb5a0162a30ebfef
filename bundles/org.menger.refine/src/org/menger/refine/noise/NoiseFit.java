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

  /** Relative noise below this may be only what is left of a descent. */
  private static final double NEARLY_EXACT = 1e-4;

  private final Part part;
  private final Descent descent;
  private final NoiseModel model;
  private final Tails tails;
  private final Run run;

  /** Prepares to fit a given model, or with AUTO the one that the residuals favour. */
  public NoiseFit(Part part, NoiseModel model, Tails tails, Run run) {
    this.part = part;
    this.model = model;
    this.tails = tails;
    this.run = run;
    descent = new Descent(part, run);
  }

  /** Improves a least-squares layout in place, and returns the loss that it then minimizes. */
  public Loss fit(double[] points, Effort effort) {
    Loss additive =
        tails == Tails.NORMAL
            ? Loss.SQUARES
            : Annealing.toward(
                Loss.SQUARES.withTails(tails),
                loss -> new Residuals(part, points, loss),
                loss -> descent.minimize(points, loss, Effort.ROUGH),
                run);
    Residuals residuals = new Residuals(part, points, additive);
    boolean detecting = model == NoiseModel.AUTO;
    if (model == NoiseModel.ADDITIVE
        || detecting
            && (tails.isOneSided()
                || part.redundancy() < REDUNDANCY_TO_DETECT
                || residuals.exact()
                || part.network().pairCount() > MANY_PAIRS
                    && residuals.growthWithLength() < CLEAR_GROWTH)) {
      descent.minimize(points, additive, effort);
      return additive;
    }
    boolean sketching = effort.tolerance() >= Effort.ROUGH.tolerance();
    double[] trial = points.clone();
    Loss relative =
        resized(
            residuals.under(Loss.multiplicative(part.network(), 0).withTails(additive.tails())));
    descent.minimize(trial, relative, sketching ? effort : Effort.ROUGH);
    Residuals reached = new Residuals(part, trial, relative);

    // A misfit with a pattern is no noise of either kind, and least squares is what users compare
    // with.
    if (detecting
        && (tails == Tails.NORMAL
                && ResidualPattern.shows(part, trial)
                && ResidualPattern.shows(part, points)
            || reached.advantageOver(residuals) < CLEAR_ADVANTAGE)) {
      descent.minimize(points, additive, effort);
      return additive;
    }
    relative = resized(reached);
    if (!sketching) {
      descent.minimize(trial, relative, effort);
    }
    System.arraycopy(trial, 0, points, 0, points.length);
    return relative;
  }

  /**
   * Moves to the exact layout, and says so, if there is one close by. Folds can make exact data
   * look multiplicative, and the logarithms of that loss drown the last digits of its cost.
   */
  public boolean madeExact(double[] points, Loss loss) {
    if (model != NoiseModel.AUTO
        || !loss.isMultiplicative()
        || new Residuals(part, points, loss).size() > NEARLY_EXACT) {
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

  /** Returns the loss of some residuals, with the size of the noise that they show. */
  public Loss resized(Residuals residuals) {
    Loss loss = residuals.loss();
    return loss.withSize(loss.heavyTails() ? residuals.robustSize() : residuals.size());
  }
}

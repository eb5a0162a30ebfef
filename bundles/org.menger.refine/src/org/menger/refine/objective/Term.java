package org.menger.refine.objective;

/**
 * One summand of an {@link Objective}: a kind of measurement, or a prior. Each call covers all of
 * the term's data, so that its inner loops stay flat. A term may keep work arrays, and so serves
 * one descent at a time.
 *
 * <p>All terms share one scale: twice the negative log likelihood, times the variance of a distance
 * of weight 1. For normal errors that is a sum of weighted squares.
 */
public interface Term {
  /** Returns the cost at a vector of {@link Unknowns}, and adds its gradient to the given one. */
  double evaluate(double[] values, double[] gradient);

  /**
   * Adds half the Gauss-Newton curvature, from which come the preconditioner and the error bars.
   */
  void linearize(double[] values, Curvature into);

  /** Returns what a descent judges its gains by. The default suits a sum of squares. */
  default Misfit misfit(double[] values) {
    return new Misfit(evaluate(values, new double[values.length]), 0, 0);
  }

  /** Returns how many pairs an evaluation passes over, by which work is counted. */
  default int pairCount() {
    return 0;
  }
}

package org.menger.api;

/**
 * One measured pair beside its fitted length. Later releases may add methods, so do not implement
 * this interface.
 */
public interface PairFit {
  /** Returns the pair's index in the problem. */
  int index();

  /** Returns the label of its first point. */
  String first();

  /** Returns the label of its second point. */
  String second();

  /**
   * Returns the distance after any calibration, or for an interval the allowed length nearest to
   * the fitted one. In an ordinal fit it is the disparity: the nearest length that keeps the order.
   */
  double measured();

  /** Returns the distance between the two points in the answer. */
  double fitted();

  /** Returns measured less fitted, over the standard deviation that this residual should have. */
  double standardized();

  /** Returns the two labels with both lengths, to as many digits as tell those apart. */
  @Override
  String toString();
}

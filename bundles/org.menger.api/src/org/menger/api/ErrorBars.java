package org.menger.api;

/**
 * First-order errors of the positions: against the anchors, or else after the best superposition.
 * They do not cover flips; see {@link Result#ambiguous}. Later releases may add methods, so do not
 * implement this interface.
 */
public interface ErrorBars {
  /** Returns the root mean square distance expected between a point and its true place. */
  double sigma(int point);

  /** Returns the covariance of two coordinates of a point. */
  double covariance(int point, int axis, int otherAxis);
}

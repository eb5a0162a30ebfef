package org.menger.api;

/**
 * How well a layout fits the measurements d with its lengths ℓ. For bounds, d is the nearest
 * allowed. Later releases may add methods, so do not implement this interface.
 */
public interface Fit {
  /**
   * Returns √(Σ(d - ℓ)² / Σd²), without weights. In an ordinal fit d is the disparity, and the
   * divisor is Σℓ², which makes it Kruskal's stress-1.
   */
  double stress();

  /** Returns Qi and Yuan's objective (6), Σ (H (ℓ² - d²))² over the pairs. */
  double objective();

  /** Returns the root mean square of d - ℓ. */
  double rmsResidual();

  /** Returns the largest |d - ℓ|. */
  double largestResidual();

  /** Returns whether the objective meets {@link Result#lowerBound}, so that no layout is better. */
  boolean certified();
}

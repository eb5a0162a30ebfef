package org.menger.refine.descent;

import org.menger.core.internal.graph.Network;

/**
 * How far a descent goes: until a step gains less than the tolerance times the squared residuals.
 * Each limit on the steps is some times what its tolerance usually takes, and ends a crawl along a
 * flat valley.
 *
 * @param tolerance the least gain worth a step
 * @param steps the most steps
 */
public record Effort(double tolerance, int steps) {
  /** Enough to see whether a layout is folded. */
  public static final Effort ROUGH = new Effort(2e-4, 200);

  /** Enough to compare layouts and estimate the noise. */
  public static final Effort FAIR = new Effort(1e-5, 600);

  /** For the final answer. */
  public static final Effort FULL = new Effort(1e-8, 5000);

  /**
   * At 10,000 pairs a step then gains a five-hundredth of one pair's variance, far below any error.
   */
  private static final Effort FULL_WHEN_LARGE = new Effort(2e-7, FULL.steps);

  private static final int LARGE = 10_000;

  /** Returns the effort for the final answer; a large network stops sooner. */
  public static Effort full(Network network) {
    return network.pairCount() > LARGE ? FULL_WHEN_LARGE : FULL;
  }

  /** Returns the same tolerance with another limit on the steps. */
  public Effort limitedTo(int most) {
    return new Effort(tolerance, most);
  }
}

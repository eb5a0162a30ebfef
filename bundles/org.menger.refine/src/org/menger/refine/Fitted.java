package org.menger.refine;

import java.util.BitSet;

/**
 * A layout that minimizes a loss.
 *
 * @param points the coordinates
 * @param loss what they minimize
 * @param outliers the pairs that were set aside
 * @param converged false if the last descent ran out of steps
 */
public record Fitted(double[] points, Loss loss, BitSet outliers, boolean converged) {
  /** Returns a least-squares layout with no pair set aside. */
  public static Fitted plain(double[] points, boolean converged) {
    return new Fitted(points, Loss.SQUARES, new BitSet(), converged);
  }
}

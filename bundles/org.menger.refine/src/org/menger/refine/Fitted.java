package org.menger.refine;

import java.util.BitSet;
import java.util.Optional;

/**
 * A layout that minimizes a loss.
 *
 * @param points the coordinates
 * @param loss what they minimize
 * @param outliers the pairs that were set aside
 * @param converged false if the last descent ran out of steps
 * @param edge the edge of the range, if the layout was fitted to one
 */
public record Fitted(
    double[] points, Loss loss, BitSet outliers, boolean converged, Optional<Edge> edge) {
  /** Returns a layout on the way, with no pair set aside. */
  static Fitted under(Loss loss, double[] points) {
    return new Fitted(points, loss, new BitSet(), false, Optional.empty());
  }

  /** Returns a least-squares layout with no pair set aside. */
  public static Fitted plain(double[] points, boolean converged) {
    return new Fitted(points, Loss.SQUARES, new BitSet(), converged, Optional.empty());
  }

  /** Returns the same fit at other coordinates. */
  public Fitted at(double[] moved) {
    return new Fitted(moved, loss, outliers, converged, edge);
  }
}

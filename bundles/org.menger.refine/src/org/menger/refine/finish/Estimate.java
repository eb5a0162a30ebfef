package org.menger.refine.finish;

import java.util.BitSet;
import java.util.Optional;
import org.menger.refine.objective.Loss;
import org.menger.refine.range.RangeCutoff;

/**
 * A layout, with the loss that it minimizes and what the stages of the finish have added.
 *
 * @param points the coordinates
 * @param loss what they minimize
 * @param outliers the measured pairs that were set aside
 * @param converged false if the last descent ran out of steps
 * @param cutoff the cut-off of the range, if the layout was fitted to one
 * @param rangeRefuted whether the distances contradict a stated radio range, which was then left
 *     out
 */
public record Estimate(
    double[] points,
    Loss loss,
    BitSet outliers,
    boolean converged,
    Optional<RangeCutoff> cutoff,
    boolean rangeRefuted) {
  /** Returns a layout on the way, with no pair set aside. */
  public static Estimate under(Loss loss, double[] points) {
    return new Estimate(points, loss, new BitSet(), false, Optional.empty(), false);
  }

  /** Returns a least-squares layout with no pair set aside. */
  public static Estimate plain(double[] points, boolean converged) {
    return new Estimate(points, Loss.SQUARES, new BitSet(), converged, Optional.empty(), false);
  }

  /** Returns the same estimate at other coordinates. */
  public Estimate at(double[] moved) {
    return new Estimate(moved, loss, outliers, converged, cutoff, rangeRefuted);
  }
}

package org.menger.refine.finish;

import java.util.BitSet;
import java.util.Optional;
import org.menger.core.internal.graph.Part;
import org.menger.refine.objective.Loss;
import org.menger.refine.range.Clearance;
import org.menger.refine.range.RangeCutoff;

/** The answer while the stages work on it. */
final class Draft {
  /** The part as it was measured. */
  final Part measured;

  final double[] points;

  /** What is fitted: the measured pairs as the stages have sifted, corrected and added to them. */
  Part fitted;

  Loss loss;
  BitSet outliers = new BitSet();
  boolean converged;
  Optional<RangeCutoff> cutoff = Optional.empty();
  Optional<Clearance> clearance = Optional.empty();
  boolean rangeRefuted;

  Draft(Part measured, Estimate start) {
    this.measured = measured;
    points = start.points().clone();
    fitted = measured;
    loss = start.loss();
  }

  Estimate toEstimate() {
    return new Estimate(points, loss, outliers, converged, cutoff, rangeRefuted);
  }
}

package org.menger.analysis.live;

import java.util.stream.IntStream;
import org.menger.core.internal.linear.Vectors;

/**
 * Where a tag was at one of its times.
 *
 * @param label the time as the user wrote it
 * @param mean the free coordinates, and then their velocities
 * @param covariance that of the free coordinates, row after row
 * @param ambiguous whether a distant place fits about as well
 * @param weak whether too few anchors were heard, or the readings fit badly
 */
public record TagState(
    double time,
    String label,
    double[] mean,
    double[] covariance,
    boolean ambiguous,
    boolean weak) {
  /** Returns this with a variance added in each axis. It is weak too if that outweighs its own. */
  TagState widened(double added, boolean troubled) {
    double[] wider = covariance.clone();
    double own = 0;
    for (int at = 0; at < wider.length; at += mean.length / 2 + 1) {
      own += wider[at];
      wider[at] += added;
    }
    return new TagState(time, label, mean, wider, ambiguous, troubled || added > own);
  }

  /** Returns whether rounding has left it a finite place with positive variances. */
  boolean isSound() {
    int axes = mean.length / 2;
    return Double.isFinite(Vectors.dot(mean, mean) + Vectors.sum(covariance))
        && IntStream.range(0, axes).allMatch(axis -> covariance[axis * (axes + 1)] > 0);
  }
}

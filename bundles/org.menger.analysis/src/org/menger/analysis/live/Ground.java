package org.menger.analysis.live;

import java.util.Optional;

/**
 * What is known of a tag before its readings come.
 *
 * @param axes in how many axes it is free
 * @param least the lower limit of the last of them, which may be infinite
 * @param most the upper limit
 * @param logarithmic whether its values are the logarithms of lengths
 * @param noise the calibrated noise, whose accelerations are NaN if only the readings' is known
 * @param correlation how many successive readings of an anchor tell as much as one
 * @param lag for how many seconds a fix waits for later readings
 */
public record Ground(
    int axes,
    double least,
    double most,
    boolean logarithmic,
    Optional<Noise> noise,
    double correlation,
    double lag) {
  /** Returns how far a position lies above its limits, or with a minus below them. */
  double excess(double[] position) {
    double height = position[axes - 1];
    return height - Math.max(least, Math.min(most, height));
  }
}

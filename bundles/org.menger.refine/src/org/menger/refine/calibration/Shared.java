package org.menger.refine.calibration;

import java.util.Arrays;

/**
 * Which unknowns the pairs of a part share, besides the positions.
 *
 * @param offset whether all ranges have an offset in common
 * @param scale whether they have a factor in common
 * @param devices each point's device, if each device has an offset of its own; else empty
 * @param signalStrength whether the distances come from a guess at a law, which is to be fitted
 * @param anchorSigmas the error of each coordinate of each anchor; 0 where it is exact
 */
public record Shared(
    boolean offset, boolean scale, int[] devices, boolean signalStrength, double[] anchorSigmas) {
  /** Returns a common offset or scale, beside exact anchors. */
  public static Shared bias(boolean offset, boolean scale) {
    return new Shared(offset, scale, new int[0], false, new double[0]);
  }

  /** Returns whether there is nothing to fit. */
  public boolean isEmpty() {
    return !offset
        && !scale
        && !signalStrength
        && Arrays.stream(anchorSigmas).allMatch(sigma -> sigma == 0);
  }

  /** Returns the number of devices with an offset of their own. */
  public int deviceCount() {
    return Arrays.stream(devices).max().orElse(-1) + 1;
  }
}

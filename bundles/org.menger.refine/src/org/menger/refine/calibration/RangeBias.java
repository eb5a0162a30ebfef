package org.menger.refine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Response;

/**
 * Ranges d = (1 + s) ℓ + c + bᵢ + bⱼ. The parameters are c, then s, then each device's b, if any.
 *
 * @param pairs the measured ranges
 * @param start the index of the first parameter among the unknowns
 * @param devices each point's device, or nothing if no device has an offset of its own
 */
public record RangeBias(Network pairs, int start, int[] devices) implements Response {
  /** The place of c among the parameters. */
  public static final int OFFSET = 0;

  /** The place of s. */
  public static final int SCALE = 1;

  /** The place of the first device's b. */
  public static final int DEVICES = 2;

  @Override
  public void predict(double[] values, int from, int count, double[] lengths, double[] predicted) {
    for (int at = 0; at < count; at++) {
      predicted[at] = (1 + values[start + SCALE]) * lengths[at] + offset(values, from + at);
    }
  }

  @Override
  public void pullBack(
      double[] values, int from, int count, double[] lengths, double[] slopes, double[] gradient) {
    double sum = 0;
    double moment = 0;
    for (int at = 0; at < count; at++) {
      sum += slopes[at];
      moment += slopes[at] * lengths[at];
      if (devices.length > 0) {
        gradient[DEVICES + devices[pairs.first()[from + at]]] += slopes[at];
        gradient[DEVICES + devices[pairs.second()[from + at]]] += slopes[at];
      }
      slopes[at] *= 1 + values[start + SCALE];
    }
    gradient[OFFSET] += sum;
    gradient[SCALE] += moment;
  }

  @Override
  public Curvature.Springs springs(double[] values, double[] lengths, double[] stiffness) {
    double scale = 1 + values[start + SCALE];
    double[] ones = Vectors.filled(lengths.length, 1 / scale);
    List<Curvature.Coupling> couplings =
        new ArrayList<>(
            List.of(
                Curvature.Coupling.to(start + OFFSET, ones),
                Curvature.Coupling.to(start + SCALE, Vectors.scaled(lengths, 1 / scale))));
    for (int[] ends :
        devices.length > 0 ? List.of(pairs.first(), pairs.second()) : List.<int[]>of()) {
      couplings.add(
          new Curvature.Coupling(
              Arrays.stream(ends).map(point -> start + DEVICES + devices[point]).toArray(), ones));
    }
    return new Curvature.Springs(pairs, Vectors.scaled(stiffness, scale * scale), couplings);
  }

  @Override
  public double[] corrected(double[] values) {
    double[] corrected = new double[pairs.pairCount()];
    Arrays.setAll(
        corrected,
        pair ->
            Math.max(
                0, (pairs.lower()[pair] - offset(values, pair)) / (1 + values[start + SCALE])));
    return corrected;
  }

  private double offset(double[] values, int pair) {
    return values[start + OFFSET]
        + (devices.length == 0
            ? 0
            : values[start + DEVICES + devices[pairs.first()[pair]]]
                + values[start + DEVICES + devices[pairs.second()[pair]]]);
  }
}

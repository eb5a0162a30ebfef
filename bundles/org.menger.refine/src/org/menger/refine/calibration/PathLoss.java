package org.menger.refine.calibration;

import java.util.Arrays;
import java.util.List;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Response;

/**
 * Signal strengths, which fall with the logarithm of the length and have the same noise at all
 * lengths. Each is given as log d, where d is its distance under a first guess at the law, and
 * follows log d = a + (1 + g) log ℓ. The parameters are a, then g.
 *
 * @param pairs each pair's log d
 * @param start the index of the first parameter among the unknowns
 */
public record PathLoss(Network pairs, int start) implements Response {
  /** The place of a among the parameters. */
  public static final int LEVEL = 0;

  /** The place of g, which like a scale multiplies the noise. */
  public static final int SLOPE = RangeBias.SCALE;

  /** The law levels off this near, in typical distances, so that points can pass each other. */
  private static final double NEAR_FIELD = 0.01;

  @Override
  public void predict(double[] values, int from, int count, double[] lengths, double[] predicted) {
    for (int at = 0; at < count; at++) {
      predicted[at] = values[start + LEVEL] + (1 + values[start + SLOPE]) * logarithm(lengths[at]);
    }
  }

  @Override
  public void pullBack(
      double[] values, int from, int count, double[] lengths, double[] slopes, double[] gradient) {
    for (int at = 0; at < count; at++) {
      gradient[LEVEL] += slopes[at];
      gradient[SLOPE] += slopes[at] * logarithm(lengths[at]);
      slopes[at] *= derivative(values, lengths[at]);
    }
  }

  @Override
  public Curvature.Springs springs(double[] values, double[] lengths, double[] stiffness) {
    double[] derivatives =
        Arrays.stream(lengths)
            .map(length -> derivative(values, Math.max(length, NEAR_FIELD)))
            .toArray();
    double[] byLevel = Arrays.stream(derivatives).map(derivative -> 1 / derivative).toArray();
    return new Curvature.Springs(
        pairs,
        Vectors.times(stiffness, Vectors.times(derivatives, derivatives)),
        List.of(
            Curvature.Coupling.to(start + LEVEL, byLevel),
            Curvature.Coupling.to(
                start + SLOPE,
                Vectors.times(
                    byLevel, Arrays.stream(lengths).map(PathLoss::logarithm).toArray()))));
  }

  @Override
  public double[] corrected(double[] values) {
    return Arrays.stream(pairs.lower())
        .map(measured -> Math.exp((measured - values[start + LEVEL]) / (1 + values[start + SLOPE])))
        .toArray();
  }

  private static double logarithm(double length) {
    return Math.log(length * length + NEAR_FIELD * NEAR_FIELD) / 2;
  }

  private double derivative(double[] values, double length) {
    return (1 + values[start + SLOPE]) * length / (length * length + NEAR_FIELD * NEAR_FIELD);
  }
}

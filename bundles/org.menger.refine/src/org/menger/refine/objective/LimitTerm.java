package org.menger.refine.objective;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.CoordinateLimits;
import org.menger.core.internal.graph.Part;

/**
 * Ties single unknowns to intervals or values: a side of the anchors, a rough height, or a prior.
 */
public final class LimitTerm implements Term {
  /** A bound then yields a thousandth as much as a distance, and is clamped in the end. */
  private static final double BOUND_WEIGHT = 30;

  /** Until the noise is known, known coordinates are weighed against this share of a distance. */
  private static final double FIRST_NOISE = 0.01;

  private final int[] unknowns;
  private final double[] lower;
  private final double[] upper;
  private final double[] weights;

  /** Ties each of the given unknowns. Its excess over its interval is multiplied by its weight. */
  public LimitTerm(int[] unknowns, double[] lower, double[] upper, double[] weights) {
    this.unknowns = unknowns;
    this.lower = lower;
    this.upper = upper;
    this.weights = weights;
  }

  /**
   * Returns the term for those limits of a part that are not exact, at a given size of the noise.
   */
  static LimitTerm of(Part part, int width, double noise) {
    CoordinateLimits limits = part.limits();
    int[] tied =
        IntStream.range(0, limits.lower().length)
            .filter(
                at ->
                    !limits.isHeld(at)
                        && (Double.isFinite(limits.lower()[at])
                            || Double.isFinite(limits.upper()[at])))
            .toArray();
    return new LimitTerm(
        Arrays.stream(tied)
            .map(at -> at / part.dimension() * width + at % part.dimension())
            .toArray(),
        Points.select(limits.lower(), 1, tied),
        Points.select(limits.upper(), 1, tied),
        Arrays.stream(tied)
            .mapToDouble(
                at ->
                    limits.isKnown(at)
                        ? (noise > 0 ? noise : FIRST_NOISE) / limits.sigma()[at]
                        : BOUND_WEIGHT)
            .toArray());
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    double sum = 0;
    for (int index = 0; index < unknowns.length; index++) {
      double value = values[unknowns[index]];
      double residual =
          weights[index] * (value - Math.max(lower[index], Math.min(upper[index], value)));
      sum += residual * residual;
      gradient[unknowns[index]] += 2 * weights[index] * residual;
    }
    return sum;
  }

  @Override
  public void linearize(double[] values, Curvature into) {
    for (int index = 0; index < unknowns.length; index++) {
      double value = values[unknowns[index]];
      if (value < lower[index] || value > upper[index] || upper[index] <= lower[index]) {
        into.addToDiagonal(unknowns[index], weights[index] * weights[index]);
      }
    }
  }
}

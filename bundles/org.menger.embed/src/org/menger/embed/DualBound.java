package org.menger.embed;

import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.Vectors;

/**
 * The Lagrangian lower bound (32) on the objective of a complete, diagonally weighted problem.
 *
 * <p>It holds for any y. Written as ½ Σ λ² - ½‖y‖², over the eigenvalues that the projection drops,
 * it avoids the difference of two terms as large as ‖D‖². Those eigenvalues come from a dense
 * decomposition, so the bound does not rest on an iterative solver having missed none.
 */
final class DualBound {
  /** Any y gives a valid bound, so where a gap keeps θ from being smooth the search is cut off. */
  private static final int NEWTON_STEPS = 30;

  /** The gradient that may remain, as a share of ‖T u‖. The bound is off by its square. */
  private static final double TOLERANCE = 1e-9;

  /**
   * A computed eigenvalue may be off by this share of the matrix's size, a few units of rounding.
   * Each is taken that much nearer to 0, or exact data would get a bound above its objective.
   */
  private static final double ROUNDING = 1e-15;

  private DualBound() {}

  /** Returns the bound, starting from the y that is optimal if the iterate has no duality gap. */
  static double of(WeightedData data, int dimension, Eigenpairs iterate) {
    return data.withTarget(target -> of(target, data, dimension, iterate)).orElseThrow();
  }

  private static double of(Target target, WeightedData data, int dimension, Eigenpairs iterate) {
    double[] start = new Majorant(data, iterate).stationaryMultipliers();
    double scale = Vectors.norm(target.timesUnit());
    DualNewton newton = new DualNewton(data, DualNewton.Spectrum.PARTIAL, iterate);
    double[] multipliers =
        newton.minimize(target, start, dimension, TOLERANCE * scale, NEWTON_STEPS).multipliers();
    double[] values = data.eigensolver(iterate).allValues(target.shifted(multipliers));
    double doubt = ROUNDING * (Vectors.norm(values) + scale);
    double dropped = 0;
    for (int index = 0; index < values.length; index++) {
      double size = index < dimension ? -values[index] : Math.abs(values[index]);
      dropped += Math.pow(Math.max(0, size - doubt), 2);
    }
    return Math.max(0, (dropped - Vectors.dot(multipliers, multipliers)) / 2);
  }
}

package org.menger.refine.objective;

import org.menger.core.NoiseModel;
import org.menger.core.internal.graph.Differences;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.statistics.Statistics;

/**
 * What a pair's fitted length ℓ costs, given its measurement d and weight H.
 *
 * <p>The residual is z = H (ℓ - d) for additive noise, and that over √q with q = ℓ² + floor² for
 * multiplicative noise; for an interval, d is the nearest allowed length. Under a {@link Response},
 * the predicted value takes the place of ℓ in z, but not in q. The cost is z², or Student's (ν + 1)
 * s² log(1 + z² / ν s²) with heavy tails, or Cauchy's s² log(1 + z² / s²) for a range that may be
 * blocked. Multiplicative noise adds s² log q. Each is the negative log likelihood times 2 s².
 *
 * @param model additive or multiplicative
 * @param floor for multiplicative noise, a length below which pairs gain no more weight: their
 *     neighbours' errors swamp theirs, and they would only make descent stiff
 * @param size the noise's standard deviation s, at weight 1
 * @param tails whether gross errors are allowed for
 */
public record Loss(NoiseModel model, double floor, double size, Tails tails) {
  /** Plain weighted least squares. */
  public static final Loss SQUARES = new Loss(NoiseModel.ADDITIVE, 0, 0, Tails.NORMAL);

  /** The usual ν for robust fits: on normal errors it loses only a tenth of the precision. */
  static final double DEGREES_OF_FREEDOM = 4;

  /** The floor is this share of the distance below which a tenth of the pairs lie. */
  private static final double FLOOR_SHARE = 0.25;

  /** Where many points coincide, that distance is taken as this share of the typical one. */
  private static final double LEAST_SHORT = 1e-2;

  /** Returns the loss for multiplicative noise of a given size on a network. */
  public static Loss multiplicative(Network network, double size) {
    double shortDistance = Statistics.quantile(network.pairCount(), network::typical, 0.1);
    return new Loss(
        NoiseModel.MULTIPLICATIVE,
        FLOOR_SHARE * Math.max(shortDistance, LEAST_SHORT * network.scale()),
        size,
        Tails.NORMAL);
  }

  /** Returns whether errors grow in proportion to the length. */
  public boolean isMultiplicative() {
    return model == NoiseModel.MULTIPLICATIVE;
  }

  /** Returns whether gross errors are allowed for. */
  public boolean heavyTails() {
    return tails != Tails.NORMAL;
  }

  /** Returns whether this is weighted least squares, whatever the size of the noise. */
  public boolean isSquares() {
    return !isMultiplicative() && !heavyTails();
  }

  /** Returns this loss for noise of another size. */
  public Loss withSize(double newSize) {
    return new Loss(model, floor, newSize, tails);
  }

  /** Returns this loss with other tails. */
  public Loss withTails(Tails other) {
    return new Loss(model, floor, size, other);
  }

  /** Returns the factor that turns the error of a pair of this weight and length into z. */
  public double factor(double weight, double length) {
    return isMultiplicative() ? weight / Math.sqrt(length * length + floor * floor) : weight;
  }

  /** Returns the square of {@link #factor}, from the squared length. */
  public double squaredFactor(double weight, double squaredLength) {
    return weight * weight / (isMultiplicative() ? squaredLength + floor * floor : 1);
  }

  /** Returns half the Gauss-Newton curvature of a pair's cost along its predicted value. */
  public double stiffness(Network network, int pair, double predicted, double length) {
    double squared = squaredFactor(network.weight(pair), length * length);
    return heavyTails()
        ? squared
            * trust(Math.sqrt(squared) * (predicted - network.nearestAllowed(pair, predicted)))
        : squared;
  }

  /**
   * Returns how much a row with a residual z counts in the fit, where one under normal tails counts
   * 1.
   */
  public double trust(double residual) {
    double squared = residual * residual / (size * size);
    return switch (residual < 0 ? tails.tooLong : tails.tooShort) {
      case NORMAL -> 1;
      case STUDENT -> (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + squared);
      case CAUCHY -> 1 / (1 + squared);
    };
  }

  /** Returns the summed cost of all pairs in a layout. */
  public double cost(Network network, double[] points) {
    Differences differences = new Differences(network, points.length / network.pointCount());
    LossKernel kernel = new LossKernel(this, Math.min(network.pairCount(), Differences.CHUNK));
    double cost = 0;
    for (int from = 0; from < network.pairCount(); from += Differences.CHUNK) {
      int count = Math.min(Differences.CHUNK, network.pairCount() - from);
      double[] lengths = differences.measure(points, from, count);
      cost +=
          kernel.evaluate(network, from, count, LossKernel.Kind.of(network, from, count), lengths);
    }
    return cost;
  }
}

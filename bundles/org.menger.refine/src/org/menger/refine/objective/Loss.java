package org.menger.refine.objective;

import org.menger.core.NoiseModel;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.statistics.Statistics;

/**
 * What a pair's fitted length ℓ costs, given its measurement d and weight H.
 *
 * <p>The residual is z = H (ℓ - d) for additive noise, and that over √q with q = ℓ² + floor² for
 * multiplicative noise; for an interval, d is the nearest allowed length. The cost is z², or
 * Student's (ν + 1) s² log(1 + z² / ν s²) with heavy tails. Multiplicative noise adds s² log q.
 * Each is the negative log likelihood times 2 s².
 *
 * @param floor 0 for additive noise. For multiplicative noise, a length below which pairs gain no
 *     more weight: their neighbours' errors swamp theirs, and they would only make descent stiff
 * @param size the noise's standard deviation s, at weight 1
 * @param heavyTails whether gross errors are allowed for
 */
public record Loss(double floor, double size, boolean heavyTails) {
  /** Plain weighted least squares. */
  public static final Loss SQUARES = new Loss(0, 0, false);

  private static final double DEGREES_OF_FREEDOM = 4;

  /** The floor is this share of the distance below which a tenth of the pairs lie. */
  private static final double FLOOR_SHARE = 0.25;

  /** One logarithm serves a product of factors until it leaves this range. */
  private static final double PRODUCT_LIMIT = 1e100;

  /** What a run of pairs holds. Runs of one kind have loops without branches. */
  public enum Kind {
    PLAIN,
    INTERVALS,
    MIXED;

    /** Returns the kind of a run of pairs. */
    public static Kind of(Network network, int from, int count) {
      int plain = network.hasBounds() ? 0 : count;
      for (int pair = from; pair < from + count && network.hasBounds(); pair++) {
        plain += network.isPlain(pair) ? 1 : 0;
      }
      return plain == count ? PLAIN : plain == 0 ? INTERVALS : MIXED;
    }
  }

  /** Returns the loss for multiplicative noise of a given size on a network. */
  public static Loss multiplicative(Network network, double size) {
    double shortDistance = Statistics.quantile(network.pairCount(), network::typical, 0.1);
    return new Loss(FLOOR_SHARE * Math.max(shortDistance, 1e-2 * network.scale()), size, false);
  }

  /** Returns the model that this loss fits. */
  public NoiseModel model() {
    return floor > 0 ? NoiseModel.MULTIPLICATIVE : NoiseModel.ADDITIVE;
  }

  /** Returns this loss for noise of another size. */
  public Loss withSize(double newSize) {
    return new Loss(floor, newSize, heavyTails);
  }

  /** Returns this loss with or without heavy tails. */
  public Loss withHeavyTails(boolean heavy) {
    return new Loss(floor, size, heavy);
  }

  /** Returns the factor that turns the error of a pair of this weight and length into z. */
  public double factor(double weight, double length) {
    return floor > 0 ? weight / Math.sqrt(length * length + floor * floor) : weight;
  }

  /** Returns each pair's z, given the lengths. */
  public double[] residuals(Network network, double[] lengths) {
    double[] residuals = new double[lengths.length];
    for (int pair = 0; pair < lengths.length; pair++) {
      residuals[pair] =
          factor(network.weight()[pair], lengths[pair])
              * (lengths[pair] - network.nearestAllowed(pair, lengths[pair]));
    }
    return residuals;
  }

  /** Returns half the Gauss-Newton curvature of a pair's cost along its length. */
  public double stiffness(Network network, int pair, double length) {
    double factor = factor(network.weight()[pair], length);
    if (!heavyTails) {
      return factor * factor;
    }
    double residual = factor * (length - network.nearestAllowed(pair, length)) / size;
    return factor * factor * (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + residual * residual);
  }

  /** Returns the summed cost of a run of pairs, and sets the derivative of each by its length. */
  public double evaluate(
      Network network, int from, int count, Kind kind, double[] lengths, double[] slopes) {
    if (heavyTails || kind == Kind.MIXED) {
      return general(network, from, count, lengths, slopes);
    }
    if (kind == Kind.INTERVALS) {
      return intervals(network, from, count, lengths, slopes);
    }
    return floor > 0
        ? relativeSquares(network, from, count, lengths, slopes)
        : squares(network, from, count, lengths, slopes);
  }

  private static double squares(
      Network network, int from, int count, double[] lengths, double[] slopes) {
    double[] distance = network.lower();
    double[] weight = network.weight();
    double sum = 0;
    for (int at = 0; at < count; at++) {
      double residual = weight[from + at] * (lengths[at] - distance[from + at]);
      sum += residual * residual;
      slopes[at] = 2 * weight[from + at] * residual;
    }
    return sum;
  }

  private double relativeSquares(
      Network network, int from, int count, double[] lengths, double[] slopes) {
    double[] distance = network.lower();
    double[] weight = network.weight();
    double variance = size * size;
    double sum = 0;
    double product = 1;
    for (int at = 0; at < count; at++) {
      double spread = lengths[at] * lengths[at] + floor * floor;
      double inverse = 1 / spread;
      double error = weight[from + at] * (lengths[at] - distance[from + at]);
      double squared = error * error * inverse;
      sum += squared;
      slopes[at] = 2 * inverse * (weight[from + at] * error + lengths[at] * (variance - squared));
      product *= spread;
      if (product > PRODUCT_LIMIT || product < 1 / PRODUCT_LIMIT) {
        sum += variance * Math.log(product);
        product = 1;
      }
    }
    return sum + variance * Math.log(product);
  }

  private double intervals(
      Network network, int from, int count, double[] lengths, double[] slopes) {
    double[] lower = network.lower();
    double[] upper = network.upper();
    double[] weight = network.weight();
    double relative = floor > 0 ? 1 : 0;
    double least = floor > 0 ? floor * floor : 1;
    double sum = 0;
    for (int at = 0; at < count; at++) {
      double length = lengths[at];
      double inverse = 1 / (relative * length * length + least);
      double error =
          weight[from + at]
              * (length - Math.max(lower[from + at], Math.min(upper[from + at], length)));
      double squared = error * error * inverse;
      sum += squared;
      slopes[at] = 2 * inverse * (weight[from + at] * error - relative * length * squared);
    }
    return sum;
  }

  private double general(Network network, int from, int count, double[] lengths, double[] slopes) {
    double variance = size * size;
    double sum = 0;
    double spreads = 1;
    double tails = 1;
    for (int at = 0; at < count; at++) {
      double length = lengths[at];
      double weight = network.weight()[from + at];
      double spread = floor > 0 ? length * length + floor * floor : 1;
      double inverse = 1 / spread;
      double growth = floor > 0 ? 2 * length * inverse : 0;
      double error = weight * (length - network.nearestAllowed(from + at, length));
      double squared = error * error * inverse;
      slopes[at] = 2 * weight * error * inverse - squared * growth;
      if (heavyTails) {
        double tail = 1 + squared / (DEGREES_OF_FREEDOM * variance);
        slopes[at] *= (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM * tail);
        tails *= tail;
      } else {
        sum += squared;
      }
      if (network.isPlain(from + at)) {
        slopes[at] += variance * growth;
        spreads *= spread;
      }
      if (tails > PRODUCT_LIMIT
          || spreads > PRODUCT_LIMIT
          || spreads < 1 / PRODUCT_LIMIT
          || at == count - 1) {
        sum += variance * (Math.log(spreads) + (DEGREES_OF_FREEDOM + 1) * Math.log(tails));
        spreads = 1;
        tails = 1;
      }
    }
    return sum;
  }
}

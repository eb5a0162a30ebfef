package org.menger.refine.objective;

import org.menger.core.NoiseModel;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.statistics.Statistics;

/**
 * What a pair's fitted length ℓ costs, given its measurement d and weight H.
 *
 * <p>The residual is z = H (ℓ - d) for additive noise, and that over √q with q = ℓ² + floor² for
 * multiplicative noise; for an interval, d is the nearest allowed length. The cost is z², or
 * Student's (ν + 1) s² log(1 + z² / ν s²) with heavy tails, or Cauchy's s² log(1 + z² / s²) for a
 * range that may be blocked. Multiplicative noise adds s² log q. Each is the negative log
 * likelihood times 2 s².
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
  private static final double DEGREES_OF_FREEDOM = 4;

  /** The floor is this share of the distance below which a tenth of the pairs lie. */
  private static final double FLOOR_SHARE = 0.25;

  /** Where many points coincide, that distance is taken as this share of the typical one. */
  private static final double LEAST_SHORT = 1e-2;

  /** One logarithm serves a product of factors until it leaves this range. */
  private static final double PRODUCT_LIMIT = 1e100;

  /** What a run of pairs holds. Runs of one kind have loops without branches. */
  enum Kind {
    PLAIN,
    INTERVALS,
    MIXED;

    /** Returns the kind of a run of pairs. */
    static Kind of(Network network, int from, int count) {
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
    return new Loss(
        NoiseModel.MULTIPLICATIVE,
        FLOOR_SHARE * Math.max(shortDistance, LEAST_SHORT * network.scale()),
        size,
        Tails.NORMAL);
  }

  /**
   * Returns Cauchy's loss, under which a pair whose z is the given scale has half its weight.
   * Student's has that form.
   */
  public static Loss cauchy(double scale) {
    return SQUARES.withTails(Tails.HEAVY).withSize(scale / Math.sqrt(DEGREES_OF_FREEDOM));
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
    double residual =
        heavyTails() ? factor * (length - network.nearestAllowed(pair, length)) / size : 0;
    if (residual < 0 && tails.isOneSided()) {
      return factor * factor / (1 + residual * residual);
    }
    return tails == Tails.NORMAL || tails == Tails.LONG
        ? factor * factor
        : factor * factor * (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + residual * residual);
  }

  /** Returns the summed cost of all pairs, given their lengths. */
  public double cost(Network network, double[] lengths) {
    return evaluate(
        network,
        0,
        lengths.length,
        Kind.of(network, 0, lengths.length),
        lengths,
        new double[lengths.length]);
  }

  /** Returns the summed cost of a run of pairs, and sets the derivative of each by its length. */
  double evaluate(
      Network network, int from, int count, Kind kind, double[] lengths, double[] slopes) {
    if (heavyTails() || kind == Kind.MIXED) {
      return general(network, from, count, lengths, slopes);
    }
    if (kind == Kind.INTERVALS) {
      return intervals(network, from, count, lengths, slopes);
    }
    return isMultiplicative()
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
    double relative = isMultiplicative() ? 1 : 0;
    double least = isMultiplicative() ? floor * floor : 1;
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
    double excesses = 1;
    boolean oneSided = tails.isOneSided();
    boolean student = tails == Tails.HEAVY || tails == Tails.LONG_AND_HEAVY;
    for (int at = 0; at < count; at++) {
      double length = lengths[at];
      double weight = network.weight()[from + at];
      double spread = isMultiplicative() ? length * length + floor * floor : 1;
      double inverse = 1 / spread;
      double growth = isMultiplicative() ? 2 * length * inverse : 0;
      double error = weight * (length - network.nearestAllowed(from + at, length));
      double squared = error * error * inverse;
      slopes[at] = 2 * weight * error * inverse - squared * growth;
      if (error < 0 && oneSided) {
        double tail = 1 + squared / variance;
        slopes[at] /= tail;
        spreads *= tail;
      } else if (student) {
        double tail = 1 + squared / (DEGREES_OF_FREEDOM * variance);
        slopes[at] *= (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM * tail);
        excesses *= tail;
      } else {
        sum += squared;
      }
      if (network.isPlain(from + at)) {
        slopes[at] += variance * growth;
        spreads *= spread;
      }
      if (excesses > PRODUCT_LIMIT
          || spreads > PRODUCT_LIMIT
          || spreads < 1 / PRODUCT_LIMIT
          || at == count - 1) {
        sum += variance * (Math.log(spreads) + (DEGREES_OF_FREEDOM + 1) * Math.log(excesses));
        spreads = 1;
        excesses = 1;
      }
    }
    return sum;
  }
}

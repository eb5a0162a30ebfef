package org.menger.refine.objective;

import java.util.Arrays;
import java.util.function.Consumer;
import org.menger.core.internal.graph.Differences;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Lanes;
import org.menger.core.internal.linear.Vectors;

/**
 * Evaluates a {@link Loss} on runs of pairs. Each run gives its cost, and for each pair a factor:
 * the derivative of the cost by its length, over that length. One instance serves one thread.
 */
public final class LossKernel {
  /** Keeps the factor of a pair of length zero finite. Lengths are of the order of 1. */
  private static final double TINY = 1e-30;

  /** One logarithm serves a product of factors until it leaves this range. */
  private static final double PRODUCT_LIMIT = 1e100;

  /** Stands in for weights of 1, which then need not come from memory. */
  private static final double[] ONES = Vectors.filled(Differences.CHUNK, 1);

  private final Loss loss;
  private final double[] distances;
  private final double[] weights;
  private final double[] errors;
  private final double[] factors;

  /** What a run of pairs holds. Runs of one kind have loops without branches. */
  enum Kind {
    UNWEIGHTED,
    PLAIN,
    INTERVALS,
    MIXED;

    /** Returns the kind of a run of pairs. */
    static Kind of(Network network, int from, int count) {
      int plain = network.hasBounds() ? 0 : count;
      for (int pair = from; pair < from + count && network.hasBounds(); pair++) {
        plain += network.isPlain(pair) ? 1 : 0;
      }
      if (plain < count) {
        return plain == 0 ? INTERVALS : MIXED;
      }
      return network.isUnweighted(from, count) ? UNWEIGHTED : PLAIN;
    }
  }

  /** Prepares for runs of up to so many pairs. */
  public LossKernel(Loss loss, int most) {
    this.loss = loss;
    distances = new double[most];
    weights = new double[most];
    errors = new double[most];
    factors = new double[most];
  }

  /** Returns the last run's factors. */
  double[] factors() {
    return factors;
  }

  /** Returns the cost of a run of pairs whose values are their lengths. */
  double evaluate(Network network, int from, int count, Kind kind, double[] lengths) {
    if (loss.heavyTails() || kind == Kind.MIXED) {
      double cost = general(network, from, count, lengths, lengths);
      combine(lengths, count);
      return cost;
    }
    System.arraycopy(network.lower(), from, distances, 0, count);
    double[] weight = kind == Kind.UNWEIGHTED ? ONES : weights;
    if (kind != Kind.UNWEIGHTED) {
      network.copyWeights(from, count, weights);
    }
    if (kind == Kind.INTERVALS) {
      clamp(lengths, network.upper(), from, count);
    }
    return loss.isMultiplicative()
        ? relative(
            distances,
            weight,
            lengths,
            count,
            kind == Kind.INTERVALS ? 0 : loss.size() * loss.size())
        : squares(distances, weight, lengths, count);
  }

  /**
   * Returns the cost of a run of pairs whose values were predicted from their lengths.
   *
   * @param pullBack turns the derivatives by the predictions into those by the lengths, in place
   */
  double evaluate(
      Network network,
      int from,
      int count,
      double[] predicted,
      double[] lengths,
      Consumer<double[]> pullBack) {
    double cost =
        loss.isSquares() && !network.hasBounds()
            ? plainSquares(network, from, count, predicted)
            : general(network, from, count, predicted, lengths);
    pullBack.accept(errors);
    combine(lengths, count);
    return cost;
  }

  /** Does as {@link #general} for least squares, in loops that take vector instructions. */
  private double plainSquares(Network network, int from, int count, double[] predicted) {
    System.arraycopy(network.lower(), from, distances, 0, count);
    network.copyWeights(from, count, weights);
    errors(distances, weights, predicted, count, errors);
    double cost = Lanes.dot(errors, errors, 0, count);
    Lanes.multiply(errors, errors, weights, count);
    Lanes.combine(errors, errors, 1, errors, 0, count);
    Arrays.fill(factors, 0, count, 0);
    return cost;
  }

  /** Returns the cost of plain distances under normal tails. */
  double evaluate(double[] measured, double[] weight, double[] lengths, int count) {
    return loss.isMultiplicative()
        ? relative(measured, weight, lengths, count, loss.size() * loss.size())
        : squares(measured, weight, lengths, count);
  }

  /** Returns the residuals z of a run of pairs, in an array that the next call overwrites. */
  public double[] residuals(Network network, int from, int count, double[] lengths) {
    System.arraycopy(network.lower(), from, distances, 0, count);
    network.copyWeights(from, count, weights);
    if (network.hasBounds()) {
      clamp(lengths, network.upper(), from, count);
    }
    errors(distances, weights, lengths, count, errors);
    if (loss.isMultiplicative()) {
      relate(errors, lengths, loss.floor() * loss.floor(), count);
    }
    return errors;
  }

  private static void relate(double[] errors, double[] lengths, double floor, int count) {
    for (int at = 0; at < count; at++) {
      errors[at] /= Math.sqrt(lengths[at] * lengths[at] + floor);
    }
  }

  /** Turns each lower bound into the nearest allowed distance. */
  private void clamp(double[] predicted, double[] upper, int from, int count) {
    System.arraycopy(upper, from, errors, 0, count);
    for (int at = 0; at < count; at++) {
      distances[at] = Math.max(distances[at], Math.min(errors[at], predicted[at]));
    }
  }

  private double squares(double[] measured, double[] weight, double[] lengths, int count) {
    squares(measured, weight, lengths, count, errors, factors);
    return Lanes.dot(errors, errors, 0, count);
  }

  private static void squares(
      double[] measured,
      double[] weight,
      double[] lengths,
      int count,
      double[] errors,
      double[] factors) {
    for (int at = 0; at < count; at++) {
      double error = weight[at] * (lengths[at] - measured[at]);
      errors[at] = error;
      factors[at] = 2 * weight[at] * error / (lengths[at] + TINY);
    }
  }

  /** With q = ℓ² + floor², the cost is e² / q + variance × log q for the weighted error e. */
  private double relative(
      double[] measured, double[] weight, double[] lengths, int count, double variance) {
    double floor = loss.floor() * loss.floor();
    errors(measured, weight, lengths, count, errors);
    inverses(lengths, floor, count, factors);
    double[] relative = distances;
    relativeErrors(errors, factors, lengths, count, relative);
    double cost = Lanes.dot(errors, relative, 0, count);
    relativeFactors(weight, lengths, relative, variance, count);
    return variance > 0 ? cost + variance * logSpreads(lengths, floor, count) : cost;
  }

  private static void errors(
      double[] measured, double[] weight, double[] lengths, int count, double[] errors) {
    for (int at = 0; at < count; at++) {
      errors[at] = weight[at] * (lengths[at] - measured[at]);
    }
  }

  /** One division gives 1 / qℓ, from which both 1 / q and 1 / ℓ follow. */
  private static void inverses(double[] lengths, double floor, int count, double[] inverses) {
    for (int at = 0; at < count; at++) {
      inverses[at] = 1 / ((lengths[at] * lengths[at] + floor) * (lengths[at] + TINY));
    }
  }

  private static void relativeErrors(
      double[] errors, double[] inverses, double[] lengths, int count, double[] relative) {
    for (int at = 0; at < count; at++) {
      relative[at] = errors[at] * inverses[at] * (lengths[at] + TINY);
    }
  }

  private void relativeFactors(
      double[] weight, double[] lengths, double[] relative, double variance, int count) {
    double[] error = errors;
    double[] factor = factors;
    for (int at = 0; at < count; at++) {
      factor[at] *=
          2 * (weight[at] * error[at] + lengths[at] * (variance - error[at] * relative[at]));
    }
  }

  private static double logSpreads(double[] lengths, double floor, int count) {
    double even = 1;
    double odd = count % 2 != 0 ? lengths[count - 1] * lengths[count - 1] + floor : 1;
    for (int at = 0; at < count - 1; at += 2) {
      even *= lengths[at] * lengths[at] + floor;
      odd *= lengths[at + 1] * lengths[at + 1] + floor;
    }
    return isInRange(even) && isInRange(odd)
        ? Math.log(even * odd)
        : logSpreadsSafely(lengths, floor, count);
  }

  private static double logSpreadsSafely(double[] lengths, double floor, int count) {
    double sum = 0;
    double product = 1;
    for (int at = 0; at < count; at++) {
      product *= lengths[at] * lengths[at] + floor;
      if (!isInRange(product)) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return sum + Math.log(product);
  }

  private static boolean isInRange(double product) {
    return product < PRODUCT_LIMIT && product > 1 / PRODUCT_LIMIT;
  }

  /**
   * Adds the two shares of each derivative that {@link #general} leaves, and divides by the length.
   */
  private void combine(double[] lengths, int count) {
    double[] factor = factors;
    double[] error = errors;
    for (int at = 0; at < count; at++) {
      factor[at] = (factor[at] + error[at]) / (lengths[at] + TINY);
    }
  }

  /**
   * Any pairs under any loss. It leaves the derivatives by the predictions in the errors, and those
   * by the lengths, through the size of the noise, in the factors.
   */
  private double general(
      Network network, int from, int count, double[] predicted, double[] lengths) {
    double variance = loss.size() * loss.size();
    double sum = 0;
    double spreads = 1;
    double excesses = 1;
    boolean relative = loss.isMultiplicative();
    Tails.Side tooLong = loss.tails().tooLong;
    Tails.Side tooShort = loss.tails().tooShort;
    double degrees = Loss.DEGREES_OF_FREEDOM;
    for (int at = 0; at < count; at++) {
      double length = lengths[at];
      double weight = network.weight(from + at);
      double spread = relative ? length * length + loss.floor() * loss.floor() : 1;
      double inverse = 1 / spread;
      double growth = relative ? 2 * length * inverse : 0;
      double error = weight * (predicted[at] - network.nearestAllowed(from + at, predicted[at]));
      double squared = error * error * inverse;
      double trust = 1;
      Tails.Side side = error < 0 ? tooLong : tooShort;
      if (side == Tails.Side.CAUCHY) {
        double tail = 1 + squared / variance;
        trust = 1 / tail;
        spreads *= tail;
      } else if (side == Tails.Side.STUDENT) {
        double tail = 1 + squared / (degrees * variance);
        trust = (degrees + 1) / (degrees * tail);
        excesses *= tail;
      } else {
        sum += squared;
      }
      boolean plain = network.isPlain(from + at);
      spreads *= plain ? spread : 1;
      errors[at] = 2 * trust * weight * error * inverse;
      factors[at] = growth * ((plain ? variance : 0) - trust * squared);
      if (excesses > PRODUCT_LIMIT || !isInRange(spreads) || at == count - 1) {
        sum += variance * (Math.log(spreads) + (degrees + 1) * Math.log(excesses));
        spreads = 1;
        excesses = 1;
      }
    }
    return sum;
  }
}

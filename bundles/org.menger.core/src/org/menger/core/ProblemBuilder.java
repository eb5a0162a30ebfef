package org.menger.core;

import java.util.Objects;
import org.menger.core.internal.collections.LabelIndex;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Repeats;

/**
 * Collects measurements in any order and direction.
 *
 * <p>Repeats of a distance become their mean, weighted by the squared weights, and the squared
 * weights add up: four equal repeats count as one measurement of twice the weight. Repeated bounds
 * become their overlap, or the gap between them if they have none. A distance that also has bounds
 * is moved into them.
 */
public final class ProblemBuilder {
  /** The largest distance or weight, and the reciprocal of the smallest weight. */
  private static final double LARGEST = 1e60;

  /** The strongest signal, in decibels, and the negative of the weakest. */
  private static final double MOST_DECIBELS = 1000;

  private final LabelIndex labels = new LabelIndex();
  private final PairList pairs = new PairList();
  private boolean sigmas;
  private boolean signalStrength;

  ProblemBuilder() {}

  /** Adds a point unless its label is known, and returns its index. */
  public int point(String label) {
    return labels.numberOf(Objects.requireNonNull(label));
  }

  /** Adds a distance of weight 1. */
  public ProblemBuilder distance(String first, String second, double distance) {
    return distance(first, second, distance, 1);
  }

  /** Adds a distance whose residual is multiplied by the weight before it is squared. */
  public ProblemBuilder distance(String first, String second, double distance, double weight) {
    return pair(point(first), point(second), distance, distance, weight);
  }

  /** Adds an interval. Give 0 or infinity for an open side. */
  public ProblemBuilder bounds(String first, String second, double lower, double upper) {
    return pair(point(first), point(second), lower, upper, 1);
  }

  /** States that every weight is 1/σ, with the standard deviation σ in the distances' units. */
  public ProblemBuilder weightsAreInverseSigmas() {
    sigmas = true;
    return this;
  }

  /**
   * Adds a pair by the indices that {@link #point} gave. A pair of weight 0, or with both sides
   * open, says nothing and is left out.
   */
  public ProblemBuilder pair(int first, int second, double lower, double upper, double weight) {
    return add(first, second, lower, upper, weight, false);
  }

  /**
   * Adds the strength of a signal between two points. It is kept as the distance 10^(−dB/20), whose
   * scale and exponent the solver fits. Repeats are averaged in decibels. A problem holds either
   * signal strengths or distances.
   */
  public ProblemBuilder signalStrength(String first, String second, double decibels) {
    return signalStrength(point(first), point(second), decibels);
  }

  /** Adds the strength of a signal by the indices that {@link #point} gave. */
  public ProblemBuilder signalStrength(int first, int second, double decibels) {
    if (!(Math.abs(decibels) <= MOST_DECIBELS)) {
      throw refusal(
          first,
          second,
          "has the signal strength " + decibels + ", but decibels run from -1000 to 1000");
    }
    double distance = Math.pow(10, -decibels / 20);
    return add(first, second, distance, distance, 1, true);
  }

  private ProblemBuilder add(
      int first, int second, double lower, double upper, double weight, boolean signal) {
    Objects.checkIndex(first, labels.size());
    Objects.checkIndex(second, labels.size());
    if (first == second) {
      throw refusal(first, second, "joins a point to itself");
    }
    if (!(lower >= 0 && lower <= LARGEST)) {
      throw refusal(
          first, second, "has the distance " + lower + ", but distances run from 0 to " + LARGEST);
    }
    if (!(upper >= lower)) {
      throw refusal(
          first, second, "has the upper bound " + upper + ", below its lower bound " + lower);
    }
    if (weight != 0 && !(weight >= 1 / LARGEST && weight <= LARGEST)) {
      throw refusal(
          first,
          second,
          "has the weight "
              + weight
              + ", but weights are 0 or from "
              + 1 / LARGEST
              + " to "
              + LARGEST);
    }
    if (pairs.size() > 0 && signal != signalStrength) {
      throw refusal(first, second, "would mix signal strengths with distances");
    }
    if (weight > 0 && (lower > 0 || upper <= LARGEST)) {
      signalStrength = signal;
      pairs.add(first, second, lower, upper > LARGEST ? Double.POSITIVE_INFINITY : upper, weight);
    }
    return this;
  }

  /** Returns how many measurements have been taken in, repeats included. */
  public int measurementCount() {
    return pairs.size();
  }

  /** Merges repeats and returns the problem, which needs at least one point. */
  public Problem build() {
    if (labels.size() == 0) {
      throw new InvalidInputException("A problem needs at least one point.");
    }
    return new Problem(
        labels.toList(),
        Repeats.merge(pairs.toNetwork(labels.size()), signalStrength),
        sigmas,
        signalStrength);
  }

  private InvalidInputException refusal(int first, int second, String cause) {
    return new InvalidInputException(
        "The pair " + labels.get(first) + " - " + labels.get(second) + " " + cause + ".");
  }
}

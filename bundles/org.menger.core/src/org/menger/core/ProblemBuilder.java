package org.menger.core;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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

  /** The strongest signal, in decibels, and the negative of the weakest. */
  private static final double MOST_DECIBELS = 1000;

  private final LabelIndex labels = new LabelIndex();
  private final PairList pairs = new PairList();
  private final Arrivals arrivals = new Arrivals();
  private boolean sigmas;
  private MeasurementKind kind = MeasurementKind.DISTANCE;

  ProblemBuilder() {}

  /** Adds a point unless its label is known, and returns its index. */
  public int point(String label) {
    return labels.numberOf(Objects.requireNonNull(label));
  }

  /**
   * Makes room for so many measurements in all, once the points have been added. This is only a
   * hint, which saves time and memory. All pairs of a large matrix then take 8 bytes each, if they
   * come row by row through one triangle with the lower index first.
   */
  public ProblemBuilder expecting(int measurementCount) {
    pairs.expect(measurementCount, labels.size());
    return this;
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
    return add(first, second, lower, upper, weight, MeasurementKind.DISTANCE);
  }

  /**
   * Adds distances with their weights. The indices are into the given labels, which are all added.
   */
  public ProblemBuilder pairs(
      List<String> names, int[] first, int[] second, double[] distances, double[] weights) {
    if (second.length != first.length
        || distances.length != first.length
        || weights.length != first.length) {
      throw new InvalidInputException(
          "The arrays of points, distances and weights must be of one length, but have %s, %s, %s and %s entries."
              .formatted(first.length, second.length, distances.length, weights.length));
    }
    int[] points = points(names);
    for (int at = 0; at < first.length; at++) {
      if (Math.min(first[at], second[at]) < 0 || Math.max(first[at], second[at]) >= points.length) {
        throw new InvalidInputException(
            "The pair at index %s joins the indices %s and %s, but those of the points run from 0 to %s."
                .formatted(at, first[at], second[at], points.length - 1));
      }
      pair(points[first[at]], points[second[at]], distances[at], distances[at], weights[at]);
    }
    return this;
  }

  /** Adds a square matrix of distances with a label for each row; see {@link Problem#ofMatrix}. */
  public ProblemBuilder matrix(List<String> names, double[][] distances) {
    if (distances.length != names.size()
        || Arrays.stream(distances).anyMatch(row -> row.length != names.size())) {
      throw new InvalidInputException(
          "A matrix of "
              + names.size()
              + " points needs as many rows, and as many distances in each.");
    }
    int[] points = points(names);
    long given =
        Arrays.stream(distances)
            .flatMapToDouble(Arrays::stream)
            .filter(value -> !Double.isNaN(value))
            .count();
    expecting(pairs.size() + (int) Math.min(given, points.length * (points.length - 1L) / 2));
    for (int row = 0; row < points.length; row++) {
      for (int column = row + 1; column < points.length; column++) {
        double above = distances[row][column];
        double below = distances[column][row];
        if (!Double.isNaN(above)) {
          pair(points[row], points[column], above, above, 1);
        }
        if (!Double.isNaN(below) && Double.compare(below, above) != 0) {
          pair(points[row], points[column], below, below, 1);
        }
      }
    }
    return this;
  }

  private int[] points(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InvalidInputException("The label " + name + " is given to two points.");
      }
    }
    return names.stream().mapToInt(this::point).toArray();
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
    return add(first, second, distance, distance, 1, MeasurementKind.SIGNAL_STRENGTH);
  }

  /**
   * Adds an arrival: the length between a device and a station, plus an unknown constant that all
   * of the device's arrivals share.
   */
  public ProblemBuilder arrival(int device, int station, double value, double weight) {
    if (isSound(device, station, value, weight)) {
      arrivals.add(device, station, value, weight);
    }
    return this;
  }

  /**
   * Adds a device's length to a station less that to a reference station. The problem holds its
   * differences as arrivals, with a clock for each group of stations that they connect.
   */
  public ProblemBuilder difference(
      int device, int station, int reference, double value, double weight) {
    if (station == reference) {
      throw refusal(device, station, "is its own reference");
    }
    if (isSound(device, station, value, weight) && isSound(device, reference, value, weight)) {
      arrivals.addDifference(device, station, reference, value, weight);
    }
    return this;
  }

  /** Refuses a value of either sign that is faulty, and returns whether it says anything. */
  private boolean isSound(int device, int station, double value, double weight) {
    String fault =
        PairStore.fault(
            Objects.checkIndex(device, labels.size()),
            Objects.checkIndex(station, labels.size()),
            value,
            weight);
    if (!fault.isEmpty()) {
      throw refusal(device, station, fault);
    }
    return weight > 0;
  }

  private ProblemBuilder add(
      int first, int second, double lower, double upper, double weight, MeasurementKind given) {
    Objects.checkIndex(first, labels.size());
    Objects.checkIndex(second, labels.size());
    String fault = PairStore.fault(first, second, lower, upper, weight);
    if (!fault.isEmpty()) {
      throw refusal(first, second, fault);
    }
    if (pairs.size() > 0 && given != kind) {
      throw refusal(first, second, "would mix signal strengths with distances");
    }
    if (!PairStore.isVoid(lower, upper, weight)) {
      kind = given;
      pairs.add(
          first,
          second,
          lower,
          upper > PairStore.LARGEST ? Double.POSITIVE_INFINITY : upper,
          weight);
    }
    return this;
  }

  /** Returns how many measurements have been taken in, repeats included. */
  public int measurementCount() {
    return pairs.size() + arrivals.size();
  }

  /** Merges repeats and returns the problem, which needs at least one point. */
  public Problem build() {
    if (labels.size() == 0) {
      throw new InvalidInputException("A problem needs at least one point.");
    }
    Problem plain =
        new Problem(
            labels.toList(),
            new PairStore(
                Repeats.merge(
                    pairs.toNetwork(labels.size()), kind == MeasurementKind.SIGNAL_STRENGTH),
                kind,
                new int[0]),
            sigmas);
    if (arrivals.size() == 0) {
      return plain;
    }
    List<Measurement> more = arrivals.merged(sigmas);
    return plain.withMeasurements(
        plain.pairCount() + more.size(),
        pair ->
            pair < plain.pairCount()
                ? plain.measurement(pair)
                : more.get(pair - plain.pairCount()));
  }

  private InvalidInputException refusal(int first, int second, String cause) {
    return PairStore.refusal(labels::get, first, second, cause);
  }
}

package org.menger.core;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;

/**
 * What is known of some points' places. Each coordinate is exact, known to within a standard
 * deviation, or unknown. Immutable.
 */
public final class KnownPositions {
  private final List<String> labels;
  private final int dimension;
  private final double[] values;
  private final double[] sigmas;

  /**
   * Creates positions from flat arrays, which are copied.
   *
   * @param values the first point's coordinates, then the second's, and so on; NaN where unknown
   * @param sigmas the standard deviation of each of those values; 0 where it is exact
   */
  public KnownPositions(List<String> labels, int dimension, double[] values, double[] sigmas) {
    if (dimension < 1
        || values.length != (long) labels.size() * dimension
        || sigmas.length != values.length) {
      throw new InvalidInputException(
          "%s values and %s sigmas do not give %s points %s coordinates each."
              .formatted(values.length, sigmas.length, labels.size(), dimension));
    }
    this.labels = List.copyOf(labels);
    this.dimension = dimension;
    this.values = values.clone();
    this.sigmas = sigmas.clone();
    for (int at = 0; at < values.length; at++) {
      if (Double.isNaN(values[at])) {
        this.sigmas[at] = 0;
      } else if (Double.isInfinite(values[at])) {
        throw new InvalidInputException(
            "Point " + labels.get(at / dimension) + " has the coordinate " + values[at] + ".");
      } else if (!(sigmas[at] >= 0 && Double.isFinite(sigmas[at]))) {
        throw new InvalidInputException(
            "Point %s has the sigma %s, but a sigma is finite and 0 or more."
                .formatted(labels.get(at / dimension), sigmas[at]));
      }
    }
  }

  /** Returns positions that are all whole and exact. */
  public static KnownPositions of(Coordinates exact) {
    double[] values = exact.toArray();
    return new KnownPositions(exact.labels(), exact.dimension(), values, new double[values.length]);
  }

  /** Returns the number of points. */
  public int size() {
    return labels.size();
  }

  /** Returns the points' labels, in order. */
  public List<String> labels() {
    return labels;
  }

  /** Returns the number of coordinates of each point, known or not. */
  public int dimension() {
    return dimension;
  }

  /** Returns one coordinate of one point, or NaN if it is unknown. */
  public double get(int point, int axis) {
    return values[point * dimension + Objects.checkIndex(axis, dimension)];
  }

  /** Returns the standard deviation of a coordinate, or 0 if it is exact or unknown. */
  public double sigma(int point, int axis) {
    return sigmas[point * dimension + Objects.checkIndex(axis, dimension)];
  }

  /** Returns the points whose coordinates are all known exactly. There may be none. */
  public Coordinates exact() {
    int[] points = IntStream.range(0, size()).filter(this::isExact).toArray();
    return new Coordinates(labelsOf(points), dimension, Points.select(values, dimension, points));
  }

  /** Returns the given points alone, in the given order. */
  public KnownPositions select(int[] points) {
    return new KnownPositions(
        labelsOf(points),
        dimension,
        Points.select(values, dimension, points),
        Points.select(sigmas, dimension, points));
  }

  private boolean isExact(int point) {
    return IntStream.range(point * dimension, (point + 1) * dimension)
        .allMatch(at -> !Double.isNaN(values[at]) && sigmas[at] == 0);
  }

  private List<String> labelsOf(int[] points) {
    return Arrays.stream(points).mapToObj(labels::get).toList();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof KnownPositions that
        && dimension == that.dimension
        && Arrays.equals(values, that.values)
        && Arrays.equals(sigmas, that.sigmas)
        && labels.equals(that.labels);
  }

  @Override
  public int hashCode() {
    return Objects.hash(labels, Arrays.hashCode(values), Arrays.hashCode(sigmas));
  }
}

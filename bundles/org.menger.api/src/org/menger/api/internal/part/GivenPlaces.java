package org.menger.api.internal.part;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.KnownPositions;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.CoordinateLimits;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.linear.Vectors;

/**
 * Sorts what the user knows of the points' places into anchors, which are known along every axis,
 * and limits on single coordinates.
 */
public final class GivenPlaces {
  private final Optional<KnownPositions> known;
  private final Options options;
  private final int dimension;
  private final double lengthUnit;

  /** Each point's index among the known positions, or -1. */
  private final int[] rows;

  GivenPlaces(Problem problem, Options options, int dimension, double lengthUnit) {
    known = problem.knownPositions();
    this.options = options;
    this.dimension = dimension;
    this.lengthUnit = lengthUnit;
    rows = Labels.indices(known.map(KnownPositions::labels).orElse(List.of()), problem.labels());
  }

  /** Returns the labels of the anchors, rough ones included. */
  public static List<String> wholeLabels(Problem problem) {
    return problem
        .knownPositions()
        .map(
            known ->
                IntStream.range(0, known.size())
                    .filter(row -> isWhole(known, row))
                    .mapToObj(known.labels()::get)
                    .toList())
        .orElse(List.of());
  }

  /** Returns the anchors, rough ones included, of a problem that has known positions. */
  public static Coordinates whole(Problem problem) {
    KnownPositions known = problem.knownPositions().orElseThrow();
    return new Coordinates(
        wholeLabels(problem),
        known.dimension(),
        IntStream.range(0, known.size())
            .filter(row -> isWhole(known, row))
            .mapToObj(
                row ->
                    IntStream.range(0, known.dimension()).mapToDouble(axis -> known.get(row, axis)))
            .flatMapToDouble(place -> place)
            .toArray());
  }

  /** Returns the root mean square distance of the anchors from their mean, or 0 without any. */
  public static double spread(Problem problem) {
    if (wholeLabels(problem).isEmpty()) {
      return 0;
    }
    Coordinates anchors = whole(problem);
    double[] places = anchors.toArray();
    Points.shift(places, -1, Points.centroid(places, anchors.dimension()));
    return Vectors.norm(places) / Math.sqrt(anchors.size());
  }

  private static boolean isWhole(KnownPositions known, int row) {
    return row >= 0
        && IntStream.range(0, known.dimension())
            .noneMatch(axis -> Double.isNaN(known.get(row, axis)));
  }

  /** Returns a connected piece as a part, around the mean of what is known of it. */
  MappedPart map(Subnetwork piece) {
    int[] points = piece.points();
    int[] anchors =
        IntStream.range(0, known.isPresent() ? points.length : 0)
            .filter(point -> isWhole(known.get(), rows[points[point]]))
            .toArray();
    double[] positions = new double[anchors.length * dimension];
    double[] sigmas = new double[positions.length];
    for (int at = 0; at < positions.length; at++) {
      int row = rows[points[anchors[at / dimension]]];
      positions[at] = known.orElseThrow().get(row, at % dimension);
      sigmas[at] = known.orElseThrow().sigma(row, at % dimension) / lengthUnit;
    }
    double[] origin = Points.centroid(positions, dimension);
    Points.shift(positions, -1, origin);
    Anchors fixed = new Anchors(anchors, Vectors.scaled(positions, 1 / lengthUnit));
    return new MappedPart(
        new Part(piece.network(), dimension, fixed, limits(points, fixed, origin), 0),
        points,
        piece::pairInWhole,
        origin,
        lengthUnit,
        sigmas);
  }

  /** Puts each coordinate that is known exactly in its place, which scaling may have rounded. */
  void restore(double[] layout) {
    for (int at = 0;
        at < layout.length && (known.isPresent() || options.height().isPresent());
        at++) {
      int row = rows[at / dimension];
      double value = value(row, at % dimension);
      layout[at] =
          Double.isNaN(value) || row >= 0 && known.orElseThrow().sigma(row, at % dimension) > 0
              ? layout[at]
              : value;
    }
  }

  private double value(int row, int axis) {
    double own = row < 0 ? Double.NaN : known.orElseThrow().get(row, axis);
    return Double.isNaN(own) && axis == dimension - 1 ? options.height().orElse(own) : own;
  }

  private CoordinateLimits limits(int[] points, Anchors anchors, double[] origin) {
    boolean sided = options.below().isPresent() || options.above().isPresent();
    boolean[] fixed = anchors.mask(points.length);
    if (!sided
        && options.height().isEmpty()
        && IntStream.range(0, points.length)
            .allMatch(point -> fixed[point] || rows[points[point]] < 0)) {
      return CoordinateLimits.NONE;
    }
    CoordinateLimits limits = CoordinateLimits.open(points.length * dimension);
    for (int at = 0; at < points.length * dimension; at++) {
      int row = rows[points[at / dimension]];
      int axis = at % dimension;
      double value = value(row, axis);
      if (!fixed[at / dimension] && (!Double.isNaN(value) || axis == dimension - 1)) {
        limits.lower()[at] =
            ((Double.isNaN(value) ? options.above().orElse(Double.NEGATIVE_INFINITY) : value)
                    - origin[axis])
                / lengthUnit;
        limits.upper()[at] =
            ((Double.isNaN(value) ? options.below().orElse(Double.POSITIVE_INFINITY) : value)
                    - origin[axis])
                / lengthUnit;
        limits.sigma()[at] = row < 0 ? 0 : known.orElseThrow().sigma(row, axis) / lengthUnit;
      }
    }
    return limits;
  }
}

package org.menger.sparse.track;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.geometry.Plane;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.CoordinateLimits;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Skyline;
import org.menger.core.internal.linear.SparseVector;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.objective.Response;

/**
 * Moves the points of one window together to where its own readings are met best. All else stays.
 */
final class WindowFit {
  private static final int STEPS = 8;

  /**
   * A step costs as if the place were known to half a typical distance, and is at most that long.
   */
  private static final double REACH = 0.5;

  /** A step that gains less than this is the last. */
  private static final double SETTLED = 0.5;

  private final Spline spline;
  private final Readings readings;
  private final CoordinateLimits limits;
  private final Network pairs;
  private final int dimension;

  /**
   * Both ends of every row, by their windows. Each is twice the row, and one more at its second
   * point.
   */
  private final Buckets ends;

  /** Each row's clock, if there are any. */
  private final int[] clocks;

  private final Skyline stiffness;
  private final SparseVector slopes = new SparseVector();
  private int knot;
  private int[] rows;
  private double[] parameters;

  /** For each row, where its other end would be if the window's points were all at the knot. */
  private double[] others;

  private double[] errors;

  WindowFit(Model model, Spline spline, Readings readings, CoordinateLimits limits) {
    this.spline = spline;
    this.readings = readings;
    this.limits = limits;
    pairs = readings.pairs();
    dimension = spline.dimension();
    ends =
        Buckets.of(
            2 * pairs.pairCount(),
            spline.knots().count(),
            end -> spline.knots().window(pointAt(end)));
    clocks =
        readings.response().offsets().stream()
            .filter(
                own ->
                    Arrays.stream(own)
                        .anyMatch(
                            index ->
                                index != Response.ABSENT
                                    && model.parameters().all().get(index).isFree()))
            .findFirst()
            .orElse(new int[0]);
    stiffness = new Skyline(new int[dimension]);
  }

  private int pointAt(int end) {
    return end % 2 == 0 ? pairs.first(end / 2) : pairs.second(end / 2);
  }

  /** Turns to a window of a layout, and returns its knot's place. */
  double[] open(int window, Layout layout) {
    knot = window;
    parameters = layout.parameters();
    rows = ends.get(window);
    double[] points = layout.points();
    double[] place = Points.select(points, dimension, spline.knots().point(knot));
    others = new double[rows.length * dimension];
    errors = new double[rows.length];
    for (int at = 0; at < rows.length; at++) {
      for (int axis = 0; axis < dimension; axis++) {
        double aside =
            knot < spline.knots().movingCount()
                ? points[pointAt(rows[at]) * dimension + axis] - place[axis]
                : 0;
        others[at * dimension + axis] = points[pointAt(rows[at] ^ 1) * dimension + axis] - aside;
      }
    }
    return place;
  }

  int rowCount() {
    return rows.length;
  }

  /** Returns the places of the other ends of its rows. */
  double[] neighbours(Layout layout) {
    int[] heard = new int[rows.length];
    Arrays.setAll(heard, at -> pointAt(rows[at] ^ 1));
    return Points.select(layout.points(), dimension, heard);
  }

  /**
   * Returns how much each of its rows counts at the place whose cost was last taken.
   *
   * @param nearest whether the nearest neighbours are to outweigh the rest
   */
  double[] precisions(double[] place, boolean nearest) {
    double[] precisions = new double[rows.length];
    for (int at = 0; at < rows.length; at++) {
      double nearness =
          nearest
              ? Math.exp(-4 * ErrorLaw.logLength(Points.distance(place, 0, others, at, dimension)))
              : 1;
      precisions[at] = nearness * readings.precision(rows[at] / 2, errors[at]) + Double.MIN_NORMAL;
    }
    return precisions;
  }

  /** Mirrors the motion within the window, for a place on the other side of a plane. */
  void mirror(Plane plane, double[] neighbours) {
    Plane through = new Plane(new double[dimension], plane.normal());
    Vectors.add(others, -1, neighbours);
    for (int at = 0; at < rows.length; at++) {
      through.reflect(others, at);
    }
    Vectors.add(others, 1, neighbours);
  }

  /** Mirrors a place into its bounds, and returns its cost under the best clocks. */
  double cost(double[] place) {
    confine(place);
    for (int at = 0; at < rows.length; at++) {
      errors[at] =
          readings.error(
              rows[at] / 2, Points.distance(place, 0, others, at, dimension), parameters);
    }
    for (int from = 0, to; from < rows.length && clocks.length > 0; from = to) {
      to = endOfClock(from);
      int start = from;
      double shift =
          clockOf(from) == Response.ABSENT
              ? 0
              : Statistics.quantile(to - from, at -> errors[start + at], 0.5);
      for (int at = from; at < to; at++) {
        errors[at] -= shift;
      }
    }
    double cost = 0;
    for (int at = 0; at < rows.length; at++) {
      cost += readings.cost(rows[at] / 2, errors[at]);
    }
    return cost;
  }

  private int clockOf(int at) {
    return clocks.length == 0 ? Response.ABSENT : clocks[rows[at] / 2];
  }

  private int endOfClock(int from) {
    int to = from + 1;
    while (to < rows.length && clockOf(to) == clockOf(from)) {
      to++;
    }
    return to;
  }

  /** Descends from a place, which is overwritten, and returns the cost. */
  double descend(double[] place) {
    double cost = cost(place);
    for (int round = 0; round < STEPS; round++) {
      double[] step = step(place);
      double[] trial = new double[dimension];
      double next = Double.POSITIVE_INFINITY;
      for (double share = Math.min(1, REACH / Vectors.norm(step)), tries = 0;
          tries < 2 && next > cost;
          tries++, share /= 4) {
        Vectors.combine(trial, place, share, step);
        next = cost(trial);
      }
      double gain = cost - next;
      if (gain > 0) {
        System.arraycopy(trial, 0, place, 0, dimension);
        cost = next;
      }
      if (!(gain > SETTLED)) {
        break;
      }
    }
    return cost;
  }

  private void confine(double[] place) {
    int start = spline.knots().point(knot) * dimension;
    for (int axis = 0; axis < dimension; axis++) {
      place[axis] =
          limits.sigma()[start + axis] > 0
              ? place[axis]
              : limits.nearestAllowed(
                  start + axis, 2 * limits.nearestAllowed(start + axis, place[axis]) - place[axis]);
    }
  }

  /**
   * Returns Gauss and Newton's step from the place whose cost was last taken. A clock takes the
   * mean of its rows.
   */
  private double[] step(double[] place) {
    double[] step = new double[dimension];
    stiffness.clear();
    for (int from = 0, to; from < rows.length; from = to) {
      to = endOfClock(from);
      double[] mean = new double[dimension];
      double total = Double.MIN_NORMAL;
      double pull = 0;
      for (int at = from; at < to; at++) {
        double length = Points.distance(place, 0, others, at, dimension) + Double.MIN_NORMAL;
        double precision = readings.precision(rows[at] / 2, errors[at]);
        double slope = readings.response().slope(parameters, length);
        slopes.clear();
        for (int axis = 0; axis < dimension; axis++) {
          slopes.put(
              spline.column(knot, axis) < 0 ? -1 : axis,
              (place[axis] - others[at * dimension + axis]) / length * slope);
        }
        stiffness.addSquare(slopes, precision);
        slopes.addTo(step, precision * errors[at]);
        slopes.addTo(mean, precision);
        total += precision;
        pull += precision * errors[at];
      }
      if (clockOf(from) != Response.ABSENT) {
        slopes.clear();
        IntStream.range(0, dimension).forEach(axis -> slopes.put(axis, mean[axis]));
        stiffness.addSquare(slopes, -1 / total);
        slopes.addTo(step, -pull / total);
      }
    }
    stiffness.factor(1 / (REACH * REACH)).solve(step);
    return step;
  }

  /** Gives each clock of a course the median of what its rows ask for. */
  void setClocks(Course course) {
    Buckets byClock =
        Buckets.of(clocks.length, course.layout().parameters().length + 1, row -> clocks[row] + 1);
    for (int clock = 0; clock + 1 < byClock.count() && clocks.length > 0; clock++) {
      int[] own = byClock.get(clock + 1);
      if (own.length > 0) {
        course.layout().parameters()[clock] +=
            Statistics.quantile(own.length, at -> readings.error(own[at], course.layout()), 0.5);
        course.unknowns()[spline.parameterColumn(clock)] = course.layout().parameters()[clock];
      }
    }
  }
}

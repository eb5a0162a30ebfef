package org.menger.sparse.track;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.SparseVector;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.model.Parameters;
import org.menger.refine.objective.Response;

/**
 * How a layout follows from one vector of unknowns. A knot has a place and a velocity along each
 * free axis, and between two knots a track is the cubic that meets both. That is the likeliest way
 * between them under white noise in the acceleration.
 *
 * <p>The unknowns of the tracks and their clocks lie in the order of time, and make a band. Those
 * of points that stand still and the shared parameters follow, and make its border.
 */
final class Spline {
  private static final int HELD = -1;

  private final Knots knots;
  private final int dimension;

  /** The unknown of each coordinate of each knot. That of its velocity is the next. */
  private final int[] columns;

  private final int[] parameterColumns;
  private final Layout given;
  private int bandSize;
  private int size;

  /**
   * Numbers the unknowns.
   *
   * @param held for each coordinate and parameter of the model, whether it is known exactly
   */
  Spline(Model model, Knots knots, boolean[] held) {
    this.knots = knots;
    Part part = model.measured();
    dimension = part.dimension();
    given = model.layout(new double[part.pointCount() * dimension]);
    part.pin(given.points());
    columns = new int[knots.count() * dimension];
    parameterColumns = new int[given.parameters().length];
    Arrays.fill(columns, HELD);
    Arrays.fill(parameterColumns, HELD);
    boolean[] free = new boolean[given.points().length];
    for (int at = 0; at < free.length; at++) {
      free[knots.device(at / dimension) * dimension + at % dimension] |= !held[at];
    }
    List<Parameters.Parameter> parameters = model.parameters().all();
    Buckets owned =
        Buckets.of(
            parameters.size(),
            knots.count() + 1,
            index ->
                parameters.get(index).owner() == Parameters.SHARED
                    ? knots.count()
                    : knots.before(parameters.get(index).owner()));
    int[] order = order(part.network(), free);
    for (int place = 0; place <= knots.count(); place++) {
      int knot = place < order.length ? order[place] : place;
      bandSize = place <= order.length ? size : bandSize;
      for (int axis = 0; axis < dimension && knot < knots.count(); axis++) {
        if (free[knots.device(knots.point(knot)) * dimension + axis]) {
          columns[knot * dimension + axis] = size;
          size += place < order.length ? 2 : 1;
        }
      }
      for (int at = owned.start()[knot]; at < owned.start()[knot + 1]; at++) {
        parameterColumns[owned.items()[at]] = held[free.length + owned.items()[at]] ? HELD : size++;
      }
    }
  }

  /** Each track is a band by itself, but tracks that range each other are interleaved. */
  private int[] order(Network pairs, boolean[] free) {
    IntPredicate moves =
        point -> knots.before(point) < knots.movingCount() && free[knots.device(point) * dimension];
    boolean[] mutual = new boolean[pairs.pointCount()];
    for (int pair = 0; pair < pairs.pairCount(); pair++) {
      if (moves.test(pairs.first(pair)) && moves.test(pairs.second(pair))) {
        mutual[knots.device(pairs.first(pair))] = true;
        mutual[knots.device(pairs.second(pair))] = true;
      }
    }
    IntPredicate joined = knot -> mutual[knots.device(knots.point(knot))];
    return IntStream.concat(
            IntStream.range(0, knots.movingCount()).filter(joined.negate()),
            IntStream.range(0, knots.movingCount())
                .filter(joined)
                .boxed()
                .sorted(Comparator.comparingDouble(knots::time))
                .mapToInt(knot -> knot))
        .toArray();
  }

  Knots knots() {
    return knots;
  }

  int dimension() {
    return dimension;
  }

  /** Returns the number of unknowns. */
  int size() {
    return size;
  }

  /** Returns the number of those that come before the border. */
  int bandSize() {
    return bandSize;
  }

  /** Returns the unknown of a knot's place along an axis, or a negative number if that is known. */
  int column(int knot, int axis) {
    return columns[knot * dimension + axis];
  }

  /** Returns the unknown of a parameter, or a negative number if it is held. */
  int parameterColumn(int parameter) {
    return parameter == Response.ABSENT ? HELD : parameterColumns[parameter];
  }

  /** Returns the number of a knot's axes that are not known. */
  int freeAxes(int knot) {
    int count = 0;
    for (int axis = 0; axis < dimension; axis++) {
      count += column(knot, axis) == HELD ? 0 : 1;
    }
    return count;
  }

  /** Copies the places and the velocities of a track's knot. */
  void copy(int knot, double[] from, double[] to) {
    for (int axis = 0; axis < dimension; axis++) {
      if (column(knot, axis) != HELD) {
        System.arraycopy(from, column(knot, axis), to, column(knot, axis), 2);
      }
    }
  }

  /** Returns a layout with all that is known, and the rest at its usual value. */
  Layout given() {
    return given.copy();
  }

  /** Returns the unknowns that give a layout's knots and parameters, with nothing in motion. */
  double[] unknowns(Layout layout) {
    double[] unknowns = new double[size];
    for (int at = 0; at < columns.length; at++) {
      if (columns[at] != HELD) {
        unknowns[columns[at]] =
            layout.points()[knots.point(at / dimension) * dimension + at % dimension];
      }
    }
    for (int index = 0; index < parameterColumns.length; index++) {
      if (parameterColumns[index] != HELD) {
        unknowns[parameterColumns[index]] = layout.parameters()[index];
      }
    }
    return unknowns;
  }

  /** Overwrites all of a layout that is not known, and returns it. */
  Layout place(double[] unknowns, Layout layout) {
    double[] shares = new double[4];
    for (int point = 0; point * dimension < layout.points().length; point++) {
      shares(point, shares);
      combine(unknowns, point, shares, layout.points(), point);
    }
    for (int index = 0; index < parameterColumns.length; index++) {
      if (parameterColumns[index] != HELD) {
        layout.parameters()[index] = unknowns[parameterColumns[index]];
      }
    }
    return layout;
  }

  /** Writes the coordinates of some points that are not known, one point after another. */
  void place(double[] unknowns, int[] points, double[] into) {
    double[] shares = new double[4];
    for (int at = 0; at < points.length; at++) {
      shares(points[at], shares);
      combine(unknowns, points[at], shares, into, at);
    }
  }

  /**
   * Returns each point's velocity, which is 0 along an axis that is known, and NaN if it stands
   * still or all are.
   */
  double[] velocities(double[] unknowns) {
    double[] velocities = new double[given.points().length];
    double[] shares = new double[4];
    for (int point = 0; point * dimension < velocities.length; point++) {
      double span = knots.span(knots.before(point));
      double way = span > 0 ? knots.elapsed(point) / span : 0;
      shares[2] = span > 0 ? 6 * way * (1 - way) / span : 0;
      shares[0] = -shares[2];
      shares[1] = (1 - way) * (1 - 3 * way);
      shares[3] = way * (3 * way - 2);
      combine(unknowns, point, shares, velocities, point);
      if (knots.before(point) >= knots.movingCount() || freeAxes(knots.before(point)) == 0) {
        Arrays.fill(velocities, point * dimension, (point + 1) * dimension, Double.NaN);
      }
    }
    return velocities;
  }

  private void combine(double[] unknowns, int point, double[] shares, double[] into, int place) {
    int knot = knots.before(point);
    boolean moving = knot < knots.movingCount();
    boolean between = knots.span(knot) > 0;
    for (int axis = 0; axis < dimension; axis++) {
      int own = column(knot, axis);
      if (own != HELD) {
        int next = between ? column(knot + 1, axis) : own;
        into[place * dimension + axis] =
            moving
                ? shares[0] * unknowns[own]
                    + shares[1] * unknowns[own + 1]
                    + shares[2] * unknowns[next]
                    + shares[3] * unknowns[next + 1]
                : shares[0] * unknowns[own];
      }
    }
  }

  /** Sets Hermite's weights of the place and the velocity at a point's knot, and at the next. */
  private void shares(int point, double[] shares) {
    double span = knots.span(knots.before(point));
    double elapsed = knots.elapsed(point);
    double way = span > 0 ? elapsed / span : 0;
    shares[2] = way * way * (3 - 2 * way);
    shares[0] = 1 - shares[2];
    shares[1] = elapsed * (1 - way) * (1 - way);
    shares[3] = elapsed * way * (way - 1);
  }

  /** Writes the derivatives of points by the unknowns. One for each thread. */
  final class Slopes {
    private final double[] shares = new double[4];

    /** Adds those of a multiple of a point's move along a direction. */
    void add(int point, double[] direction, double factor, SparseVector into) {
      int knot = knots.before(point);
      if (knot >= knots.movingCount()) {
        for (int axis = 0; axis < dimension; axis++) {
          into.put(column(knot, axis), factor * direction[axis]);
        }
        return;
      }
      shares(point, shares);
      for (int end = 0; end < (shares[2] > 0 ? 2 : 1); end++) {
        for (int axis = 0; axis < dimension; axis++) {
          int column = column(knot + end, axis);
          if (column != HELD) {
            double slope = factor * direction[axis];
            into.putBoth(column, slope * shares[2 * end], slope * shares[2 * end + 1]);
          }
        }
      }
    }

    /** Sets a vector to those of one coordinate of a layout. */
    SparseVector of(int coordinate, SparseVector into) {
      int knot = knots.before(coordinate / dimension);
      int column = column(knot, coordinate % dimension);
      into.clear().put(column, 1);
      if (column != HELD && knot < knots.movingCount()) {
        shares(coordinate / dimension, shares);
        int next = shares[2] > 0 ? column(knot + 1, coordinate % dimension) : 2 * HELD;
        into.clear()
            .put(column, shares[0])
            .put(column + 1, shares[1])
            .put(next, shares[2])
            .put(next + 1, shares[3]);
      }
      return into;
    }
  }

  /**
   * Returns the envelope of a matrix in which each knot is tied to the next, and all of the border
   * to each other.
   */
  int[] envelope() {
    int[] first = new int[size];
    Arrays.setAll(first, column -> Math.min(column, bandSize));
    SparseVector both = new SparseVector();
    for (int knot = 0; knot < knots.movingCount(); knot++) {
      both.clear();
      for (int at = knot * dimension;
          at < (knot + (knots.span(knot) > 0 ? 2 : 1)) * dimension;
          at++) {
        if (columns[at] != HELD) {
          both.putBoth(columns[at], 0, 0);
        }
      }
      both.widen(first);
    }
    return first;
  }
}

package org.menger.sparse.track;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.geometry.Plane;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.model.Layout;

/**
 * Places each window by its own readings: for a start, and on the other side of the devices that it
 * hears.
 */
final class Fixes {
  /** A window that costs more than this for each row may be in the wrong place altogether. */
  private static final double POOR = 3;

  /**
   * A place that costs a window this much more is no rival, and one that costs this much less is
   * clearly better.
   */
  private static final double CLEAR = 16;

  /**
   * Neighbours that spread less than this share as much along an axis as along their widest do not
   * span it.
   */
  private static final double FLAT = 1e-6;

  /**
   * Neighbours that stand this share of their distance away from their best plane are no mirror.
   */
  private static final double THICK = 0.25;

  private final Spline spline;
  private final Knots knots;
  private final WindowFit fit;
  private final int dimension;
  private double[] neighbours = new double[0];

  /**
   * The best plane of the last neighbours that had one. Its normal turns as little as it can from
   * one window to the next.
   */
  private Plane plane;

  private double thickness;

  Fixes(Spline spline, WindowFit fit) {
    this.spline = spline;
    this.fit = fit;
    knots = spline.knots();
    dimension = spline.dimension();
  }

  /**
   * Returns a place for each knot of tracks that hear only anchors. Each is sought from the one
   * before.
   */
  Layout first(Run run) {
    Layout given = spline.given();
    Layout placed = spline.given();
    for (int trail = 0; trail < knots.trails().size(); trail++) {
      Optional<double[]> last = Optional.empty();
      for (int knot = knots.start(trail);
          knot < knots.start(trail + 1) && spline.freeAxes(knot) > 0;
          knot++) {
        double[] place = fit.open(knot, given);
        last.ifPresent(before -> System.arraycopy(before, 0, place, 0, dimension));
        double cost =
            last.isEmpty() ? Double.POSITIVE_INFINITY : run.stopped() ? 0 : fit.descend(place);
        if (cost > fit.rowCount() && fit.rowCount() > 0) {
          look(knot, given, Vectors.filled(fit.rowCount(), 1));
          placeAfresh(place, cost - 1);
        }
        Points.place(place, dimension, new int[] {knots.point(knot)}, placed.points());
        last = fit.rowCount() > 0 ? Optional.of(place) : last;
      }
    }
    return placed;
  }

  /**
   * Returns each knot at the mean of its neighbours, the nearer weighing more. Signal strengths are
   * so rough that single fixes stray far outside, and would flatten the law that is fitted to them.
   */
  Layout amongNeighbours(Readings readings) {
    Layout placed = spline.given();
    double[] totals = new double[knots.count()];
    double[] sums = new double[totals.length * dimension];
    Network pairs = readings.pairs();
    for (int row = 0; row < pairs.pairCount(); row++) {
      int knot = knots.window(readings.mover(row));
      double weight = Math.exp(-2 * pairs.typical(row));
      totals[knot] += weight;
      for (int axis = 0; axis < dimension; axis++) {
        sums[knot * dimension + axis] +=
            weight * placed.points()[pairs.other(row, readings.mover(row)) * dimension + axis];
      }
    }
    Arrays.setAll(sums, at -> sums[at] / (totals[at / dimension] + Double.MIN_NORMAL));
    for (int knot = 0; knot < knots.movingCount(); knot++) {
      System.arraycopy(
          sums, knot * dimension, placed.points(), knots.point(knot) * dimension, dimension);
    }
    return placed;
  }

  /**
   * Overwrites a place, and says so, if one below a cost is found from either side of the
   * neighbours.
   */
  private boolean placeAfresh(double[] place, double limit) {
    double best = limit;
    for (int side = -1; side <= 1; side += 2) {
      double[] trial = Points.centroid(neighbours, dimension);
      Vectors.add(trial, side * 0.5, plane.normal());
      double cost = fit.descend(trial);
      if (cost < best) {
        best = cost;
        System.arraycopy(trial, 0, place, 0, dimension);
      }
    }
    return best < limit;
  }

  /** Finds the plane of the open window's neighbours, within its knot's free axes. */
  private void look(int knot, Layout layout, double[] weights) {
    neighbours = fit.neighbours(layout);
    int axes = spline.column(knot, dimension - 1) < 0 ? dimension - 1 : dimension;
    PrincipalAxes spread = PrincipalAxes.of(Points.resize(neighbours, dimension, axes), weights);
    double total = Vectors.sum(weights);
    if (plane == null || axes == 1 || spread.spread(axes - 2) > FLAT * (spread.spread(0) + total)) {
      Plane best = spread.bestPlane().in(dimension);
      double turn =
          plane == null ? best.normal()[axes - 1] : Vectors.dot(best.normal(), plane.normal());
      plane = new Plane(best.centre(), Vectors.scaled(best.normal(), turn < 0 ? -1 : 1));
      thickness = Math.sqrt(spread.spread(axes - 1) / total);
    }
  }

  /**
   * Returns the unknowns of a course with each window in the best place that it finds afresh,
   * unless all have that already.
   */
  List<double[]> afresh(Course course, boolean everywhere) {
    double[] unknowns = course.unknowns().clone();
    for (int knot = 0; knot < knots.movingCount(); knot++) {
      double[] place = fit.open(knot, course.layout());
      if (spline.freeAxes(knot) > 0
          && fit.rowCount() > 0
          && (everywhere || fit.cost(place) > POOR * fit.rowCount())) {
        look(knot, course.layout(), Vectors.filled(fit.rowCount(), 1));
        if (placeAfresh(place, fit.descend(place) - 1)) {
          move(knot, place, unknowns);
        }
      }
    }
    return changed(course, Stream.of(unknowns));
  }

  /**
   * Returns the unknowns of other courses: one with every window on the one side of its neighbours
   * wherever it fits there, and one with all on the other. A course that is no different is left
   * out.
   *
   * @param nearest whether the mirror is that of the nearest neighbours, as where the others may be
   *     distrusted
   */
  List<double[]> sides(Course course, boolean nearest) {
    double[][] sides = {course.unknowns().clone(), course.unknowns().clone()};
    for (int knot = 0; knot < knots.movingCount(); knot++) {
      if (spline.freeAxes(knot) > 0) {
        offer(knot, course, CLEAR, nearest, sides);
      }
    }
    return changed(
        course, Arrays.equals(sides[0], sides[1]) ? Stream.of(sides[0]) : Arrays.stream(sides));
  }

  /**
   * Returns the unknowns of a course with a point that stands still in another place, if it fits
   * there about as well.
   */
  List<double[]> elsewhere(int knot, Course course) {
    double[] moved = course.unknowns().clone();
    fit.open(knot, course.layout());
    offer(knot, course, CLEAR + fit.rowCount(), false, new double[][] {moved, moved});
    return changed(course, Stream.of(moved));
  }

  private static List<double[]> changed(Course course, Stream<double[]> others) {
    return others.filter(other -> !Arrays.equals(other, course.unknowns())).toList();
  }

  private void offer(int knot, Course course, double slack, boolean nearest, double[][] sides) {
    double[] place = fit.open(knot, course.layout());
    if (fit.rowCount() == 0) {
      return;
    }
    double cost = fit.cost(place.clone());
    look(knot, course.layout(), fit.precisions(place, nearest));
    if (thickness
        > THICK
            * Math.sqrt(
                Points.squaredDistance(place, 0, plane.centre(), 0, dimension) + spread())) {
      return;
    }
    double height = plane.height(place, 0);
    plane.reflect(place, 0);
    fit.mirror(plane, neighbours);
    double[] fitted = place.clone();
    // Near the plane a window has one minimum, but the whole track may still have two.
    double[] image =
        fit.descend(fitted) < cost + slack && plane.height(fitted, 0) * height < 0 ? fitted : place;
    if ((image == fitted || fit.cost(place) < cost + slack)
        && plane.height(image, 0) * height < 0) {
      double[] side = sides[height < 0 ? 0 : 1];
      move(knot, image, side);
      mirrorVelocity(knot, plane, side);
    }
  }

  /** Returns the mean squared distance of the neighbours from their centre. */
  private double spread() {
    double[] centre = Points.centroid(neighbours, dimension);
    return Vectors.dot(neighbours, neighbours) * dimension / neighbours.length
        - Vectors.dot(centre, centre);
  }

  /** Returns the unknowns of a course with all that is free mirrored in a plane. */
  double[] mirrored(Course course, Plane mirror) {
    double[] unknowns = course.unknowns().clone();
    for (int knot = 0; knot < knots.count(); knot++) {
      double[] place = Points.select(course.layout().points(), dimension, knots.point(knot));
      mirror.reflect(place, 0);
      move(knot, place, unknowns);
      mirrorVelocity(knot, mirror, unknowns);
    }
    return unknowns;
  }

  private void move(int knot, double[] place, double[] unknowns) {
    for (int axis = 0; axis < dimension; axis++) {
      if (spline.column(knot, axis) >= 0) {
        unknowns[spline.column(knot, axis)] = place[axis];
      }
    }
  }

  private void mirrorVelocity(int knot, Plane mirror, double[] unknowns) {
    int[] axes =
        IntStream.range(0, knot < knots.movingCount() ? dimension : 0)
            .filter(axis -> spline.column(knot, axis) >= 0)
            .toArray();
    double along = 0;
    for (int axis : axes) {
      along += mirror.normal()[axis] * unknowns[spline.column(knot, axis) + 1];
    }
    for (int axis : axes) {
      unknowns[spline.column(knot, axis) + 1] -= 2 * along * mirror.normal()[axis];
    }
  }
}

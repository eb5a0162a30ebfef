package org.menger.refine.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;

/** The start for points that have distances to anchors alone: each is placed from its own. */
public final class Multilateration {
  /** Anchors this much thinner along an axis than along their widest tell little of it directly. */
  private static final double THIN = 0.01;

  /** Below this share, the spread is rounding. */
  private static final double FLAT = 1e-9;

  /**
   * A point's own offset is tried at so many values, which put its nearest anchor from nothing to
   * some tens of the anchors' spread away.
   */
  private static final int OFFSETS = 40;

  private static final double NEAREST = 0.02;
  private static final double GROWTH = 1.2;

  private Multilateration() {}

  /**
   * Returns a layout of a part in which every pair has an anchor at one end.
   *
   * @param owned for each point, how many offsets of its own its ranges have
   */
  public static double[] layout(Part part, int[] owned) {
    int dimension = part.dimension();
    Graph graph = part.network().graph();
    double[] points = new double[part.pointCount() * dimension];
    part.anchors().pin(points, dimension);
    boolean[] fixed = part.anchors().mask(part.pointCount());
    // Points that hear the same anchors, as most of a log's do, share the work on those.
    Map<List<Integer>, PrincipalAxes> known = new HashMap<>();
    for (int point = 0; point < fixed.length; point++) {
      if (!fixed[point] && graph.degree(point) > 0) {
        int[] heard = graph.neighbours(point);
        double[] anchors = Points.select(points, dimension, heard);
        double[] ranges = Points.select(part.network().lower(), 1, graph.pairsOf(point).toArray());
        PrincipalAxes axes =
            known.computeIfAbsent(
                Arrays.stream(heard).boxed().toList(), key -> PrincipalAxes.of(anchors, dimension));
        Points.place(
            owned[point] > 0
                ? placeWithOffset(anchors, ranges, axes)
                : place(anchors, ranges, axes),
            dimension,
            new int[] {point},
            points);
      }
    }
    return points;
  }

  /**
   * Returns the two places that some ranges give a point, on either side of the plane in which
   * their anchors lie best.
   */
  public static List<double[]> bothSides(double[] anchors, double[] ranges) {
    PrincipalAxes axes = PrincipalAxes.of(anchors, anchors.length / ranges.length);
    double[] place = place(anchors, ranges, axes, axes.centre().length - 1, FLAT);
    double[] image = place.clone();
    axes.bestPlane().reflect(image, 0);
    return List.of(place, image);
  }

  /** Returns the one of those places that meets the ranges better. */
  public static double[] place(double[] anchors, double[] ranges) {
    return Collections.min(
        bothSides(anchors, ranges),
        Comparator.comparingDouble(place -> Vectors.norm(errors(anchors, ranges, place))));
  }

  private static double[] errors(double[] anchors, double[] ranges, double[] place) {
    double[] errors = new double[ranges.length];
    Arrays.setAll(errors, at -> ranges[at] - Points.distance(anchors, at, place, 0, place.length));
    return errors;
  }

  /** Returns the place under whichever offset leaves the ranges' errors most nearly alike. */
  static double[] withOffset(double[] anchors, double[] ranges) {
    return placeWithOffset(
        anchors, ranges, PrincipalAxes.of(anchors, anchors.length / ranges.length));
  }

  private static double[] placeWithOffset(double[] anchors, double[] ranges, PrincipalAxes axes) {
    double shortest = Arrays.stream(ranges).min().orElseThrow();
    double spread = Math.sqrt(axes.spread(0) / ranges.length);
    double[] best = axes.centre();
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step < OFFSETS; step++) {
      double offset = shortest - NEAREST * Math.pow(GROWTH, step) * spread;
      double[] place =
          place(anchors, Arrays.stream(ranges).map(range -> range - offset).toArray(), axes);
      double[] errors = errors(anchors, ranges, place);
      double squares =
          Vectors.dot(errors, errors) - Math.pow(Vectors.sum(errors), 2) / errors.length;
      best = squares < least ? place : best;
      least = Math.min(least, squares);
    }
    return best;
  }

  /**
   * Differences of the squared ranges are linear in the place, which gives it along each axis that
   * the anchors span. Their mean gives the distance across the thinnest, where the lower side is
   * taken.
   */
  private static double[] place(double[] anchors, double[] ranges, PrincipalAxes axes) {
    return place(anchors, ranges, axes, axes.centre().length, THIN);
  }

  /**
   * The same, where only so many axes are taken directly, if the anchors' spread along them is
   * above a share of their widest.
   */
  private static double[] place(
      double[] anchors, double[] ranges, PrincipalAxes axes, int direct, double thin) {
    int dimension = axes.centre().length;
    double[] moments = new double[dimension];
    double squared = 0;
    for (int anchor = 0; anchor < ranges.length; anchor++) {
      double excess =
          Points.squaredDistance(anchors, anchor, axes.centre(), 0, dimension)
              - ranges[anchor] * ranges[anchor];
      squared -= excess / ranges.length;
      for (int axis = 0; axis < dimension; axis++) {
        moments[axis] += excess * (anchors[anchor * dimension + axis] - axes.centre()[axis]) / 2;
      }
    }
    double[] place = axes.centre().clone();
    for (int axis = 0; axis < dimension; axis++) {
      double[] direction = axes.axes().vector(axis);
      double along =
          axis < direct && axes.spread(axis) > thin * axes.spread(0)
              ? Vectors.dot(moments, direction) / axes.spread(axis)
              : -Math.copySign(Math.sqrt(Math.max(0, squared)), direction[dimension - 1]);
      Vectors.add(place, along, direction);
      squared -= along * along;
    }
    return place;
  }
}

package org.menger.analysis;

import java.util.function.IntPredicate;
import org.menger.core.internal.Points;
import org.menger.core.internal.PrincipalAxes;

/**
 * Decides whether the points that hold another lie in a plane, or a line, as far as noise can tell.
 * If they do, its mirror image fits as well.
 *
 * @param points the layout
 * @param dimension the number of coordinates of each point
 * @param noise the error of a typical distance, in the layout's units
 */
record Flatness(double[] points, int dimension, double noise) {
  /** Points are flat along an axis if their squares sum to less than this many variances. */
  private static final double FLAT = 2;

  /** A point is off a plane if its mirror image would be twice this many errors away. */
  private static final double OFF = 3;

  /** Near a plane, an error e in the distances shows as a height of about √e. */
  private static final double LEAST_HEIGHT = 1e-3;

  /** Returns whether the holders span all dimensions. */
  boolean spans(int[] holders) {
    return holders.length > dimension && !isFlat(axesOf(holders), dimension - 1);
  }

  /** Returns the test of whether a point lies off the flat that the holders span. */
  IntPredicate offTheSpanOf(int[] holders) {
    PrincipalAxes axes = axesOf(holders);
    if (!isFlat(axes, dimension - 1)) {
      return point -> false;
    }
    return point -> {
      double[] aligned = axes.align(Points.select(points, dimension, new int[] {point}));
      double squared = 0;
      for (int axis = 0; axis < dimension; axis++) {
        squared += isFlat(axes, axis) ? aligned[axis] * aligned[axis] : 0;
      }
      return Math.sqrt(squared) > Math.max(OFF * noise, LEAST_HEIGHT);
    };
  }

  private PrincipalAxes axesOf(int[] holders) {
    return PrincipalAxes.of(Points.select(points, dimension, holders), dimension);
  }

  private boolean isFlat(PrincipalAxes axes, int axis) {
    return axes.spread(axis) <= FLAT * noise * noise;
  }
}

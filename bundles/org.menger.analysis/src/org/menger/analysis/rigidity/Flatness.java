package org.menger.analysis.rigidity;

import java.util.function.IntPredicate;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.geometry.RigidMotion;

/**
 * Decides whether the points that hold another lie in a plane, or a line. If they do, its mirror
 * image fits as well.
 *
 * @param points the layout
 * @param dimension the number of coordinates of each point
 */
record Flatness(double[] points, int dimension) {
  /** Points are flat along an axis if their squares sum to less than this, which rounding does. */
  private static final double FLAT = 2e-12;

  /** Near a plane, an error e in the distances shows as a height of about √e. */
  private static final double LEAST_HEIGHT = 1e-3;

  /** Returns whether the holders span all dimensions. */
  boolean spans(int[] holders) {
    if (holders.length <= dimension) {
      return false;
    }
    // They do if their scatter less the threshold is positive definite, which elimination shows
    // cheaply.
    double[] chosen = Points.select(points, dimension, holders);
    double[] scatter = RigidMotion.crossProducts(chosen, chosen, dimension).data;
    for (int pivot = 0; pivot < dimension; pivot++) {
      double diagonal = scatter[pivot * dimension + pivot] - FLAT;
      if (diagonal <= 0) {
        return false;
      }
      for (int row = pivot + 1; row < dimension; row++) {
        for (int column = pivot + 1; column < dimension; column++) {
          scatter[row * dimension + column] -=
              scatter[row * dimension + pivot] * scatter[pivot * dimension + column] / diagonal;
        }
      }
    }
    return true;
  }

  /** Returns the test of whether a point lies off the flat that the holders span. */
  IntPredicate offTheSpanOf(int[] holders) {
    if (spans(holders)) {
      return point -> false;
    }
    PrincipalAxes axes = PrincipalAxes.of(Points.select(points, dimension, holders), dimension);
    return point -> {
      double[] aligned = axes.align(Points.select(points, dimension, new int[] {point}));
      double squared = 0;
      for (int axis = 0; axis < dimension; axis++) {
        squared += isFlat(axes, axis) ? aligned[axis] * aligned[axis] : 0;
      }
      return Math.sqrt(squared) > LEAST_HEIGHT;
    };
  }

  private boolean isFlat(PrincipalAxes axes, int axis) {
    return axes.spread(axis) <= FLAT;
  }
}

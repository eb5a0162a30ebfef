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
    if (firstOnesSpan(holders)) {
      return true;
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

  /**
   * Nearly always the first holders alone make a triangle or a tetrahedron that is far from flat.
   */
  private boolean firstOnesSpan(int[] holders) {
    if (dimension != 2 && dimension != 3) {
      return false;
    }
    double[] edges = {0, 0, 0, 0, 0, 0, 0, 0, 1};
    double squares = 0;
    for (int edge = 0; edge < dimension; edge++) {
      for (int axis = 0; axis < dimension; axis++) {
        edges[3 * edge + axis] =
            points[holders[edge + 1] * dimension + axis] - points[holders[0] * dimension + axis];
        squares += edges[3 * edge + axis] * edges[3 * edge + axis];
      }
    }
    double volume =
        edges[0] * (edges[4] * edges[8] - edges[5] * edges[7])
            - edges[1] * (edges[3] * edges[8] - edges[5] * edges[6])
            + edges[2] * (edges[3] * edges[7] - edges[4] * edges[6]);
    // The edges' least singular value is at least the volume over the others, and the scatter has a
    // quarter of its square.
    return volume * volume > 4 * FLAT * (dimension == 2 ? squares : squares * squares);
  }

  /** Returns the test of whether a point lies off the flat that the holders span. */
  IntPredicate offTheSpanOf(int[] holders) {
    if (spans(holders)) {
      return point -> false;
    }
    PrincipalAxes axes = PrincipalAxes.of(Points.select(points, dimension, holders), dimension);
    return point -> {
      double[] aligned = axes.align(Points.select(points, dimension, point));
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

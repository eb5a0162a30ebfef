package org.menger.core.internal.geometry;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.linear.Vectors;

/**
 * The directions in which points spread, widest first.
 *
 * @param centre the points' mean
 * @param axes unit directions, with the sum of squares along each
 */
public record PrincipalAxes(double[] centre, Eigenpairs axes) {
  /** Finds the axes of a layout. */
  public static PrincipalAxes of(double[] points, int dimension) {
    return new PrincipalAxes(
        Points.centroid(points, dimension),
        JavaAlgebra.INSTANCE.eigenpairs(RigidMotion.crossProducts(points, points, dimension)));
  }

  /** Finds the axes of points that have positive weights. */
  public static PrincipalAxes of(double[] points, double[] weights) {
    int dimension = points.length / weights.length;
    double total = Vectors.sum(weights);
    double[] centre = new double[dimension];
    for (int point = 0; point < weights.length; point++) {
      for (int axis = 0; axis < dimension; axis++) {
        centre[axis] += points[point * dimension + axis] * weights[point];
      }
    }
    Vectors.scale(centre, 1 / total);
    DMatrixRMaj scatter = new DMatrixRMaj(dimension, dimension);
    for (int row = 0; row < dimension; row++) {
      for (int column = 0; column <= row; column++) {
        double sum = 0;
        for (int point = 0; point < weights.length; point++) {
          sum +=
              weights[point]
                  * (points[point * dimension + row] - centre[row])
                  * (points[point * dimension + column] - centre[column]);
        }
        scatter.unsafe_set(row, column, sum);
        scatter.unsafe_set(column, row, sum);
      }
    }
    return new PrincipalAxes(centre, JavaAlgebra.INSTANCE.eigenpairs(scatter));
  }

  /** Returns the sum of squares along an axis. */
  public double spread(int axis) {
    return Math.max(0, axes.values()[axis]);
  }

  /** Returns a copy of a layout with the centre as its origin and these axes as its own. */
  public double[] align(double[] points) {
    double[] centred = points.clone();
    Points.shift(centred, -1, centre);
    return new RigidMotion(
            CommonOps_DDRM.transpose(axes.vectors(), null), new double[centre.length])
        .apply(centred);
  }

  /** Returns the plane through the centre that is normal to an axis. */
  public Plane across(int axis) {
    return new Plane(centre, axes.vector(axis));
  }

  /** Returns the plane in which the points lie best. */
  public Plane bestPlane() {
    return across(centre.length - 1);
  }
}

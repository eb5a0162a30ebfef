package org.menger.core.internal.geometry;

import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.JavaAlgebra;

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

  /** Reflects one point of a layout, in place, through the plane in which the points lie best. */
  public void reflect(double[] points, int point) {
    int dimension = centre.length;
    double[] normal = axes.vector(dimension - 1);
    double height = 0;
    for (int axis = 0; axis < dimension; axis++) {
      height += normal[axis] * (points[point * dimension + axis] - centre[axis]);
    }
    for (int axis = 0; axis < dimension; axis++) {
      points[point * dimension + axis] -= 2 * height * normal[axis];
    }
  }
}

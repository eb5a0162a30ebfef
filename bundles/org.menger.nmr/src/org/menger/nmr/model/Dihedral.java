package org.menger.nmr.model;

import java.util.Arrays;
import org.menger.core.internal.linear.Vectors;

/**
 * Four atoms of a {@link Topology}, and so the angle about the line between the middle two.
 *
 * @param first the index of the atom before the axis
 * @param second the start of the axis
 * @param third the end of the axis
 * @param fourth the atom after the axis
 */
public record Dihedral(int first, int second, int third, int fourth) {
  /**
   * Returns the angle in degrees, from -180 to 180 with IUPAC's sign, given x, y and z of each
   * atom.
   */
  public double degrees(double[] positions) {
    double[] before = step(positions, first, second);
    double[] axis = step(positions, second, third);
    double[] after = step(positions, third, fourth);
    double[] farNormal = cross(axis, after);
    return Math.toDegrees(
        Math.atan2(
            Math.sqrt(Vectors.dot(axis, axis)) * Vectors.dot(before, farNormal),
            Vectors.dot(cross(before, axis), farNormal)));
  }

  private static double[] step(double[] positions, int from, int to) {
    double[] step = new double[3];
    Arrays.setAll(step, axis -> positions[3 * to + axis] - positions[3 * from + axis]);
    return step;
  }

  private static double[] cross(double[] left, double[] right) {
    return new double[] {
      left[1] * right[2] - left[2] * right[1],
      left[2] * right[0] - left[0] * right[2],
      left[0] * right[1] - left[1] * right[0]
    };
  }
}

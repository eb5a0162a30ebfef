package org.menger.pdb.chemistry;

import java.util.Arrays;
import org.menger.core.internal.linear.Vectors;

/** The measures of four positions in space that change sign in a mirror. */
public final class Tetrad {
  private Tetrad() {}

  /** Returns the positions of some atoms, given x, y and z of each atom in turn. */
  public static double[][] positions(double[] all, int... atoms) {
    return Arrays.stream(atoms)
        .mapToObj(atom -> Arrays.copyOfRange(all, 3 * atom, 3 * atom + 3))
        .toArray(double[][]::new);
  }

  /** Returns the triple product of the arrows from the first position to the next three. */
  public static double volume(double[][] four) {
    return Vectors.dot(
        arrow(four[0], four[1]), cross(arrow(four[0], four[2]), arrow(four[0], four[3])));
  }

  /** Returns the torsion about the middle two positions, in degrees, with IUPAC's sign. */
  public static double torsion(double[][] four) {
    double[] first = arrow(four[0], four[1]);
    double[] middle = arrow(four[1], four[2]);
    double[] normal = cross(middle, arrow(four[2], four[3]));
    return Math.toDegrees(
        Math.atan2(
            Vectors.norm(middle) * Vectors.dot(first, normal),
            Vectors.dot(cross(first, middle), normal)));
  }

  private static double[] arrow(double[] from, double[] to) {
    return new double[] {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
  }

  private static double[] cross(double[] left, double[] right) {
    return new double[] {
      left[1] * right[2] - left[2] * right[1],
      left[2] * right[0] - left[0] * right[2],
      left[0] * right[1] - left[1] * right[0]
    };
  }
}

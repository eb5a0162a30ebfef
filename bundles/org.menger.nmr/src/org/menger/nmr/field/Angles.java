package org.menger.nmr.field;

/**
 * A set of dihedral angles, measured once for all the costs on them. The costs add their
 * derivatives by each angle, which are then spread over its atoms (Blondel and Karplus, "New
 * formulation for derivatives of torsion angles and improper torsion angles").
 */
final class Angles {
  /**
   * The numbers kept of each angle: its two normals, each scaled as its end's gradient, and two
   * projections.
   */
  private static final int KEPT = 8;

  /**
   * Where a soft bond angle opens towards a line, the torsion's gradient grows without bound and
   * would heat the dynamics. It is capped below this square of a normal, in Å⁴; a sound one has 2
   * to 5.
   */
  private static final double LEAST = 1;

  final double[] cosines;
  final double[] sines;
  final double[] slopes;
  private final int[] atoms;
  private final double[] frames;

  /** Takes four atoms for each angle. */
  Angles(int[] atoms) {
    this.atoms = atoms;
    int count = atoms.length / 4;
    cosines = new double[count];
    sines = new double[count];
    slopes = new double[count];
    frames = new double[KEPT * count];
  }

  /** Measures all angles, and clears their slopes. */
  void measure(double[] values) {
    for (int angle = 0; angle < slopes.length; angle++) {
      int first = atoms[4 * angle] * 3;
      int second = atoms[4 * angle + 1] * 3;
      int third = atoms[4 * angle + 2] * 3;
      int fourth = atoms[4 * angle + 3] * 3;
      double beforeX = values[second] - values[first];
      double beforeY = values[second + 1] - values[first + 1];
      double beforeZ = values[second + 2] - values[first + 2];
      double x = values[third] - values[second];
      double y = values[third + 1] - values[second + 1];
      double z = values[third + 2] - values[second + 2];
      double afterX = values[fourth] - values[third];
      double afterY = values[fourth + 1] - values[third + 1];
      double afterZ = values[fourth + 2] - values[third + 2];
      double nearX = beforeY * z - beforeZ * y;
      double nearY = beforeZ * x - beforeX * z;
      double nearZ = beforeX * y - beforeY * x;
      double farX = y * afterZ - z * afterY;
      double farY = z * afterX - x * afterZ;
      double farZ = x * afterY - y * afterX;
      double near = nearX * nearX + nearY * nearY + nearZ * nearZ + Pairs.TINY;
      double far = farX * farX + farY * farY + farZ * farZ + Pairs.TINY;
      double square = x * x + y * y + z * z + Pairs.TINY;
      double length = Math.sqrt(square);
      double norm = 1 / Math.sqrt(near * far);
      cosines[angle] = (nearX * farX + nearY * farY + nearZ * farZ) * norm;
      sines[angle] = (beforeX * farX + beforeY * farY + beforeZ * farZ) * length * norm;
      slopes[angle] = 0;
      int at = KEPT * angle;
      double nearScale = -length / Math.max(near, LEAST);
      double farScale = length / Math.max(far, LEAST);
      frames[at] = nearScale * nearX;
      frames[at + 1] = nearScale * nearY;
      frames[at + 2] = nearScale * nearZ;
      frames[at + 3] = farScale * farX;
      frames[at + 4] = farScale * farY;
      frames[at + 5] = farScale * farZ;
      frames[at + 6] = (beforeX * x + beforeY * y + beforeZ * z) / square;
      frames[at + 7] = (afterX * x + afterY * y + afterZ * z) / square;
    }
  }

  /** Adds the gradient that the slopes imply. */
  void spread(double[] gradient) {
    for (int angle = 0; angle < slopes.length; angle++) {
      double slope = slopes[angle];
      if (slope != 0) {
        int at = KEPT * angle;
        int first = atoms[4 * angle] * 3;
        int second = atoms[4 * angle + 1] * 3;
        int third = atoms[4 * angle + 2] * 3;
        int fourth = atoms[4 * angle + 3] * 3;
        for (int axis = 0; axis < 3; axis++) {
          double near = slope * frames[at + axis];
          double far = slope * frames[at + 3 + axis];
          double lever = frames[at + 7] * far - frames[at + 6] * near;
          gradient[first + axis] += near;
          gradient[second + axis] += lever - near;
          gradient[third + axis] -= lever + far;
          gradient[fourth + axis] += far;
        }
      }
    }
  }
}

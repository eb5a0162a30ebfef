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
   * Where a soft bond angle opens towards a line, the torsion loses its meaning and its gradient
   * grows without bound, which would heat the dynamics and stall a descent. So its costs fade below
   * this square of a normal, in Å⁴; a sound one among heavy atoms has 3 to 5.
   */
  private static final double LEAST = 2;

  final double[] cosines;
  final double[] sines;
  final double[] slopes;

  /** How much of its cost each angle has, from 0 at a straight bond angle to 1. */
  final double[] shares;

  /** The costs' derivatives by those shares. */
  final double[] byShares;

  private final int[] atoms;
  private final double[] frames;

  /** Takes four atoms for each angle. */
  Angles(int[] atoms) {
    this.atoms = atoms;
    int count = atoms.length / 4;
    cosines = new double[count];
    sines = new double[count];
    slopes = new double[count];
    shares = new double[count];
    byShares = new double[count];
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
      byShares[angle] = 0;
      shares[angle] = fade(near) * fade(far);
      int at = KEPT * angle;
      double nearScale = -length / near;
      double farScale = length / far;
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

  private static double fade(double square) {
    double rest = square < LEAST ? 1 - square / LEAST : 0;
    return 1 - rest * rest;
  }

  /** Adds a multiple of the gradient of the logarithm of one bond angle's fade. */
  private void spreadShare(double[] values, double[] gradient, int at, double factor) {
    int one = 3 * atoms[at];
    int middle = 3 * atoms[at + 1];
    int other = 3 * atoms[at + 2];
    // The normal's square follows from the three squared sides, as in Heron's formula.
    double first = Pairs.square(values, one, middle, false);
    double second = Pairs.square(values, other, middle, false);
    double product = (first + second - Pairs.square(values, one, other, false)) / 2;
    double square = first * second - product * product;
    if (square < LEAST && square > Pairs.TINY) {
      double slope = factor * 2 * (1 - square / LEAST) / (LEAST * fade(square));
      Pairs.stretch(values, gradient, one, middle, false, slope * (second - product));
      Pairs.stretch(values, gradient, other, middle, false, slope * (first - product));
      Pairs.stretch(values, gradient, one, other, false, slope * product);
    }
  }

  /** Adds a cost of one angle, given its slope and what it fades into, and returns it faded. */
  double add(int angle, double cost, double slope, double faded) {
    slopes[angle] += shares[angle] * slope;
    byShares[angle] += cost - faded;
    return faded + shares[angle] * (cost - faded);
  }

  /** Adds the gradient that the slopes imply. */
  void spread(double[] values, double[] gradient) {
    for (int angle = 0; angle < slopes.length; angle++) {
      if (shares[angle] < 1) {
        spreadShare(values, gradient, 4 * angle, byShares[angle] * shares[angle]);
        spreadShare(values, gradient, 4 * angle + 1, byShares[angle] * shares[angle]);
      }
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

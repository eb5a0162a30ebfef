package org.menger.nmr.field;

/**
 * What the inner loops over pairs of atoms share. Atoms are given by the index of their first
 * coordinate.
 */
final class Pairs {
  /** Keeps a squared distance that is divided by above zero. */
  static final double TINY = 1e-12;

  private Pairs() {}

  /** Adds a vector to an atom's gradient. */
  static void add(double[] gradient, int atom, double x, double y, double z) {
    gradient[atom] += x;
    gradient[atom + 1] += y;
    gradient[atom + 2] += z;
  }

  /** Adds a vector to one atom's gradient, and takes it from the other's. */
  static void push(double[] gradient, int one, int other, double x, double y, double z) {
    gradient[one] += x;
    gradient[one + 1] += y;
    gradient[one + 2] += z;
    gradient[other] -= x;
    gradient[other + 1] -= y;
    gradient[other + 2] -= z;
  }

  /** Returns the squared distance in three dimensions, or in four. */
  static double square(double[] values, int one, int other, boolean lifted) {
    double x = values[one] - values[other];
    double y = values[one + 1] - values[other + 1];
    double z = values[one + 2] - values[other + 2];
    double extra = lifted ? values[one + 3] - values[other + 3] : 0;
    return x * x + y * y + z * z + extra * extra;
  }

  /** Adds the gradient of a cost, given its derivative by the squared distance. */
  static void stretch(
      double[] values, double[] gradient, int one, int other, boolean lifted, double slope) {
    double factor = 2 * slope;
    push(
        gradient,
        one,
        other,
        factor * (values[one] - values[other]),
        factor * (values[one + 1] - values[other + 1]),
        factor * (values[one + 2] - values[other + 2]));
    if (lifted) {
      double extra = factor * (values[one + 3] - values[other + 3]);
      gradient[one + 3] += extra;
      gradient[other + 3] -= extra;
    }
  }

  /** Returns by how much a value is above a range, or below it if negative, without a branch. */
  static double excess(double value, double lower, double upper) {
    return value - (lower + upper + Math.abs(value - lower) - Math.abs(value - upper)) * 0.5;
  }

  /** Returns 1 for a negative value and otherwise 0, without a branch. */
  static long isNegative(double value) {
    return Double.doubleToRawLongBits(value) >>> (Long.SIZE - 1);
  }
}

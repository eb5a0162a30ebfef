package org.menger.analysis.live;

/**
 * How the readings err and the tag moves. Errors follow Student's law with four degrees of freedom.
 * A share of those that are too long have the width of a blocked path. The acceleration is white
 * noise.
 *
 * @param length the length at which the widths hold
 * @param acceleration by how much the variance of a level component of the velocity grows in a
 *     second
 * @param vertical the same for the third axis
 */
public record Noise(
    Width open,
    Width blocked,
    double blockedShare,
    double length,
    double acceleration,
    double vertical) {
  private static final double DEGREES = 4;

  /** A width stops shrinking at this share of the length. */
  private static final double SHORTEST = 0.1;

  /** The width of some errors, and the power of the length with which it grows. */
  public record Width(double size, double growth) {}

  /** Returns the same width for all errors. */
  static Noise even(double size, double length) {
    return new Noise(new Width(size, 0), new Width(size, 0), 0, length, Double.NaN, Double.NaN);
  }

  /**
   * Returns a law for radios of which nothing is known: one path in twelve is blocked, by 40
   * widths.
   */
  static Noise usual(double size, double length) {
    return new Noise(
        new Width(size, 0), new Width(40 * size, 0), 0.004, length, Double.NaN, Double.NaN);
  }

  /** Returns the width for an open path. */
  double width(double range) {
    return at(open, range);
  }

  private double at(Width width, double range) {
    return width.growth == 0
        ? width.size
        : width.size
            * Math.pow(range * range / (length * length) + SHORTEST * SHORTEST, width.growth / 2);
  }

  /**
   * Returns the variance of the path that an error suggests, given what the prediction adds to it.
   */
  double variance(double error, double range, double added) {
    double near = Math.pow(width(range), 2);
    if (error <= 0 || blockedShare == 0) {
      return near;
    }
    double far = Math.pow(at(blocked, range), 2);
    double odds =
        blockedShare
            * density(error * error / (far + added))
            / ((1 - blockedShare) * density(error * error / (near + added)) + Double.MIN_NORMAL);
    double chance = 1 - 1 / (1 + odds);
    return 1 / (chance / far + (1 - chance) / near);
  }

  /** Returns how much an error counts in reweighted least squares, given its square in widths. */
  static double trust(double square) {
    return (DEGREES + 1) / (DEGREES + square);
  }

  /** Returns the density of an error over its value at 0. */
  double likelihood(double error, double range) {
    double own = density(Math.pow(error / width(range), 2));
    return error <= 0 || blockedShare == 0
        ? own
        : (1 - blockedShare) * own
            + blockedShare * density(Math.pow(error / at(blocked, range), 2));
  }

  /** Returns the integral of that, but for a constant factor. */
  double breadth(double range) {
    return (2 - blockedShare) * width(range)
        + (blockedShare == 0 ? 0 : blockedShare * at(blocked, range));
  }

  private static double density(double square) {
    double base = 1 + square / DEGREES;
    return 1 / (base * base * Math.sqrt(base));
  }

  double acceleration(int axis) {
    return axis < 2 ? acceleration : vertical;
  }

  Noise moving(double other) {
    return new Noise(open, blocked, blockedShare, length, other, other);
  }

  /** Returns this with the widths and the accelerations multiplied. */
  Noise scaled(double widths, double accelerations) {
    return new Noise(
        new Width(widths * open.size, open.growth),
        new Width(widths * blocked.size, blocked.growth),
        blockedShare,
        length,
        accelerations * acceleration,
        accelerations * vertical);
  }

  /** Returns the variance that a coordinate gains in a time without readings. */
  double drift(double seconds) {
    return acceleration * seconds * seconds * seconds / 3;
  }
}

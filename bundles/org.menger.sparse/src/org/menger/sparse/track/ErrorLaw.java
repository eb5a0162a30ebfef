package org.menger.sparse.track;

import org.menger.core.internal.linear.Vectors;
import org.menger.refine.objective.Tails;

/**
 * The distribution of the readings' errors. An open path has normal errors, or Student's with four
 * degrees of freedom, whose width may grow with the range. Where paths may be blocked, a reading
 * that is too long comes from a mixture of that and a wider one.
 *
 * @param open the width for an open path
 * @param blocked that for a blocked one
 * @param blockedShare the wider one's share of the density just above 0; none unless paths may be
 *     blocked
 * @param heavy whether the errors are Student's
 */
public record ErrorLaw(Width open, Width blocked, double blockedShare, boolean heavy) {
  /**
   * Exact readings are taken to have this noise, which keeps their equations within reach of
   * rounding.
   */
  private static final double LEAST_SIZE = 1e-6;

  private static final double DEGREES = 4;

  /**
   * Blocked paths are at first this many times wider than open ones, and in the end between the
   * next two. With an offset, a fit could otherwise put all errors on the long side and make the
   * short one a wall.
   */
  private static final double FIRST_RATIO = 4;

  private static final double LEAST_RATIO = 2;
  private static final double MOST_RATIO = 50;

  /** However few paths are blocked, a long reading stays likelier than a short one. */
  private static final double LEAST_SHARE = 1e-3;

  /** Errors stop shrinking at this share of a typical range. */
  private static final double SHORTEST = 0.1;

  /** A growth has a normal prior of this deviation around 0. */
  private static final double GROWTH_PRIOR = 0.25;

  private static final int ROUNDS = 6;

  /**
   * The width of some errors.
   *
   * @param size that for a range of length 1 and weight 1
   * @param growth the power of the length with which it grows, from 0 to 1
   */
  public record Width(double size, double growth) {
    /** Returns the width at the {@link #logLength} of a range. */
    public double at(double logLength) {
      return growth == 0 ? size : size * Math.exp(growth * logLength);
    }

    private double distance(Width other) {
      return Math.abs(Math.log(size / other.size)) + Math.abs(growth - other.growth) / 2;
    }
  }

  /** Returns the law to start from. */
  static ErrorLaw first(Width open, Tails tails) {
    return tails.isOneSided()
        ? new ErrorLaw(open, new Width(FIRST_RATIO * open.size, open.growth), 1, true)
        : new ErrorLaw(open, open, 0, tails != Tails.NORMAL);
  }

  /** Returns the logarithm of a range, which levels off for short ones. */
  public static double logLength(double length) {
    return Math.log(length * length + SHORTEST * SHORTEST) / 2;
  }

  /** Returns the width of an open path at a typical range. */
  public double size() {
    return open.size;
  }

  /**
   * Returns the cost of an error, given the reciprocals of its two widths. It is positive if its
   * reading is too long.
   */
  public double cost(double error, double ofOpen, double ofBlocked) {
    double square = error * ofOpen * error * ofOpen;
    if (blockedShare == 0 || error <= 0) {
      return heavy ? (DEGREES + 1) * Math.log(1 + square / DEGREES) : square;
    }
    return -2
        * Math.log(
            (1 - blockedShare) * density(error * ofOpen)
                + blockedShare * density(error * ofBlocked));
  }

  /** Returns the weight of such an error's square in a step of reweighted least squares. */
  public double precision(double error, double ofOpen, double ofBlocked) {
    double own = trust(error * ofOpen) * ofOpen * ofOpen;
    if (blockedShare == 0 || error <= 0) {
      return own;
    }
    return own
        + chanceOfBlock(error, ofOpen, ofBlocked)
            * (trust(error * ofBlocked) * ofBlocked * ofBlocked - own);
  }

  /** Returns the chance that such an error is that of a blocked path. */
  double chanceOfBlock(double error, double ofOpen, double ofBlocked) {
    double wide = error > 0 ? blockedShare * density(error * ofBlocked) : 0;
    return wide == 0 ? 0 : wide / (wide + (1 - blockedShare) * density(error * ofOpen));
  }

  private static double density(double widths) {
    double base = 1 + widths * widths / DEGREES;
    return 1 / (base * base * Math.sqrt(base));
  }

  private double trust(double widths) {
    return heavy ? (DEGREES + 1) / (DEGREES + widths * widths) : 1;
  }

  /** Returns by how much those weights overstate what the readings tell. */
  public double overstatement() {
    return heavy ? (DEGREES + 3) / (DEGREES + 1) : 1;
  }

  /** Returns about by what share the widths of another law differ. */
  double distance(ErrorLaw other) {
    return Math.max(open.distance(other.open), blockedShare * blocked.distance(other.blocked));
  }

  /**
   * Returns the likeliest such law for some errors, by expectation and maximization from this one.
   *
   * @param errors by how much each reading is too long
   * @param logs the {@link #logLength} of each one's range
   * @param grows whether the growth is learned too
   */
  ErrorLaw learn(double[] errors, double[] logs, boolean grows) {
    double middle = Vectors.sum(logs) / logs.length;
    ErrorLaw law = this;
    for (int round = 0; round < ROUNDS; round++) {
      law = law.improved(errors, logs, middle, grows);
    }
    return law;
  }

  private ErrorLaw improved(double[] errors, double[] logs, double middle, boolean grows) {
    Tally ofOpen = new Tally();
    Tally ofBlocked = new Tally();
    double found = 0;
    for (int at = 0; at < errors.length; at++) {
      double narrow = 1 / open.at(logs[at]);
      double wide = 1 / blocked.at(logs[at]);
      double chance = chanceOfBlock(errors[at], narrow, wide);
      double expected = blockedShare / wide / (blockedShare / wide + (2 - blockedShare) / narrow);
      double aside = grows ? logs[at] - middle : 0;
      ofOpen.add(
          (1 - chance) * trust(errors[at] * narrow) * Math.pow(errors[at] * narrow, 2),
          1 - expected,
          aside);
      ofBlocked.add(
          chance * trust(errors[at] * wide) * Math.pow(errors[at] * wide, 2), expected, aside);
      found += chance;
    }
    // Slightly blocked paths grow commoner with the range, and would pass for open ones with a
    // scale.
    Width first = ofOpen.next(open, middle, grows && blockedShare == 0);
    if (blockedShare == 0) {
      return new ErrorLaw(first, first, 0, heavy);
    }
    Width second = ofBlocked.next(blocked, middle, grows);
    double size = Math.max(second.size, LEAST_RATIO * first.size);
    return new ErrorLaw(
        new Width(Math.max(first.size, size / MOST_RATIO), first.growth),
        new Width(size, second.growth),
        Math.max(
            LEAST_SHARE, Math.min(1, blockedShare * found / ofBlocked.count * blocked.size / size)),
        true);
  }

  /**
   * The squares of the errors that are put down to one width, beside how many the law expects of
   * it.
   */
  private static final class Tally {
    private double squares;
    private double count;
    private double squaresByLength;
    private double countByLength;
    private double leverage;

    void add(double square, double expected, double aside) {
      squares += square;
      count += expected;
      squaresByLength += square * aside;
      countByLength += expected * aside;
      leverage += expected * aside * aside;
    }

    /** Scales a width to the squares, and takes a step of Fisher's scoring on its growth. */
    Width next(Width old, double middle, boolean grows) {
      double mean = Math.max(Double.MIN_NORMAL, squares / count);
      double prior = 1 / (GROWTH_PRIOR * GROWTH_PRIOR);
      double step =
          (squaresByLength / mean - countByLength - prior * old.growth) / (2 * leverage + prior);
      double growth = grows ? Math.max(0, Math.min(1, old.growth + step)) : old.growth;
      double size =
          old.size
              * Math.sqrt(mean)
              * Math.exp((old.growth - growth) * (middle + countByLength / count));
      return new Width(Math.max(LEAST_SIZE, size), growth);
    }
  }
}

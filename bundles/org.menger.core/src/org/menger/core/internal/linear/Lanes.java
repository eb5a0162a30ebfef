package org.menger.core.internal.linear;

import java.util.Arrays;

/**
 * Loops over the first entries of work arrays. Java 17 turns a loop into vector instructions only
 * if it is short and uses the same index in every array, so each of these does one thing.
 */
public final class Lanes {
  private Lanes() {}

  /** Sets the norms of vectors that are given axis by axis. */
  public static void norms(double[][] axes, int count, double[] norms) {
    if (axes.length == 2) {
      norms(axes[0], axes[1], count, norms);
    } else if (axes.length == 3) {
      norms(axes[0], axes[1], axes[2], count, norms);
    } else {
      Arrays.fill(norms, 0, count, 0);
      for (double[] axis : axes) {
        addProducts(norms, axis, axis, count);
      }
      takeRoots(norms, count);
    }
  }

  private static void norms(double[] x, double[] y, int count, double[] norms) {
    for (int at = 0; at < count; at++) {
      norms[at] = Math.sqrt(x[at] * x[at] + y[at] * y[at]);
    }
  }

  private static void norms(double[] x, double[] y, double[] z, int count, double[] norms) {
    for (int at = 0; at < count; at++) {
      norms[at] = Math.sqrt(x[at] * x[at] + y[at] * y[at] + z[at] * z[at]);
    }
  }

  private static void takeRoots(double[] values, int count) {
    for (int at = 0; at < count; at++) {
      values[at] = Math.sqrt(values[at]);
    }
  }

  /** Adds the entrywise product to the target. */
  public static void addProducts(double[] target, double[] left, double[] right, int count) {
    for (int at = 0; at < count; at++) {
      target[at] += left[at] * right[at];
    }
  }

  /** Sets the target, which may be either operand, to the entrywise product. */
  public static void multiply(double[] target, double[] left, double[] right, int count) {
    for (int at = 0; at < count; at++) {
      target[at] = left[at] * right[at];
    }
  }

  /** Sets the target to the entries less a constant. */
  public static void subtract(double[] target, double[] values, double constant, int count) {
    for (int at = 0; at < count; at++) {
      target[at] = values[at] - constant;
    }
  }

  /** Sets a range of the target, which may be either operand, to base + factor × vector. */
  public static void combine(
      double[] target, double[] base, double factor, double[] vector, int from, int to) {
    for (int at = from; at < to; at++) {
      target[at] = base[at] + factor * vector[at];
    }
  }

  /** Returns the inner product over a range. Four partial sums hide the latency of addition. */
  public static double dot(double[] left, double[] right, int from, int to) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int at = from;
    for (; at < to - 3; at += 4) {
      first += left[at] * right[at];
      second += left[at + 1] * right[at + 1];
      third += left[at + 2] * right[at + 2];
      fourth += left[at + 3] * right[at + 3];
    }
    for (; at < to; at++) {
      first += left[at] * right[at];
    }
    return (first + second) + (third + fourth);
  }
}

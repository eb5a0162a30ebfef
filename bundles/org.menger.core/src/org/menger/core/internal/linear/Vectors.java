package org.menger.core.internal.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Vector arithmetic, written so that the JIT compiler pipelines or vectorizes it. */
public final class Vectors {
  private Vectors() {}

  /** Returns the inner product. Four partial sums hide the latency of addition. */
  public static double dot(double[] left, double[] right) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int at = 0;
    for (; at < left.length - 3; at += 4) {
      first += left[at] * right[at];
      second += left[at + 1] * right[at + 1];
      third += left[at + 2] * right[at + 2];
      fourth += left[at + 3] * right[at + 3];
    }
    for (; at < left.length; at++) {
      first += left[at] * right[at];
    }
    return (first + second) + (third + fourth);
  }

  /** Returns the Euclidean norm. */
  public static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  /** Adds a multiple of a vector to the target, in place. */
  public static void add(double[] target, double factor, double[] vector) {
    for (int at = 0; at < target.length; at++) {
      target[at] += factor * vector[at];
    }
  }

  /** Sets the target, which may be either operand, to base + factor × vector. */
  public static void combine(double[] target, double[] base, double factor, double[] vector) {
    for (int at = 0; at < target.length; at++) {
      target[at] = base[at] + factor * vector[at];
    }
  }

  /** Multiplies a vector in place. */
  public static void scale(double[] vector, double factor) {
    for (int at = 0; at < vector.length; at++) {
      vector[at] *= factor;
    }
  }

  /** Returns a multiple of a vector. */
  public static double[] scaled(double[] vector, double factor) {
    double[] scaled = vector.clone();
    scale(scaled, factor);
    return scaled;
  }

  /** Returns the entrywise product. */
  public static double[] times(double[] left, double[] right) {
    double[] product = new double[left.length];
    for (int at = 0; at < product.length; at++) {
      product[at] = left[at] * right[at];
    }
    return product;
  }

  /** Returns a vector of equal entries. */
  public static double[] filled(int length, double value) {
    double[] vector = new double[length];
    Arrays.fill(vector, value);
    return vector;
  }

  /** Returns the sum of the entries. */
  public static double sum(double[] vector) {
    double sum = 0;
    for (double entry : vector) {
      sum += entry;
    }
    return sum;
  }

  /** Returns the index of the first largest entry. */
  public static int indexOfLargest(double[] vector) {
    int best = 0;
    for (int at = 1; at < vector.length; at++) {
      if (vector[at] > vector[best]) {
        best = at;
      }
    }
    return best;
  }

  /** Returns the indices whose value exceeds a threshold, largest value first. */
  public static int[] indicesAbove(double[] values, double threshold) {
    return IntStream.range(0, values.length)
        .filter(index -> values[index] > threshold)
        .boxed()
        .sorted((left, right) -> Double.compare(values[right], values[left]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}

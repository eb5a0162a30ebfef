package org.menger.core.internal.linear;

import java.util.Arrays;
import org.menger.core.internal.collections.IntList;

/** Vector arithmetic, written so that the JIT compiler pipelines or vectorizes it. */
public final class Vectors {
  private Vectors() {}

  /** Returns the inner product. */
  public static double dot(double[] left, double[] right) {
    return Lanes.dot(left, right, 0, left.length);
  }

  /** Returns the Euclidean norm. */
  public static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  /** Adds a multiple of a vector to the target, in place. */
  public static void add(double[] target, double factor, double[] vector) {
    combine(target, target, factor, vector);
  }

  /** Sets the target, which may be either operand, to base + factor × vector. */
  public static void combine(double[] target, double[] base, double factor, double[] vector) {
    Lanes.combine(target, base, factor, vector, 0, target.length);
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
    Lanes.multiply(product, left, right, product.length);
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
    IntList above = new IntList();
    for (int index = 0; index < values.length; index++) {
      if (values[index] > threshold) {
        above.add(index);
      }
    }
    int[] order = above.toArray();
    int[] merged = new int[order.length];
    for (int size = 1; size < order.length; size *= 2) {
      for (int from = 0; from < order.length; from += 2 * size) {
        merge(
            values,
            order,
            from,
            Math.min(order.length, from + size),
            Math.min(order.length, from + 2 * size),
            merged);
      }
      int[] spare = order;
      order = merged;
      merged = spare;
    }
    return order;
  }

  /** Java sorts indices by a key only as boxed numbers, which takes several times as long. */
  private static void merge(
      double[] values, int[] order, int from, int middle, int to, int[] merged) {
    for (int at = from, left = from, right = middle; at < to; at++) {
      merged[at] =
          right == to || left < middle && values[order[left]] >= values[order[right]]
              ? order[left++]
              : order[right++];
    }
  }
}

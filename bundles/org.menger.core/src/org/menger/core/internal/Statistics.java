package org.menger.core.internal;

import java.util.function.IntToDoubleFunction;

/** The few statistical functions that noise estimates and tests of residuals need. */
public final class Statistics {
  /** Quantiles of more values than this come from an evenly spread sample, good to about 1%. */
  private static final int SAMPLE = 1 << 14;

  private Statistics() {}

  /**
   * Returns the value below which the given share lies, skipping NaNs; 0 if there are no values.
   */
  public static double quantile(int count, IntToDoubleFunction value, double share) {
    double[] sample = new double[Math.min(count, SAMPLE)];
    int size = 0;
    for (int index = 0; index < sample.length; index++) {
      sample[size] = value.applyAsDouble((int) ((long) index * count / sample.length));
      size += Double.isNaN(sample[size]) ? 0 : 1;
    }
    return size == 0 ? 0 : select(sample, size, Math.min(size - 1, (int) (share * size)));
  }

  /** Returns the median. */
  public static double median(double[] values) {
    return quantile(values.length, index -> values[index], 0.5);
  }

  /** Returns the standard normal quantile, within 1% up to 0.999 (Tukey's lambda form). */
  public static double normalQuantile(double probability) {
    return 4.91 * (Math.pow(probability, 0.14) - Math.pow(1 - probability, 0.14));
  }

  /** Returns the normal score of a chi-squared value (Wilson and Hilferty's cube root). */
  public static double chiSquaredScore(double value, double degrees) {
    double variance = 2 / (9 * degrees);
    return (Math.cbrt(value / degrees) - 1 + variance) / Math.sqrt(variance);
  }

  /**
   * Returns the value that Student's t exceeds in size with a small chance, by the normal tail's
   * asymptotic form and Wallace's transformation.
   */
  public static double tailThreshold(double chance, long degrees) {
    double twiceLog = -2 * Math.log(chance);
    double squared = twiceLog - Math.log(Math.PI / 2 * twiceLog);
    double freedom = Math.max(1, degrees);
    return Math.sqrt(freedom * Math.expm1(squared * freedom / Math.pow(freedom - 0.25, 2)));
  }

  /** Returns about the largest of this many standard normal values. */
  public static double expectedExtreme(long count) {
    return Math.sqrt(2 * Math.log(Math.max(2, count)));
  }

  /** Hoare's selection of the value with the given rank; it reorders the array. */
  private static double select(double[] values, int size, int rank) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      double pivot = values[rank];
      int left = low;
      int right = high;
      while (left <= right) {
        while (values[left] < pivot) {
          left++;
        }
        while (values[right] > pivot) {
          right--;
        }
        if (left <= right) {
          double swapped = values[left];
          values[left++] = values[right];
          values[right--] = swapped;
        }
      }
      low = right < rank ? left : low;
      high = rank < left ? right : high;
    }
    return values[rank];
  }
}

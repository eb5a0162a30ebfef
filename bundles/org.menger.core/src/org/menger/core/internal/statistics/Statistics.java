package org.menger.core.internal.statistics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.util.KthSelector;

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
    return size == 0
        ? 0
        : new KthSelector()
            .select(
                size < sample.length ? Arrays.copyOf(sample, size) : sample,
                null,
                Math.min(size - 1, (int) (share * size)));
  }

  /** Returns the median. */
  public static double median(double[] values) {
    return quantile(values.length, index -> values[index], 0.5);
  }

  /** Returns the standard normal quantile. */
  public static double normalQuantile(double probability) {
    return new NormalDistribution().inverseCumulativeProbability(probability);
  }

  /** Returns the normal score of a chi-squared value (Wilson and Hilferty's cube root). */
  public static double chiSquaredScore(double value, double degrees) {
    double variance = 2 / (9 * degrees);
    return (Math.cbrt(value / degrees) - 1 + variance) / Math.sqrt(variance);
  }

  /** Returns the value that a standard normal variable exceeds in size with a given chance. */
  public static double tailThreshold(double chance) {
    return -normalQuantile(chance / 2);
  }

  /** Returns the same for Student's t, where the noise was estimated with so many degrees. */
  public static double tailThreshold(double chance, long degrees) {
    return -new TDistribution(Math.max(1, degrees)).inverseCumulativeProbability(chance / 2);
  }

  /** Returns about the largest of this many standard normal values. */
  public static double expectedExtreme(long count) {
    return Math.sqrt(2 * Math.log(Math.max(2, count)));
  }
}

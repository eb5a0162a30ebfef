package org.menger.core.internal.statistics;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.menger.core.internal.linear.Vectors;

/**
 * The least-squares fit to some lengths that never falls as their values rise, by pooling adjacent
 * violators. Tied values are free to part, which is Kruskal's primary approach. It keeps work
 * arrays, and so serves one thread.
 */
public final class MonotoneFit {
  private final int[] order;

  /** Where each run of equal values ends in that order. */
  private final int[] tieEnds;

  private final long[] keys;
  private final double[] means;
  private final double[] masses;
  private final int[] ends;

  /** Prepares for items with these values, none of which is negative. */
  public MonotoneFit(double[] values) {
    order = IntStream.range(0, values.length).toArray();
    keys = new long[values.length];
    sortByLength(values, 0, values.length);
    // The bits that made room for the indices decide among the values that agree in all others.
    int shift = Long.SIZE - Long.numberOfLeadingZeros(indexMask());
    for (int from = 0, to = 1; to <= values.length; to++) {
      if (to == values.length || keys[to] >>> shift != keys[from] >>> shift) {
        sort(
            from,
            to,
            item -> bits(values[item]) << shift & Long.MAX_VALUE >>> Long.SIZE - 1 - 2 * shift);
        from = to;
      }
    }
    tieEnds =
        IntStream.rangeClosed(1, values.length)
            .filter(end -> end == values.length || values[order[end]] > values[order[end - 1]])
            .toArray();
    means = new double[values.length];
    masses = new double[values.length];
    ends = new int[values.length];
  }

  private MonotoneFit(MonotoneFit same) {
    order = same.order.clone();
    tieEnds = same.tieEnds;
    keys = new long[order.length];
    means = new double[order.length];
    masses = new double[order.length];
    ends = new int[order.length];
  }

  /** Returns an instance for another thread, without sorting again. */
  public MonotoneFit copy() {
    return new MonotoneFit(this);
  }

  /** Returns how many different values there are. */
  public int levelCount() {
    return tieEnds.length;
  }

  /** Returns each item's rank as a share from 0 to 1. Tied items have their mean rank. */
  public double[] ranks() {
    double[] ranks = new double[order.length];
    for (int level = 0, start = 0; level < tieEnds.length; start = tieEnds[level++]) {
      for (int at = start; at < tieEnds[level]; at++) {
        ranks[order[at]] = (start + tieEnds[level]) / (2.0 * order.length);
      }
    }
    return ranks;
  }

  /** Returns the fit to lengths that all weigh the same. */
  public double[] fit(double[] lengths) {
    double[] fitted = new double[lengths.length];
    fit(lengths, Vectors.filled(lengths.length, 1), fitted);
    return fitted;
  }

  /** Sets the fit to lengths, whose squared errors are multiplied by the given positive weights. */
  public void fit(double[] lengths, double[] weights, double[] fitted) {
    for (int level = 0, start = 0; level < tieEnds.length; start = tieEnds[level++]) {
      if (tieEnds[level] > start + 1) {
        sortByLength(lengths, start, tieEnds[level]);
      }
    }
    int pools = 0;
    for (int at = 0; at < order.length; at++) {
      double mean = lengths[order[at]];
      double mass = weights[order[at]];
      for (; pools > 0 && means[pools - 1] > mean; pools--) {
        mean = (mean * mass + means[pools - 1] * masses[pools - 1]) / (mass + masses[pools - 1]);
        mass += masses[pools - 1];
      }
      means[pools] = mean;
      masses[pools] = mass;
      ends[pools++] = at + 1;
    }
    for (int pool = 0, at = 0; pool < pools; pool++) {
      for (; at < ends[pool]; at++) {
        fitted[order[at]] = means[pool];
      }
    }
  }

  /**
   * The bits of lengths sort as the lengths do, and the last of them make room for the item's
   * index.
   */
  private void sortByLength(double[] lengths, int from, int to) {
    sort(from, to, item -> bits(lengths[item]));
  }

  private static long bits(double length) {
    return Double.doubleToRawLongBits(length + 0.0);
  }

  private long indexMask() {
    return 2L * Integer.highestOneBit(order.length) - 1;
  }

  private void sort(int from, int to, IntToLongFunction key) {
    long index = indexMask();
    for (int at = from; at < to; at++) {
      keys[at] = key.applyAsLong(order[at]) & ~index | order[at];
    }
    Arrays.sort(keys, from, to);
    for (int at = from; at < to; at++) {
      order[at] = (int) (keys[at] & index);
    }
  }
}

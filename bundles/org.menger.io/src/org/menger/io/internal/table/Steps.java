package org.menger.io.internal.table;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.collections.LongIndex;

/**
 * One device's times and their points, in the order in which they came. The times lie a window or
 * more apart, and each gathers the readings near it.
 */
final class Steps {
  private final double window;
  private final IntList points = new IntList();
  private double[] times = new double[16];

  /**
   * With a window: for each time, the number of its readings and the sum of their lags behind it.
   */
  private int[] counts = new int[16];

  private double[] lags = new double[16];
  private int latest = -1;

  /** Each step under the number of its window. It is filled only when a log leaves its order. */
  private LongIndex index = new LongIndex();

  private final IntList indexed = new IntList();
  private int covered;

  Steps(double window) {
    this.window = window;
  }

  int size() {
    return points.size();
  }

  int point(int step) {
    return points.get(step);
  }

  double time(int step) {
    return times[step];
  }

  DoubleStream times() {
    return Arrays.stream(times, 0, size());
  }

  /** Returns by how much the mean time of a step's readings lies after its time. */
  double lag(int step) {
    return window > 0 ? lags[step] / counts[step] : 0;
  }

  /** Returns the point that takes a reading at a time, or -1 if there is none yet. */
  int join(double time) {
    int step = latest < 0 || time >= times[latest] ? latest : search(time);
    if (step < 0 || !isNear(step, time)) {
      return -1;
    }
    if (window > 0) {
      counts[step]++;
      lags[step] += time - times[step];
    }
    return points.get(step);
  }

  private int search(double time) {
    for (; covered < size(); covered++) {
      if (index.numberOf(key(times[covered])) == indexed.size()) {
        indexed.add(covered);
      }
    }
    long key = key(time);
    for (long near = key - 1; near <= key + 1; near++) {
      int number = index.find(near);
      if (number >= 0 && isNear(indexed.get(number), time)) {
        return indexed.get(number);
      }
    }
    return -1;
  }

  /** A window below the precision of a time is none. */
  private long key(double time) {
    return window > Math.ulp(time)
        ? (long) Math.floor(time / window)
        : Double.doubleToLongBits(time);
  }

  private boolean isNear(int step, double time) {
    return Math.abs(times[step] - time) < Math.max(window, Double.MIN_VALUE);
  }

  void add(double time, int point) {
    int step = size();
    if (step == times.length) {
      times = Arrays.copyOf(times, 2 * step);
      counts = window > 0 ? Arrays.copyOf(counts, 2 * step) : counts;
      lags = window > 0 ? Arrays.copyOf(lags, 2 * step) : lags;
    }
    times[step] = time;
    points.add(point);
    if (window > 0) {
      counts[step] = 1;
    }
    latest = latest < 0 || time > times[latest] ? step : latest;
  }

  /** Adds a span to the times that pass a test. */
  void delay(DoublePredicate test, double span) {
    for (int step = 0; step < size(); step++) {
      times[step] += test.test(times[step]) ? span : 0;
    }
    index = new LongIndex();
    indexed.clear();
    covered = 0;
  }

  /** Returns the steps in the order of time. */
  int[] inOrder() {
    double[] sorted = Arrays.copyOf(times, size());
    Arrays.sort(sorted);
    int[] order = new int[size()];
    for (int step = 0; step < size(); step++) {
      order[sorted[step] == times[step] ? step : Arrays.binarySearch(sorted, times[step])] = step;
    }
    return order;
  }
}

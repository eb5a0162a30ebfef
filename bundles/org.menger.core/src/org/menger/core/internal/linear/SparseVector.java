package org.menger.core.internal.linear;

import java.util.Arrays;

/**
 * A few entries of a long vector, in the order of their columns. It is meant to be filled again and
 * again.
 */
public final class SparseVector {
  int[] columns = new int[16];
  double[] entries = new double[16];
  int count;

  /** Removes all entries, and returns this. */
  public SparseVector clear() {
    count = 0;
    return this;
  }

  /**
   * Sets the entry of a column that has none yet, and returns this. A negative column is passed
   * over.
   */
  public SparseVector put(int column, double entry) {
    if (column < 0) {
      return this;
    }
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      entries = Arrays.copyOf(entries, 2 * count);
    }
    int at = count++;
    for (; at > 0 && columns[at - 1] > column; at--) {
      columns[at] = columns[at - 1];
      entries[at] = entries[at - 1];
    }
    columns[at] = column;
    entries[at] = entry;
    return this;
  }

  /** Does as {@link #put} for a column and the next. */
  public SparseVector putBoth(int column, double entry, double next) {
    if (count + 2 > columns.length || count > 0 && columns[count - 1] > column) {
      return put(column, entry).put(column + 1, next);
    }
    columns[count] = column;
    columns[count + 1] = column + 1;
    entries[count] = entry;
    entries[count + 1] = next;
    count += 2;
    return this;
  }

  /** Adds a multiple of this to a whole vector. */
  public void addTo(double[] target, double factor) {
    for (int at = 0; at < count; at++) {
      target[columns[at]] += factor * entries[at];
    }
  }

  /** Returns the inner product with a whole vector. */
  public double dot(double[] vector) {
    double sum = 0;
    for (int at = 0; at < count; at++) {
      sum += entries[at] * vector[columns[at]];
    }
    return sum;
  }

  /** Widens the envelope of a {@link Skyline} so that it can take the outer product of this. */
  public void widen(int[] firstColumns) {
    for (int at = 0; at < count; at++) {
      firstColumns[columns[at]] = Math.min(firstColumns[columns[at]], columns[0]);
    }
  }
}

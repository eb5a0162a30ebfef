package org.menger.core.internal.collections;

import java.util.Arrays;

/** A growing list of ints, without boxing. */
public final class IntList {
  private int[] values;
  private int size;

  /** Creates an empty list. */
  public IntList() {
    this(16);
  }

  /** Creates an empty list with room for so many values. */
  public IntList(int capacity) {
    values = new int[Math.max(1, capacity)];
  }

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Returns the value at an index. */
  public int get(int index) {
    return values[index];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Empties the list and keeps its memory. */
  public void clear() {
    size = 0;
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}

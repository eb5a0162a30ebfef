package org.menger.core.internal.collections;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The numbers 0 to count - 1, grouped by a key and in order within each group (a counting sort).
 *
 * @param start where each key's items begin, and at the end their total
 * @param items the numbers
 */
public record Buckets(int[] start, int[] items) {
  /** Groups by keys from 0 to keyCount - 1. */
  public static Buckets of(int count, int keyCount, IntUnaryOperator key) {
    int[] start = new int[keyCount + 1];
    for (int item = 0; item < count; item++) {
      start[key.applyAsInt(item) + 1]++;
    }
    for (int bucket = 0; bucket < keyCount; bucket++) {
      start[bucket + 1] += start[bucket];
    }
    int[] next = start.clone();
    int[] items = new int[count];
    for (int item = 0; item < count; item++) {
      items[next[key.applyAsInt(item)]++] = item;
    }
    return new Buckets(start, items);
  }

  /** Returns the number of keys. */
  public int count() {
    return start.length - 1;
  }

  /** Returns a copy of one key's items. */
  public int[] get(int key) {
    return Arrays.copyOfRange(items, start[key], start[key + 1]);
  }
}

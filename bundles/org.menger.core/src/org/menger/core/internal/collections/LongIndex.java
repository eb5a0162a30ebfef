package org.menger.core.internal.collections;

import java.util.Arrays;

/** Numbers distinct keys from zero as they come: an open-addressed hash table without boxing. */
public final class LongIndex {
  /**
   * Each slot is a key and then its number plus one, or 0 if it is free. Side by side, they take
   * one fetch from memory.
   */
  private long[] slots = new long[128];

  private long[] keys = new long[32];
  private int size;

  /** Returns a key's number, giving it the next if it is new. */
  public int numberOf(long key) {
    int slot = slotOf(key);
    return slots[slot + 1] > 0 ? (int) slots[slot + 1] - 1 : add(key, slot);
  }

  /** Returns a key's number, or -1 if it has none. */
  public int find(long key) {
    return (int) slots[slotOf(key) + 1] - 1;
  }

  private int add(long key, int slot) {
    keys[size++] = key;
    slots[slot] = key;
    slots[slot + 1] = size;
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      slots = new long[8 * size];
      for (int number = 0; number < size; number++) {
        int place = slotOf(keys[number]);
        slots[place] = keys[number];
        slots[place + 1] = number + 1;
      }
    }
    return size - 1;
  }

  /** Returns the key that has a number. */
  public long key(int number) {
    return keys[number];
  }

  /** Returns how many keys have been numbered. */
  public int size() {
    return size;
  }

  private int slotOf(long key) {
    int slot =
        (int) (key * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(slots.length - 1L)) & ~1;
    while (slots[slot + 1] > 0 && slots[slot] != key) {
      slot = slot + 2 & slots.length - 1;
    }
    return slot;
  }
}

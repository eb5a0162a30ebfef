package org.menger.core.internal.collections;

import java.util.Arrays;

/** Numbers distinct keys from zero as they come: an open-addressed hash table without boxing. */
public final class LongIndex {
  /** Each slot holds a key's number plus one, or 0 if it is free. */
  private int[] slots = new int[64];

  private long[] keys = new long[32];
  private int size;

  /** Returns a key's number, giving it the next if it is new. */
  public int numberOf(long key) {
    int slot = slotOf(key);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    keys[size++] = key;
    slots[slot] = size;
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      slots = new int[4 * size];
      for (int number = 0; number < size; number++) {
        slots[slotOf(keys[number])] = number + 1;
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
    int slot = (int) (key * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] > 0 && keys[slots[slot] - 1] != key) {
      slot = slot + 1 & slots.length - 1;
    }
    return slot;
  }
}

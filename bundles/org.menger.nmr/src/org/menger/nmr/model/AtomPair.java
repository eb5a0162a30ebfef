package org.menger.nmr.model;

import java.util.stream.IntStream;

/** Two different atoms of a {@link Topology}, by their indices. */
public record AtomPair(int first, int second) {
  /** Returns two atoms with the lower first, for a bond or any pair that has no direction. */
  public static AtomPair sorted(int one, int other) {
    return new AtomPair(Math.min(one, other), Math.max(one, other));
  }

  /** Returns both atoms. */
  public IntStream atoms() {
    return IntStream.of(first, second);
  }
}

package org.menger.nmr.model;

/**
 * A covalent bond between two atoms of a {@link Topology}.
 *
 * @param first the lower index
 * @param second the higher index
 */
public record Bond(int first, int second) {
  /** Returns the bond between two atoms in either order. */
  public static Bond between(int one, int other) {
    return new Bond(Math.min(one, other), Math.max(one, other));
  }
}

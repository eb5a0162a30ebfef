package org.menger.nmr.field;

/** Which atoms keep each other away. The fewer they are, the more easily chains pass each other. */
public enum Bulk {
  /** Up to three atoms of each residue, much enlarged. */
  SKELETON,
  /** All but hydrogens, enlarged to stand for theirs. */
  HEAVY,
  /** All atoms. */
  ALL
}

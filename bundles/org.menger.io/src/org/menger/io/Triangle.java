package org.menger.io;

/** Which of a matrix's two triangles hold its values. */
public enum Triangle {
  /** Both, unless they differ by so much that they must be different things. */
  AUTO,
  /** The one below the diagonal. In a condensed vector, it is given row by row. */
  LOWER,
  /** The one above the diagonal. */
  UPPER,
  /** Both, as repeats, however much they differ. */
  BOTH
}

package org.menger.io;

/** How a file arranges its distances. */
public enum Layout {
  /** Recognized from the content. */
  AUTO,
  /** One pair to a row: two labels, then a distance or bounds. MDjeep and DGSOL lists are such. */
  PAIRS,
  /** A square matrix, a rectangle with labels, or either triangle. */
  MATRIX,
  /** PHYLIP's distance matrix, square or either triangle. */
  PHYLIP,
  /** Matrix Market's array or coordinate format. */
  MATRIX_MARKET,
  /** One triangle as a single row or column, in the order of SciPy's pdist and R's dist. */
  CONDENSED
}

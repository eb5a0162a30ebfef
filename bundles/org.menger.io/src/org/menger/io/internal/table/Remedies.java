package org.menger.io.internal.table;

/** Sentences for a table that may be no matrix of distances. Each has a space before it. */
public final class Remedies {
  /** For a list of pairs. */
  public static final String AS_PAIRS = " If this is a list of pairs, say so with --layout pairs.";

  /** For samples against their features. */
  public static final String AS_FEATURES =
      " If it is a table of features or coordinates, compute the distances between its rows first, as R's dist or SciPy's pdist does.";

  private Remedies() {}
}

package org.menger.core;

/** How the first coordinates are found. Refinement follows every method unless switched off. */
public enum Method {
  /**
   * EMBED on dense data that is small or whose answer it can certify, the sparse engine elsewhere.
   */
  AUTO,
  /**
   * Qi and Yuan's majorized penalty method. Needs n × n memory, unless the data is large and
   * sparse.
   */
  EMBED,
  /** Descent on the measured pairs from several starts. Memory grows with the pairs. */
  SPARSE,
  /** Classical multidimensional scaling, with shortest paths for missing distances. */
  CMDS,
  /**
   * The nearest Euclidean distance matrix of any dimension, with shortest paths for missing
   * distances. Without a dimension in the options, all of its dimensions are returned, unrefined.
   */
  CONVEX
}

package org.menger.core.internal.graph;

/**
 * Some points of a network and pairs among them, numbered afresh.
 *
 * @param network the subnetwork, with its pairs in the order of their first points
 * @param points each point's index in the whole
 * @param pairs each pair's index in the whole; empty if it is the whole, in its own order
 */
public record Subnetwork(Network network, int[] points, int[] pairs) {
  /** Returns a pair's index in the whole. */
  public int pairInWhole(int pair) {
    return pairs.length == 0 ? pair : pairs[pair];
  }
}

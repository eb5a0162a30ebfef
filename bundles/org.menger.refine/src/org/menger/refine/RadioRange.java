package org.menger.refine;

import org.menger.core.InvalidInputException;
import org.menger.core.internal.Graph;
import org.menger.core.internal.NeighbourSearch;
import org.menger.core.internal.Network;
import org.menger.core.internal.PairList;
import org.menger.core.internal.Statistics;

/**
 * The knowledge that unmeasured pairs are farther apart than a range. Only pairs that a layout
 * brings near become lower bounds, so the cost stays linear in the measured pairs.
 */
final class RadioRange {
  /** Pairs are taken in a little beyond the range, since the next descent may bring them inside. */
  private static final double MARGIN = 1.1;

  /** If more pairs than this for each measured one are near, the range cannot be right. */
  private static final int MOST_PER_MEASURED = 20;

  private RadioRange() {}

  /** Returns lower bounds for the near pairs that a network does not hold yet. */
  static Network newBounds(
      Network network, double[] points, int dimension, double range, int measured) {
    Graph graph = Graph.of(network);
    double weight = Statistics.median(network.weight());
    int[] knownFrom = new int[network.pointCount()];
    int[] current = {-1};
    PairList bounds = new PairList();
    new NeighbourSearch(points, dimension, MARGIN * range)
        .forEachPair(
            (first, second, distance) -> {
              if (current[0] != first) {
                current[0] = first;
                for (int neighbour : graph.neighbours(first)) {
                  knownFrom[neighbour] = first + 1;
                }
              }
              if (knownFrom[second] != first + 1) {
                bounds.add(first, second, range, Double.POSITIVE_INFINITY, weight);
              }
              if (bounds.size() > MOST_PER_MEASURED * (long) measured) {
                throw new InvalidInputException(
                    "The radio range is too large for this data: far more pairs lie within it than"
                        + " were measured. Check its units.");
              }
            });
    return bounds.toNetwork(network.pointCount());
  }
}

package org.menger.core.internal.graph;

import java.util.Optional;

/**
 * A network's plain distances as a matrix, of which row i holds the pairs with the points before i.
 *
 * @param distances the rows of distances
 * @param weights the rows of weights, with 0 for a missing pair
 */
public record LowerTriangle(double[][] distances, double[][] weights) {
  /** Returns nothing if some pair is listed twice. */
  static Optional<LowerTriangle> of(Network network) {
    double[][] distances = new double[network.pointCount()][];
    double[][] weights = new double[distances.length][];
    for (int row = 0; row < distances.length; row++) {
      distances[row] = new double[row];
      weights[row] = new double[row];
    }
    int[] first = network.first();
    int[] second = network.second();
    for (int pair = 0; pair < first.length; pair++) {
      int row = Math.max(first[pair], second[pair]);
      int column = Math.min(first[pair], second[pair]);
      if (weights[row][column] != 0) {
        return Optional.empty();
      }
      distances[row][column] = network.lower()[pair];
      weights[row][column] = network.weight()[pair];
    }
    return Optional.of(new LowerTriangle(distances, weights));
  }
}

package org.menger.core.internal.graph;

import java.util.BitSet;
import java.util.Optional;
import org.menger.core.internal.linear.Vectors;

/**
 * A network's plain distances as a matrix, of which row i holds the pairs with the points before i.
 *
 * @param distances the rows of distances
 * @param weights the rows of weights, with 0 for a missing pair; a row may be longer than it need
 *     be
 */
public record LowerTriangle(double[][] distances, double[][] weights) {
  /** Returns nothing if some pair is listed twice. */
  static Optional<LowerTriangle> of(Network network) {
    int count = network.pointCount();
    // Without gaps or weights, one row of ones serves as every row's weights.
    boolean even = network.isComplete() && network.isUnweighted();
    double[] ones = Vectors.filled(count, 1);
    double[][] distances = new double[count][];
    double[][] weights = new double[count][];
    BitSet[] seen = new BitSet[count];
    for (int row = 0; row < count; row++) {
      distances[row] = new double[row];
      weights[row] = even ? ones : new double[row];
      seen[row] = new BitSet(row);
    }
    int[] first = network.first();
    int[] second = network.second();
    for (int pair = 0; pair < first.length; pair++) {
      int row = Math.max(first[pair], second[pair]);
      int column = Math.min(first[pair], second[pair]);
      if (seen[row].get(column)) {
        return Optional.empty();
      }
      seen[row].set(column);
      distances[row][column] = network.lower()[pair];
      weights[row][column] = network.weight()[pair];
    }
    return Optional.of(new LowerTriangle(distances, weights));
  }
}

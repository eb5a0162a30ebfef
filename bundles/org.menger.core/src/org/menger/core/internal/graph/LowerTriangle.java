package org.menger.core.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.menger.core.internal.linear.Vectors;

/**
 * A network's plain distances as a matrix, of which row i holds the pairs with the points before i.
 */
public final class LowerTriangle {
  private final Network network;

  /** The rows; none if the network's own distances are in this order. */
  private final double[][] distances;

  private final double[][] weights;

  private LowerTriangle(Network network, double[][] distances, double[][] weights) {
    this.network = network;
    this.distances = distances;
    this.weights = weights;
  }

  /** Returns nothing if some pair is listed twice. */
  static Optional<LowerTriangle> of(Network network) {
    int count = network.pointCount();
    // Without gaps or weights, one row of ones serves as every row's weights.
    boolean even = network.isComplete() && network.isUnweighted();
    double[] ones = Vectors.filled(count, 1);
    double[][] weights = new double[count][];
    Arrays.setAll(weights, row -> even ? ones : new double[row]);
    MatrixOrder order = network.ends().matrix;
    if (even && order != null && order.isLower()) {
      return Optional.of(new LowerTriangle(network, new double[0][], weights));
    }
    double[][] distances = new double[count][];
    Arrays.setAll(distances, double[]::new);
    BitSet[] seen = new BitSet[count];
    Arrays.setAll(seen, BitSet::new);
    for (int pair = 0; pair < network.pairCount(); pair++) {
      int row = Math.max(network.first(pair), network.second(pair));
      int column = network.other(pair, row);
      if (seen[row].get(column)) {
        return Optional.empty();
      }
      seen[row].set(column);
      distances[row][column] = network.lower()[pair];
      weights[row][column] = network.weight(pair);
    }
    return Optional.of(new LowerTriangle(network, distances, weights));
  }

  /** Returns a row of distances, which may have been copied to the start of a spare array. */
  public double[] distances(int row, double[] spare) {
    if (distances.length > 0) {
      return distances[row];
    }
    System.arraycopy(network.lower(), network.ends().matrix.pair(0, row), spare, 0, row);
    return spare;
  }

  /** Returns a row of weights, with 0 for a missing pair. It may be longer than it need be. */
  public double[] weights(int row) {
    return weights[row];
  }
}

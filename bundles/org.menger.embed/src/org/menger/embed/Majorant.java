package org.menger.embed;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.linear.SymmetricOperator;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Workers;

/**
 * Builds the subproblem (52) that majorizes the penalized objective (45) at an iterate.
 *
 * <p>Its target is T = Ỹ - S - c J (I - U) J, where S is the scaled H∘H∘(Y + D) and U projects on
 * the r leading eigenvectors (49). We never form it: orthogonally to u it is low rank, plus sparse,
 * minus c I, so a product costs O(pairs + k n).
 */
final class Majorant {
  /** Above this density a dense product with S is faster than a pass over the pairs. */
  static final double DENSE = 0.2;

  private static final int LANES = 4;

  private final Workers workers;
  private final Network network;
  private final DiagonalWeights weights;
  private final LinearAlgebra algebra;
  private final Eigenpairs iterate;
  private final double[] points;
  private final int rank;

  /** The entry of S at each pair. */
  private final double[] slopes;

  private final double[] slopesTimesUnit;
  private final double objective;

  /** Evaluates the objective and its gradient at the iterate with the given J Ỹ J. */
  Majorant(WeightedData data, Eigenpairs iterate) {
    network = data.network();
    weights = data.weights();
    algebra = data.algebra();
    workers = data.run().workers();
    this.iterate = iterate;
    rank = iterate.count();
    points = weights.coordinates(iterate, rank);
    slopes = new double[network.pairCount()];
    slopesTimesUnit = new double[network.pointCount()];
    double sum = 0;
    for (int pair = 0; pair < slopes.length; pair++) {
      int first = network.first(pair);
      int second = network.second(pair);
      double weight = network.weight(pair);
      double distance = network.lower()[pair];
      double residual =
          weight * (distance * distance - Points.squaredDistance(points, rank, first, second));
      sum += residual * residual;
      slopes[pair] = weight * residual / (weights.roots()[first] * weights.roots()[second]);
      slopesTimesUnit[first] += slopes[pair] * weights.unit()[second];
      slopesTimesUnit[second] += slopes[pair] * weights.unit()[first];
    }
    objective = sum;
  }

  /** Returns f at the iterate, as in (6). */
  double objective() {
    return objective;
  }

  /** Returns the y that solves the subproblem if the iterate is a fixed point: S's row sums. */
  double[] stationaryMultipliers() {
    double[] multipliers = new double[slopesTimesUnit.length];
    Arrays.setAll(multipliers, point -> slopesTimesUnit[point] / weights.unit()[point]);
    return multipliers;
  }

  /**
   * Returns T for the wanted dimension r and the penalty c.
   *
   * @param spreading the paper's conclusion asks for a linear term against crowding. This one
   *     rewards the sum of the r leading eigenvalues, so much that all of it would be worth so many
   *     times f
   */
  Target target(int dimension, double penalty, double spreading) {
    double reward = spreading == 0 ? 0 : spreading * objective / Vectors.sum(iterate.values());
    double[] lowRank = iterate.values().clone();
    for (int index = 0; index < Math.min(rank, dimension); index++) {
      lowRank[index] += penalty + reward;
    }
    LinearAlgebra.HeldMatrix sparse =
        network.density() > DENSE ? algebra.hold(denseSlopes()) : sparseSlopes();
    SymmetricOperator operator =
        block -> {
          DMatrixRMaj along =
              Blocks.timesColumns(algebra.innerProducts(block, iterate.vectors()), lowRank);
          DMatrixRMaj images = algebra.multiply(along, iterate.vectors());
          CommonOps_DDRM.subtractEquals(images, sparse.times(block));
          CommonOps_DDRM.addEquals(images, -penalty, block);
          return images;
        };
    double trace =
        Vectors.sum(lowRank)
            + Vectors.dot(slopesTimesUnit, weights.unit())
            - penalty * (network.pointCount() - 1);
    return new Target(operator, timesUnit(), trace, sparse);
  }

  /** Returns (Ỹ - S) u. The coordinates are centred under w, which gives Ỹ u in closed form. */
  private double[] timesUnit() {
    double[] roots = weights.roots();
    double[] origin = new double[rank];
    double total = Vectors.norm(roots);
    double spread = Vectors.sum(iterate.values()) / 2;
    double[] product = new double[roots.length];
    for (int point = 0; point < product.length; point++) {
      double squared = Points.squaredDistance(points, point, origin, 0, rank);
      product[point] = -roots[point] * (squared * total + spread / total) - slopesTimesUnit[point];
    }
    return product;
  }

  private DMatrixRMaj denseSlopes() {
    DMatrixRMaj dense = new DMatrixRMaj(network.pointCount(), network.pointCount());
    for (int pair = 0; pair < slopes.length; pair++) {
      dense.unsafe_set(network.first(pair), network.second(pair), slopes[pair]);
      dense.unsafe_set(network.second(pair), network.first(pair), slopes[pair]);
    }
    return dense;
  }

  /**
   * Returns S by its rows. A product takes four vectors at a time, whose entries it first lays side
   * by side for the cache.
   */
  private LinearAlgebra.HeldMatrix sparseSlopes() {
    Graph graph = network.graph();
    double[] entries = new double[graph.entryCount()];
    Arrays.setAll(entries, at -> slopes[graph.pair(at)]);
    return block -> {
      DMatrixRMaj images = block.createLike();
      workers.forRanges(
          block.numRows, LANES, (from, to) -> multiply(graph, entries, block, from, to, images));
      return images;
    };
  }

  private static void multiply(
      Graph graph, double[] entries, DMatrixRMaj block, int from, int to, DMatrixRMaj images) {
    int size = block.numCols;
    double[] lanes = new double[LANES * size];
    for (int row = from; row < to; row++) {
      for (int point = 0; point < size; point++) {
        lanes[LANES * point + row - from] = block.data[row * size + point];
      }
    }
    int[] starts = graph.start();

    double[] sums = new double[LANES];
    for (int point = 0; point < size; point++) {
      double first = 0;
      double second = 0;
      double third = 0;
      double fourth = 0;
      for (int at = starts[point]; at < starts[point + 1]; at++) {
        int other = LANES * graph.neighbour(at);
        first += entries[at] * lanes[other];
        second += entries[at] * lanes[other + 1];
        third += entries[at] * lanes[other + 2];
        fourth += entries[at] * lanes[other + 3];
      }
      sums[0] = first;
      sums[1] = second;
      sums[2] = third;
      sums[3] = fourth;
      for (int row = from; row < to; row++) {
        images.data[row * size + point] = sums[row - from];
      }
    }
  }
}

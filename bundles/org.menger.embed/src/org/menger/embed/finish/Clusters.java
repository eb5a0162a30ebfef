package org.menger.embed.finish;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Vectors;

/**
 * Groups of points that heavy pairs join. Solving for each group exactly preconditions the {@link
 * CoordinateHessian}: a stiff group can then move as one, at the bidding of light pairs.
 */
final class Clusters {
  /** A diagonal that is larger by this share keeps rounding from making a block indefinite. */
  private static final double INFLATION = 1e-12;

  private final int dimension;

  /** Each point's group, named by one of its points. */
  private final int[] group;

  /** Each point's place within its group. */
  private final int[] place;

  /** The number of points in the group that each point names, or 0. */
  private final int[] size;

  /** Joins points along their pairs, heaviest first, into groups of up to so many. */
  Clusters(Network network, int dimension, int largest) {
    this.dimension = dimension;
    group = IntStream.range(0, network.pointCount()).toArray();
    place = new int[group.length];
    size = IntStream.generate(() -> 1).limit(group.length).toArray();
    for (int pair : Vectors.indicesAbove(network.weight(), 0)) {
      int kept = group[network.first()[pair]];
      int joined = group[network.second()[pair]];
      if (kept != joined && size[kept] + size[joined] <= largest) {
        join(kept, joined);
      }
    }
  }

  private void join(int kept, int joined) {
    for (int point = 0; point < group.length; point++) {
      if (group[point] == joined) {
        group[point] = kept;
        place[point] = size[kept]++;
      }
    }
    size[joined] = 0;
  }

  /** Returns the inverse of the Hessian's convex part, without what couples different groups. */
  ConjugateGradients.LinearMap inverse(CoordinateHessian hessian) {
    DMatrixRMaj[] factors = blocks(hessian);
    for (DMatrixRMaj block : factors) {
      for (int row = 0; row < block.numRows; row++) {
        block.set(row, row, block.get(row, row) * (1 + INFLATION) + Double.MIN_NORMAL);
      }
      if (block.numRows > 0 && !new CholeskyDecompositionInner_DDRM(true).decompose(block)) {
        throw new ArithmeticException("A Cholesky decomposition failed.");
      }
    }
    return (input, output) -> {
      double[][] parts = new double[size.length][];
      Arrays.setAll(parts, name -> new double[size[name] * dimension]);
      for (int point = 0; point < group.length; point++) {
        System.arraycopy(
            input, point * dimension, parts[group[point]], place[point] * dimension, dimension);
      }
      for (int name = 0; name < parts.length; name++) {
        TriangularSolver_DDRM.solveL(factors[name].data, parts[name], parts[name].length);
        TriangularSolver_DDRM.solveTranL(factors[name].data, parts[name], parts[name].length);
      }
      for (int point = 0; point < group.length; point++) {
        System.arraycopy(
            parts[group[point]], place[point] * dimension, output, point * dimension, dimension);
      }
    };
  }

  private DMatrixRMaj[] blocks(CoordinateHessian hessian) {
    DMatrixRMaj[] blocks = new DMatrixRMaj[size.length];
    Arrays.setAll(
        blocks,
        name -> CommonOps_DDRM.diag(Vectors.filled(size[name] * dimension, hessian.damping())));
    Network network = hessian.network();
    for (int pair = 0; pair < network.pairCount(); pair++) {
      DMatrixRMaj one = blocks[group[network.first()[pair]]];
      DMatrixRMaj other = blocks[group[network.second()[pair]]];
      int first = place[network.first()[pair]] * dimension;
      int second = place[network.second()[pair]] * dimension;
      for (int row = 0; row < dimension; row++) {
        for (int column = 0; column < dimension; column++) {
          double entry = hessian.convexEntry(pair, row, column);
          one.add(first + row, first + column, entry);
          other.add(second + row, second + column, entry);
          if (one == other) {
            one.add(first + row, second + column, -entry);
            one.add(second + row, first + column, -entry);
          }
        }
      }
    }
    return blocks;
  }
}

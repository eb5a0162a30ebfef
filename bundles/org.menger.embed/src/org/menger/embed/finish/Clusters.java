package org.menger.embed.finish;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.menger.core.internal.geometry.Points;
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

  /** The points of the group that each point names, if any. */
  private final int[][] members;

  /** Joins points along their pairs, heaviest first, into groups of up to so many. */
  Clusters(Network network, int dimension, int largest) {
    this.dimension = dimension;
    group = IntStream.range(0, network.pointCount()).toArray();
    place = new int[group.length];
    members = Arrays.stream(group).mapToObj(point -> new int[] {point}).toArray(int[][]::new);
    for (int pair : Vectors.indicesAbove(network.weights(), 0)) {
      int kept = group[network.first(pair)];
      int joined = group[network.second(pair)];
      int size = members[kept].length;
      if (kept != joined && size + members[joined].length <= largest) {
        members[kept] = Arrays.copyOf(members[kept], size + members[joined].length);
        Arrays.sort(members[joined]);
        for (int point : members[joined]) {
          group[point] = kept;
          place[point] = size;
          members[kept][size++] = point;
        }
        members[joined] = new int[0];
      }
    }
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
      for (int name = 0; name < members.length; name++) {
        double[] part = Points.select(input, dimension, members[name]);
        TriangularSolver_DDRM.solveL(factors[name].data, part, part.length);
        TriangularSolver_DDRM.solveTranL(factors[name].data, part, part.length);
        Points.place(part, dimension, members[name], output);
      }
    };
  }

  private DMatrixRMaj[] blocks(CoordinateHessian hessian) {
    DMatrixRMaj[] blocks =
        Stream.of(members)
            .map(
                own ->
                    CommonOps_DDRM.diag(Vectors.filled(own.length * dimension, hessian.damping())))
            .toArray(DMatrixRMaj[]::new);
    Network network = hessian.network();
    for (int pair = 0; pair < network.pairCount(); pair++) {
      DMatrixRMaj one = blocks[group[network.first(pair)]];
      DMatrixRMaj other = blocks[group[network.second(pair)]];
      int first = place[network.first(pair)] * dimension;
      int second = place[network.second(pair)] * dimension;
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

package org.menger.analysis.rigidity;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.menger.core.internal.graph.Network;

/**
 * The test for generic global rigidity of Connelly and of Gortler, Healy and Thurston.
 *
 * <p>A stress gives each pair a force such that every point is in balance. A point is fixed if it
 * has no part in the null space of the Laplacian weighted by a random stress. We take random
 * positions modulo a prime, where arithmetic is exact and no threshold has to tell zero from small.
 */
final class GlobalRigidity {
  private static final long PRIME = Integer.MAX_VALUE;

  private GlobalRigidity() {}

  /** Returns about how many multiplications a test takes. */
  static double work(int balancedPoints, int pairs, int dimension) {
    return Math.pow((double) balancedPoints * dimension, 2) * pairs / 2;
  }

  /**
   * Returns which of the first points can move against the others.
   *
   * @param tested how many of the network's first points are in question
   * @param othersRigid whether the other points are known to be rigid, and so can bear any load
   */
  static BitSet loose(
      Network network, int tested, boolean othersRigid, int dimension, SplittableRandom random) {
    int balanced = othersRigid ? tested : network.pointCount();
    int[] positions =
        random.ints((long) network.pointCount() * dimension, 0, (int) PRIME).toArray();
    int[][] balance = new int[balanced * dimension][network.pairCount()];
    forEachEnd(
        network,
        balanced,
        (pair, point, other) -> {
          for (int axis = 0; axis < dimension; axis++) {
            balance[point * dimension + axis][pair] =
                reduce(
                    PRIME
                        + positions[point * dimension + axis]
                        - positions[other * dimension + axis]);
          }
        });
    int[] stress = nullVector(balance, network.pairCount(), random);
    int[][] laplacian = new int[balanced][tested];
    forEachEnd(
        network,
        balanced,
        (pair, point, other) -> {
          if (point < tested) {
            laplacian[point][point] = reduce((long) laplacian[point][point] + stress[pair]);
          }
          if (other < tested) {
            laplacian[point][other] = reduce(PRIME - stress[pair]);
          }
        });
    int[] motion = nullVector(laplacian, tested, random);
    BitSet loose = new BitSet();
    IntStream.range(0, tested).filter(point -> motion[point] != 0).forEach(loose::set);
    return loose;
  }

  private interface End {
    void visit(int pair, int point, int other);
  }

  private static void forEachEnd(Network network, int below, End end) {
    for (int pair = 0; pair < network.pairCount(); pair++) {
      for (int point : new int[] {network.first(pair), network.second(pair)}) {
        if (point < below) {
          end.visit(pair, point, network.other(pair, point));
        }
      }
    }
  }

  /** Returns a random vector that the matrix sends to zero. Elimination overwrites the matrix. */
  private static int[] nullVector(int[][] matrix, int columns, SplittableRandom random) {
    int[] pivots = new int[matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      int pivot = 0;
      while (pivot < columns && matrix[row][pivot] == 0) {
        pivot++;
      }
      pivots[row] = pivot;
      if (pivot < columns) {
        eliminate(matrix, row, pivot);
      }
    }
    int[] vector = random.ints(columns, 1, (int) PRIME).toArray();
    for (int row = matrix.length - 1; row >= 0; row--) {
      if (pivots[row] < columns) {
        long sum = 0;
        for (int column = pivots[row] + 1; column < columns; column++) {
          sum = reduce(sum + (long) matrix[row][column] * vector[column]);
        }
        vector[pivots[row]] = reduce(PRIME - sum);
      }
    }
    return vector;
  }

  /** Scales a row so that its pivot is 1, and clears the pivot's column below it. */
  private static void eliminate(int[][] matrix, int row, int pivot) {
    int[] source = matrix[row];
    long inverse =
        BigInteger.valueOf(source[pivot]).modInverse(BigInteger.valueOf(PRIME)).longValue();
    int end = pivot;
    for (int column = pivot; column < source.length; column++) {
      source[column] = reduce(source[column] * inverse);
      end = source[column] == 0 ? end : column;
    }
    for (int below = row + 1; below < matrix.length; below++) {
      int[] target = matrix[below];
      if (target[pivot] != 0) {
        long factor = PRIME - target[pivot];
        for (int column = pivot; column <= end; column++) {
          target[column] = reduce(target[column] + factor * source[column]);
        }
      }
    }
  }

  private static int reduce(long value) {
    return (int) (value % PRIME);
  }
}

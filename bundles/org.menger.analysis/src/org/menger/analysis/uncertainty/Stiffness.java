package org.menger.analysis.uncertainty;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.refine.objective.Loss;

/**
 * The matrix K = Rᵀ W R of a layout, with R the rigidity matrix of unit directions and W the pairs'
 * weights under the loss. Times the noise's variance, its inverse is the coordinates' covariance.
 * Anchors have no rows or columns.
 */
final class Stiffness implements ConjugateGradients.LinearMap {
  /** An interval's error is that of a uniform variable: its width over this. */
  private static final double UNIFORM = Math.sqrt(12);

  private final Part part;
  private final int dimension;
  private final boolean[] fixed;

  /** Each pair's direction, times the root of its weight. */
  private final double[] rows;

  /** Linearizes a layout. Intervals are weighed against plain distances of the given noise. */
  Stiffness(Part part, double[] points, Loss loss, double noise) {
    this.part = part;
    dimension = part.dimension();
    fixed = part.anchors().mask(part.pointCount());
    Network network = part.network();
    rows = new double[network.pairCount() * dimension];
    for (int pair = 0; pair < network.pairCount(); pair++) {
      double length = network.length(pair, points, dimension);
      double root =
          network.isPlain(pair)
              ? loss.factor(network.weight()[pair], length)
              : noise * UNIFORM / (network.upper()[pair] - network.lower()[pair]);
      for (int axis = 0; axis < dimension && length > 0; axis++) {
        rows[pair * dimension + axis] =
            root
                * (points[network.first()[pair] * dimension + axis]
                    - points[network.second()[pair] * dimension + axis])
                / length;
      }
    }
  }

  @Override
  public void apply(double[] input, double[] output) {
    Arrays.fill(output, 0);
    int[] first = part.network().first();
    int[] second = part.network().second();
    for (int pair = 0; pair < first.length; pair++) {
      double stretch = 0;
      for (int axis = 0; axis < dimension; axis++) {
        stretch +=
            rows[pair * dimension + axis]
                * (input[first[pair] * dimension + axis] - input[second[pair] * dimension + axis]);
      }
      pull(pair, stretch, output);
    }
  }

  /** Returns the forces Rᵀ √W ξ that standard normal errors ξ of the pairs would exert. */
  double[] randomForces(SplittableRandom random) {
    double[] forces = new double[part.pointCount() * dimension];
    for (int pair = 0; pair < part.network().pairCount(); pair++) {
      pull(pair, random.nextGaussian(), forces);
    }
    return forces;
  }

  /** Returns each point's own r × r block of K, one after another. */
  double[] diagonalBlocks() {
    int size = dimension * dimension;
    double[] blocks = new double[part.pointCount() * size];
    for (int pair = 0; pair < part.network().pairCount(); pair++) {
      for (int entry = 0; entry < size; entry++) {
        double product =
            rows[pair * dimension + entry / dimension] * rows[pair * dimension + entry % dimension];
        blocks[part.network().first()[pair] * size + entry] += product;
        blocks[part.network().second()[pair] * size + entry] += product;
      }
    }
    return blocks;
  }

  /** Returns K in full. */
  DMatrixRMaj dense() {
    DMatrixRMaj matrix =
        new DMatrixRMaj(part.pointCount() * dimension, part.pointCount() * dimension);
    for (int pair = 0; pair < part.network().pairCount(); pair++) {
      forEachEntry(pair, matrix::add);
    }
    return matrix;
  }

  /** Returns a pair's leverage: the share of its own error that the fit absorbs. */
  double leverage(int pair, DMatrixRMaj inverse) {
    double[] sum = {0};
    forEachEntry(pair, (row, column, value) -> sum[0] += value * inverse.unsafe_get(row, column));
    return sum[0];
  }

  private interface Entry {
    void visit(int row, int column, double value);
  }

  /** Visits what one pair adds to K. */
  private void forEachEntry(int pair, Entry entry) {
    int[] ends = {part.network().first()[pair], part.network().second()[pair]};
    for (int one : ends) {
      for (int other : ends) {
        for (int row = 0; row < dimension && !fixed[one] && !fixed[other]; row++) {
          for (int column = 0; column < dimension; column++) {
            double product = rows[pair * dimension + row] * rows[pair * dimension + column];
            entry.visit(
                one * dimension + row,
                other * dimension + column,
                one == other ? product : -product);
          }
        }
      }
    }
  }

  private void pull(int pair, double force, double[] forces) {
    int first = part.network().first()[pair] * dimension;
    int second = part.network().second()[pair] * dimension;
    for (int axis = 0; axis < dimension; axis++) {
      forces[first + axis] += force * rows[pair * dimension + axis];
      forces[second + axis] -= force * rows[pair * dimension + axis];
    }
  }
}

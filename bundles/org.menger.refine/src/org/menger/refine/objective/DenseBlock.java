package org.menger.refine.objective;

import java.util.Arrays;
import java.util.Optional;
import org.menger.core.internal.graph.LowerTriangle;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Lanes;
import org.menger.refine.objective.PairTerm.Block;

/**
 * Some rows of the lower triangle of a complete matrix. A row's other points are simply all earlier
 * ones, so no loop follows an index, and all of the work is in vector instructions.
 */
final class DenseBlock implements Block {
  /** Shorter rows hardly fill the vectors. */
  private static final int FEWEST_POINTS = 100;

  private final LowerTriangle matrix;
  private final int from;
  private final int to;

  /** The coordinates and their share of the gradient, axis by axis. */
  private final double[][] places;

  private final double[][] share;
  private final double[][] differences;
  private final double[] lengths;
  private final double[] spare;
  private final LossKernel kernel;
  private double cost;

  private DenseBlock(LowerTriangle matrix, int width, Loss loss, int from, int to) {
    this.matrix = matrix;
    spare = new double[to];
    this.from = from;
    this.to = to;
    places = new double[width][to];
    share = new double[width][to];
    differences = new double[width][to];
    lengths = new double[to];
    kernel = new LossKernel(loss, to);
  }

  /**
   * Returns a network as so many blocks of about equal work, if it suits them. Under least squares
   * some pairs may be missing, since a weight of 0 stands for them.
   */
  static Optional<Block[]> of(Network network, int width, Loss loss, int count) {
    int size = network.pointCount();
    if (size < FEWEST_POINTS
        || network.hasBounds()
        || loss.heavyTails()
        || network.density() < (loss.isSquares() ? 0.5 : 1)) {
      return Optional.empty();
    }
    Optional<LowerTriangle> matrix = network.triangle();
    if (matrix.isEmpty()) {
      return Optional.empty();
    }
    Block[] blocks = new Block[count];
    for (int block = 0; block < count; block++) {
      blocks[block] =
          new DenseBlock(
              matrix.get(), width, loss, rowAt(block, count, size), rowAt(block + 1, count, size));
    }
    return Optional.of(blocks);
  }

  private static int rowAt(int block, int count, int size) {
    return (int) (size * Math.sqrt((double) block / count));
  }

  @Override
  public void evaluate(double[] values) {
    int width = places.length;
    for (int axis = 0; axis < width; axis++) {
      Arrays.fill(share[axis], 0);
      for (int point = 0; point < to; point++) {
        places[axis][point] = values[point * width + axis];
      }
    }
    cost = 0;
    for (int row = from; row < to; row++) {
      for (int axis = 0; axis < width; axis++) {
        Lanes.subtract(differences[axis], places[axis], places[axis][row], row);
      }
      Lanes.norms(differences, row, lengths);
      cost += kernel.evaluate(matrix.distances(row, spare), matrix.weights(row), lengths, row);
      for (int axis = 0; axis < width; axis++) {
        Lanes.addProducts(share[axis], kernel.factors(), differences[axis], row);
        share[axis][row] -= Lanes.dot(kernel.factors(), differences[axis], 0, row);
      }
    }
  }

  @Override
  public double addTo(double[] gradient) {
    for (int axis = 0; axis < share.length; axis++) {
      for (int point = 0; point < to; point++) {
        gradient[point * share.length + axis] += share[axis][point];
      }
    }
    return cost;
  }
}

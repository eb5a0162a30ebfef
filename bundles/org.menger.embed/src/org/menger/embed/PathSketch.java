package org.menger.embed;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.ShortestPaths;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.linear.Vectors;

/**
 * The squared shortest paths between all points, as far as those to a sample of pivots show them.
 * The matrix is D = a1ᵀ + 1aᵀ - 2 U M Uᵀ less its diagonal, where the few columns of U span the
 * doubly centred paths to the pivots, and M is fitted to those by least squares. The paper has
 * nothing like it.
 */
final class PathSketch implements LinearAlgebra.HeldMatrix {
  /**
   * So many pivots, and so many axes for each. With fewer pivots to an axis, the fit of M follows
   * their noise.
   */
  static final int PIVOTS = 128;

  private static final int PIVOTS_PER_AXIS = 4;

  /** Axes with a smaller share of the first one's squares are rounding. */
  private static final double EMPTY = 1e-12;

  private final LinearAlgebra algebra;
  private final double[] roots;

  /** The rows of Uᵀ, and those of M Uᵀ. */
  private final DMatrixRMaj basis;

  private final DMatrixRMaj mixed;
  private final double[] squares;
  private final double[] diagonal;

  /** Makes the sketch from each pivot's squared paths, which are overwritten. */
  private PathSketch(DMatrixRMaj paths, int[] pivots, double[] roots, LinearAlgebra algebra) {
    this.algebra = algebra;
    this.roots = roots;
    int size = roots.length;
    double[] means = Vectors.scaled(CommonOps_DDRM.sumRows(paths, null).data, 1.0 / size);
    Blocks.deflate(paths, Vectors.filled(size, 1 / Math.sqrt(size)));
    squares = Vectors.scaled(CommonOps_DDRM.sumCols(paths, null).data, 1.0 / pivots.length);
    for (int at = 0; at < paths.data.length; at++) {
      paths.data[at] = (squares[at % size] - paths.data[at]) / 2;
    }
    Eigenpairs gram = algebra.eigenpairs(algebra.innerProducts(paths, paths));
    gram =
        gram.leading(
            Math.min(pivots.length / PIVOTS_PER_AXIS, gram.countAbove(EMPTY * gram.values()[0])));
    basis = algebra.multiply(gram.vectors(), paths);
    CommonOps_DDRM.divideRows(Arrays.stream(gram.values()).map(Math::sqrt).toArray(), basis);
    DMatrixRMaj atPivots =
        CommonOps_DDRM.extract(
            basis,
            IntStream.range(0, basis.numRows).toArray(),
            basis.numRows,
            pivots,
            pivots.length,
            null);
    DMatrixRMaj centre = CommonOps_DDRM.sumRows(atPivots, null);
    CommonOps_DDRM.divide(centre, pivots.length);
    Blocks.deflate(atPivots, Vectors.filled(pivots.length, 1 / Math.sqrt(pivots.length)));
    mixed = algebra.multiply(symmetricFit(atPivots, algebra.innerProducts(basis, paths)), basis);
    Vectors.add(squares, 2, CommonOps_DDRM.multTransA(centre, mixed, null).data);
    double level =
        (Vectors.sum(means) - Vectors.sum(Points.select(squares, 1, pivots))) / pivots.length / 2;
    Arrays.setAll(squares, point -> squares[point] + level);
    diagonal = Vectors.scaled(squares, 2);
    Vectors.add(
        diagonal,
        -2,
        CommonOps_DDRM.sumCols(CommonOps_DDRM.elementMult(basis, mixed, null), null).data);
  }

  /**
   * Returns the symmetric M for which M A is nearest to B. In the eigenvectors of A Aᵀ each entry
   * stands alone.
   */
  private DMatrixRMaj symmetricFit(DMatrixRMaj left, DMatrixRMaj right) {
    Eigenpairs axes = algebra.eigenpairs(algebra.innerProducts(left, left));
    DMatrixRMaj products =
        algebra.innerProducts(
            algebra.multiply(axes.vectors(), right), algebra.multiply(axes.vectors(), left));
    DMatrixRMaj fit = products.createLike();
    for (int row = 0; row < fit.numRows; row++) {
      for (int column = 0; column < fit.numRows; column++) {
        fit.set(
            row,
            column,
            (products.get(row, column) + products.get(column, row))
                / (axes.values()[row] + axes.values()[column] + EMPTY));
      }
    }
    return CommonOps_DDRM.multTransA(axes.vectors(), algebra.multiply(fit, axes.vectors()), null);
  }

  /**
   * Returns the sketch of a connected network, scaled as a {@link Target} is, or nothing if the run
   * is stopped meanwhile.
   */
  static Optional<PathSketch> of(WeightedData data) {
    Network network = data.network();
    int size = network.pointCount();
    int[] pivots =
        data.run().random(size).ints(0, size).distinct().limit(Math.min(size, PIVOTS)).toArray();
    DMatrixRMaj paths = new DMatrixRMaj(pivots.length, size);
    ShortestPaths shared = new ShortestPaths(network, network.graph());
    data.run()
        .workers()
        .forEach(
            pivots.length,
            () -> {
              ShortestPaths own = shared.copy();
              return index -> {
                if (!data.run().stopped()) {
                  double[] lengths = own.from(pivots[index]);
                  System.arraycopy(
                      Vectors.times(lengths, lengths), 0, paths.data, index * size, size);
                }
              };
            });
    return data.run().stopped()
        ? Optional.empty()
        : Optional.of(new PathSketch(paths, pivots, data.weights().roots(), data.algebra()));
  }

  @Override
  public DMatrixRMaj times(DMatrixRMaj block) {
    DMatrixRMaj scaled = Blocks.timesColumns(block, roots);
    DMatrixRMaj images = algebra.multiply(algebra.innerProducts(scaled, basis), mixed);
    for (int row = 0, at = 0; row < block.numRows; row++) {
      double[] vector = Blocks.row(scaled, row);
      double sum = Vectors.sum(vector);
      double along = Vectors.dot(vector, squares);
      for (int point = 0; point < vector.length; point++, at++) {
        images.data[at] =
            roots[point]
                * (2 * images.data[at]
                    + diagonal[point] * vector[point]
                    - squares[point] * sum
                    - along);
      }
    }
    return images;
  }
}

package org.menger.analysis.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.descent.SparseRow;

/**
 * The inverse of JᵀJ plus a ridge, held as the factor G of GᵀG. The ridge is a loose prior on every
 * unknown, which gives what nothing holds a large error in place of an infinite one.
 */
final class DenseInverse {
  /**
   * Forming JᵀJ squares the spread of the rows' sizes. Beyond this spread that would drown the
   * small rows in rounding, and J itself is decomposed, at several times the cost.
   */
  private static final double WIDEST_SPREAD = 1e3;

  /**
   * The ridge is never below this share of the matrix that is decomposed, lest rounding undo it.
   */
  private static final double ROUNDING = 1e-13;

  /** Gᵀ, so that each unknown's part is a row. */
  private final DMatrixRMaj root;

  DenseInverse(List<SparseRow> rows, int size, double ridge) {
    double[] norms =
        rows.stream()
            .mapToDouble(row -> Vectors.norm(row.entries()))
            .filter(norm -> norm > 0)
            .toArray();
    double largest = Arrays.stream(norms).max().orElse(1);
    root =
        largest > WIDEST_SPREAD * Arrays.stream(norms).min().orElse(1)
            ? orthogonalFactor(rows, size, Math.max(Math.sqrt(ridge), ROUNDING * largest))
            : choleskyFactor(rows, size, ridge);
    TriangularSolver_DDRM.invertLower(root.data, size);
    CommonOps_DDRM.transpose(root);
  }

  /** Returns the share of a measurement's own error that the fit absorbs. */
  double leverage(SparseRow row) {
    double sum = 0;
    for (int column = 0; column < root.numCols; column++) {
      double entry = 0;
      for (int at = 0; at < row.columns().length; at++) {
        entry += row.entries()[at] * root.unsafe_get(row.columns()[at], column);
      }
      sum += entry * entry;
    }
    return Math.min(1, sum);
  }

  /** Returns one of the independent displacements whose outer products sum to the inverse. */
  double[] displacement(int index) {
    return CommonOps_DDRM.extractColumn(root, index, null).data;
  }

  private static DMatrixRMaj choleskyFactor(List<SparseRow> rows, int size, double ridge) {
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (SparseRow row : rows) {
      for (int one = 0; one < row.columns().length; one++) {
        for (int other = 0; other < row.columns().length; other++) {
          matrix.add(
              row.columns()[one], row.columns()[other], row.entries()[one] * row.entries()[other]);
        }
      }
    }
    double added = Math.max(ridge, ROUNDING * CommonOps_DDRM.trace(matrix));
    IntStream.range(0, size).forEach(at -> matrix.add(at, at, added));
    if (!new CholeskyDecompositionInner_DDRM(true).decompose(matrix)) {
      throw new ArithmeticException("The stiffness matrix is not positive definite.");
    }
    return matrix;
  }

  private static DMatrixRMaj orthogonalFactor(List<SparseRow> rows, int size, double rootOfRidge) {
    DMatrixRMaj stacked = new DMatrixRMaj(rows.size() + size, size);
    for (int index = 0; index < rows.size(); index++) {
      for (int at = 0; at < rows.get(index).columns().length; at++) {
        stacked.add(index, rows.get(index).columns()[at], rows.get(index).entries()[at]);
      }
    }
    IntStream.range(0, size).forEach(at -> stacked.set(rows.size() + at, at, rootOfRidge));
    QRDecomposition<DMatrixRMaj> decomposition = DecompositionFactory_DDRM.qr();
    if (!decomposition.decompose(stacked)) {
      throw new ArithmeticException("The Jacobian has no QR decomposition.");
    }
    return CommonOps_DDRM.transpose(decomposition.getR(null, true), null);
  }
}

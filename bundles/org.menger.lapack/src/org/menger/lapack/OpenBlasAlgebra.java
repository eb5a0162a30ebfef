package org.menger.lapack;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.linear.Vectors;

/** LAPACK's dsyevd and BLAS's dgemm, on one thread. */
final class OpenBlasAlgebra implements LinearAlgebra {
  /** Products of up to 100³ operations may bypass OpenBLAS's buffer. */
  private static final int BUFFERED_SIZE = 128;

  private OpenBlasAlgebra() {}

  /** Loads the native library, or throws a {@link LinkageError}. */
  static LinearAlgebra load() {
    LinearAlgebra algebra = new OpenBlasAlgebra();
    algebra.eigenvalues(CommonOps_DDRM.identity(2));
    // More threads were up to eight times slower on shared cores, and would change the rounding.
    openblas.blas_set_num_threads(1);
    // It maps the caller's buffer at the first large product: now, while there is known to be room.
    DMatrixRMaj square = CommonOps_DDRM.identity(BUFFERED_SIZE);
    algebra.multiply(square, square);
    return algebra;
  }

  @Override
  public String library() {
    return "OpenBLAS";
  }

  @Override
  public Eigenpairs eigenpairs(DMatrixRMaj symmetric) {
    // Negating puts the largest first; a column-major eigenvector is a row of ours.
    DMatrixRMaj vectors = negated(symmetric);
    return new Eigenpairs(decompose(vectors, 'V'), vectors);
  }

  @Override
  public double[] eigenvalues(DMatrixRMaj symmetric) {
    return decompose(negated(symmetric), 'N');
  }

  @Override
  public DMatrixRMaj multiply(DMatrixRMaj left, DMatrixRMaj right) {
    return product(left, right, CblasNoTrans, right.numCols);
  }

  @Override
  public DMatrixRMaj innerProducts(DMatrixRMaj left, DMatrixRMaj right) {
    return product(left, right, CblasTrans, right.numRows);
  }

  @Override
  public HeldMatrix hold(DMatrixRMaj symmetric) {
    return new NativeMatrix(new DoublePointer(symmetric.data), symmetric.numRows);
  }

  private static DMatrixRMaj negated(DMatrixRMaj matrix) {
    return DMatrixRMaj.wrap(matrix.numRows, matrix.numCols, Vectors.scaled(matrix.data, -1));
  }

  private static double[] decompose(DMatrixRMaj negated, char job) {
    int size = negated.numRows;
    double[] values = new double[size];
    int status =
        size == 0
            ? 0
            : openblas.LAPACKE_dsyevd(
                openblas.LAPACK_COL_MAJOR,
                (byte) job,
                (byte) 'L',
                size,
                negated.data,
                size,
                values);
    if (status != 0) {
      throw new ArithmeticException("LAPACK's dsyevd ended with status " + status + ".");
    }
    return Vectors.scaled(values, -1);
  }

  private static DMatrixRMaj product(
      DMatrixRMaj left, DMatrixRMaj right, int transpose, int columns) {
    DMatrixRMaj product = new DMatrixRMaj(left.numRows, columns);
    if (product.getNumElements() > 0 && left.numCols > 0) {
      openblas.cblas_dgemm(
          CblasRowMajor,
          CblasNoTrans,
          transpose,
          left.numRows,
          columns,
          left.numCols,
          1,
          left.data,
          left.numCols,
          right.data,
          right.numCols,
          0,
          product.data,
          columns);
    }
    return product;
  }

  /** A matrix outside the heap: a Java array would be copied on every call. */
  private record NativeMatrix(DoublePointer entries, int size) implements HeldMatrix {
    @Override
    public DMatrixRMaj times(DMatrixRMaj block) {
      DMatrixRMaj images = block.createLike();
      try (DoublePointer input = new DoublePointer(block.data);
          DoublePointer output = new DoublePointer(images.getNumElements())) {
        openblas.cblas_dgemm(
            CblasRowMajor,
            CblasNoTrans,
            CblasNoTrans,
            block.numRows,
            size,
            size,
            1,
            input,
            size,
            entries,
            size,
            0,
            output,
            size);
        output.get(images.data);
      }
      return images;
    }

    @Override
    public void close() {
      entries.close();
    }
  }
}

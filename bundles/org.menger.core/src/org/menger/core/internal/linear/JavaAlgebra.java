package org.menger.core.internal.linear;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Linear algebra in pure Java, by EJML: for small matrices, and where natives do not load. */
public enum JavaAlgebra implements LinearAlgebra {
  /** The only instance; it has no state. */
  INSTANCE;

  @Override
  public String library() {
    return "EJML";
  }

  @Override
  public Eigenpairs eigenpairs(DMatrixRMaj symmetric) {
    int size = symmetric.numRows;
    if (size == 0 || CommonOps_DDRM.elementMaxAbs(symmetric) == 0) {
      return new Eigenpairs(new double[size], CommonOps_DDRM.identity(size));
    }
    EigenDecomposition_F64<DMatrixRMaj> decomposition = decompose(symmetric, true);
    double[] unordered = values(decomposition);
    int[] order = Vectors.indicesAbove(unordered, Double.NEGATIVE_INFINITY);
    double[] values = new double[size];
    DMatrixRMaj vectors = new DMatrixRMaj(size, size);
    for (int rank = 0; rank < size; rank++) {
      values[rank] = unordered[order[rank]];
      System.arraycopy(
          Objects.requireNonNull(decomposition.getEigenVector(order[rank])).data,
          0,
          vectors.data,
          rank * size,
          size);
    }
    return new Eigenpairs(values, vectors);
  }

  @Override
  public double[] eigenvalues(DMatrixRMaj symmetric) {
    double[] negated = Vectors.scaled(values(decompose(symmetric, false)), -1);
    Arrays.sort(negated);
    return Vectors.scaled(negated, -1);
  }

  @Override
  public DMatrixRMaj multiply(DMatrixRMaj left, DMatrixRMaj right) {
    DMatrixRMaj product = new DMatrixRMaj(left.numRows, right.numCols);
    double[][] sums = new double[left.numRows][right.numCols];
    // Rows in arrays of their own let the JIT compiler vectorize the sums.
    for (int inner = 0; inner < right.numRows; inner++) {
      double[] row = Blocks.row(right, inner);
      for (int outer = 0; outer < sums.length; outer++) {
        Vectors.add(sums[outer], left.unsafe_get(outer, inner), row);
      }
    }
    for (int outer = 0; outer < sums.length; outer++) {
      System.arraycopy(sums[outer], 0, product.data, outer * right.numCols, right.numCols);
    }
    return product;
  }

  @Override
  public DMatrixRMaj innerProducts(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.multTransB(left, right, null);
  }

  @Override
  public HeldMatrix hold(DMatrixRMaj symmetric) {
    return block -> multiply(block, symmetric);
  }

  private static EigenDecomposition_F64<DMatrixRMaj> decompose(
      DMatrixRMaj symmetric, boolean withVectors) {
    EigenDecomposition_F64<DMatrixRMaj> decomposition =
        DecompositionFactory_DDRM.eig(symmetric.numRows, withVectors, true);
    if (!decomposition.decompose(symmetric.copy())) {
      throw new ArithmeticException("An eigendecomposition did not converge.");
    }
    return decomposition;
  }

  private static double[] values(EigenDecomposition_F64<DMatrixRMaj> decomposition) {
    double[] values = new double[decomposition.getNumberOfEigenvalues()];
    Arrays.setAll(values, index -> decomposition.getEigenvalue(index).real);
    return values;
  }
}

package org.menger.embed;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.linear.SymmetricOperator;
import org.menger.core.internal.linear.Vectors;

/**
 * The matrix T = -D̃ of (54), to which the nearest Euclidean matrix is sought. Only these three
 * things about it matter, so it need not be stored.
 *
 * @param operator multiplies vectors orthogonal to u; its output may be off by multiples of u
 * @param timesUnit the product T u
 * @param centredTrace the trace of J T J
 * @param held the part of it that is released on closing
 */
record Target(
    SymmetricOperator operator,
    double[] timesUnit,
    double centredTrace,
    LinearAlgebra.HeldMatrix held)
    implements AutoCloseable {
  /** Returns the target for a full matrix of squared distances, which is overwritten and kept. */
  static Target of(DMatrixRMaj squared, DiagonalWeights weights, LinearAlgebra algebra) {
    CommonOps_DDRM.multRows(Vectors.scaled(weights.roots(), -1), squared);
    CommonOps_DDRM.multCols(squared, weights.roots());
    return of(algebra.hold(squared), weights);
  }

  /** Returns the target for such a matrix that has been scaled already. Its diagonal is zero. */
  static Target of(LinearAlgebra.HeldMatrix held, DiagonalWeights weights) {
    double[] timesUnit = held.times(Blocks.single(weights.unit())).data;
    return new Target(held, timesUnit, -Vectors.dot(timesUnit, weights.unit()), held);
  }

  /** Returns the operator of T + Diag(y). */
  SymmetricOperator shifted(double[] multipliers) {
    return block -> {
      DMatrixRMaj images = operator.times(block);
      CommonOps_DDRM.addEquals(images, Blocks.timesColumns(block, multipliers));
      return images;
    };
  }

  @Override
  public void close() {
    held.close();
  }
}

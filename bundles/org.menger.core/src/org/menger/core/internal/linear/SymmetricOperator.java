package org.menger.core.internal.linear;

import org.ejml.data.DMatrixRMaj;

/** A symmetric matrix, known by its products. */
@FunctionalInterface
public interface SymmetricOperator {
  /** Returns a new block with the product of the matrix and each row. */
  DMatrixRMaj times(DMatrixRMaj block);
}

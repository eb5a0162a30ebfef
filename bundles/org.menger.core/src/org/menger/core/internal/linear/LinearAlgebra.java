package org.menger.core.internal.linear;

import org.ejml.data.DMatrixRMaj;

/** The dense kernels on which EMBED spends its time. No method changes its arguments. */
public interface LinearAlgebra {
  /** Returns the library's name, for the report. */
  String library();

  /** Returns all eigenpairs of a symmetric matrix. */
  Eigenpairs eigenpairs(DMatrixRMaj symmetric);

  /** Returns all eigenvalues of a symmetric matrix, in descending order. */
  double[] eigenvalues(DMatrixRMaj symmetric);

  /** Returns left × right. */
  DMatrixRMaj multiply(DMatrixRMaj left, DMatrixRMaj right);

  /** Returns left × rightᵀ: the inner products of their rows. */
  DMatrixRMaj innerProducts(DMatrixRMaj left, DMatrixRMaj right);

  /** Prepares a large symmetric matrix, which must not change meanwhile, for many products. */
  HeldMatrix hold(DMatrixRMaj symmetric);

  /** A matrix that may occupy native memory until it is closed. */
  interface HeldMatrix extends SymmetricOperator, AutoCloseable {
    @Override
    default void close() {}
  }
}

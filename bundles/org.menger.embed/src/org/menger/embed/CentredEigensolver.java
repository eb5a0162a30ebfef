package org.menger.embed;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.linear.SymmetricOperator;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;

/**
 * The largest eigenpairs of J A J, with J = I - uuᵀ, among the vectors orthogonal to u.
 *
 * <p>It is Knyazev's locally optimal block conjugate gradient method (LOBPCG), unpreconditioned.
 * Each call starts from the previous call's vectors. The block grows until it ends in guard vectors
 * that are not wanted, so that a repeated eigenvalue is found as often as it occurs. Small problems
 * are decomposed in full.
 */
final class CentredEigensolver {
  /** Ends a search among clustered eigenvalues; the next call goes on from its vectors. */
  private static final int MAXIMUM_STEPS = 300;

  /** Directions with a smaller share of the largest squared length are rounding error. */
  private static final double DEPENDENT = 1e-13;

  /** Residuals cannot fall much below this share of the largest eigenvalue. */
  private static final double ATTAINABLE = 1e-13;

  /** Up to this size all eigenvalues take less time than reading the matrix did. */
  private static final int DECOMPOSED = 1000;

  /**
   * Beyond it, so many random vectors are each multiplied so many times, in each of two passes.
   * That gave the shares of 1,200 Bray-Curtis samples to 0.13%; 16 and 10 gave 0.4%.
   */
  private static final int PROBES = 24;

  private static final int DEPTH = 12;

  /** A decomposition of this order takes about 10 ms, and foretells the time of a larger one. */
  private static final int TIMED = 300;

  private final LinearAlgebra algebra;
  private final double[] unit;
  private final Run run;
  private final SplittableRandom random;
  private DMatrixRMaj previous;
  private double decompositionNanoseconds;

  /** Creates a solver for vectors orthogonal to a unit vector, starting from the given rows. */
  CentredEigensolver(LinearAlgebra algebra, double[] unit, DMatrixRMaj start, Run run) {
    this.algebra = algebra;
    this.unit = unit;
    this.run = run;
    random = run.random(unit.length);
    previous = start;
  }

  /** Returns all n - 1 eigenpairs, by a dense decomposition. */
  Eigenpairs all(SymmetricOperator operator) {
    long began = System.nanoTime();
    Eigenpairs found = algebra.eigenpairs(centredMatrix(operator));
    decompositionNanoseconds = System.nanoTime() - began;
    return found.leading(unit.length - 1);
  }

  /** Returns whether {@link #all}, which nothing can stop, would end within the time limit. */
  boolean hasTimeForAll() {
    Optional<Duration> left = run.monitor().timeLeft();
    if (left.isEmpty() || unit.length <= TIMED) {
      return true;
    }
    if (decompositionNanoseconds == 0) {
      DMatrixRMaj rows = Blocks.random(TIMED, TIMED, run.random(0));
      DMatrixRMaj sample = algebra.innerProducts(rows, rows);
      long began = System.nanoTime();
      algebra.eigenpairs(sample);
      decompositionNanoseconds =
          (System.nanoTime() - began) * Math.pow((double) unit.length / TIMED, 3);
    }
    return Duration.ofNanos((long) decompositionNanoseconds).compareTo(left.get()) < 0;
  }

  /** Returns all n - 1 eigenvalues, by a dense decomposition. */
  double[] allValues(SymmetricOperator operator) {
    return Arrays.copyOf(algebra.eigenvalues(centredMatrix(operator)), unit.length - 1);
  }

  /**
   * Returns the positive eigenpairs, or the largest of them up to a limit, each with ‖Av - λv‖ at
   * most the tolerance. Rougher estimates of some further pairs follow them.
   */
  Eigenpairs positive(SymmetricOperator operator, int limit, double tolerance) {
    int size = Math.max(previous.numRows, withGuards(Math.min(limit, 2)));
    while (4 * size < unit.length) {
      DMatrixRMaj start =
          Blocks.stack(previous, Blocks.random(size - previous.numRows, unit.length, random));
      Eigenpairs found = iterate(operator, start, limit, tolerance);
      int needed = withGuards(Math.min(limit, found.countAbove(0)));
      previous = found.leading(needed + 1).vectors();
      if (needed <= size || run.stopped()) {
        return found;
      }
      size = Math.min(withGuards(limit), 2 * size);
    }
    Eigenpairs found = all(operator);
    previous = found.leading(withGuards(Math.min(limit, found.countAbove(0)))).vectors();
    return found;
  }

  /**
   * Returns the sum of the negative eigenvalues. For a large matrix, the most negative come from a
   * Krylov space. The rest are many and alike, so Gauss quadrature from random vectors gives their
   * sum closely.
   */
  double negativeSum(SymmetricOperator operator) {
    if (unit.length <= DECOMPOSED) {
      return Arrays.stream(allValues(operator)).filter(value -> value < 0).sum();
    }
    Krylov first = krylov(operator, new DMatrixRMaj(0, unit.length));
    int count = first.ritz().count();
    int cut = Math.max(first.ritz().countAbove(0), count - 2 * PROBES);
    // The largest go too, since the quadrature would spend its nodes on them.
    DMatrixRMaj extremes =
        Blocks.stack(
            Blocks.rows(first.ritz().vectors(), 0, Math.min(cut, PROBES)),
            Blocks.rows(first.ritz().vectors(), cut, count));
    Eigenpairs rest = krylov(operator, algebra.multiply(extremes, first.basis())).ritz();
    int remaining = unit.length - 1 - extremes.numRows;
    double sum = Arrays.stream(first.ritz().values(), cut, count).sum();
    for (int index = rest.countAbove(0); index < rest.count(); index++) {
      double[] inProbes = Arrays.copyOf(rest.vector(index), PROBES);
      sum += rest.values()[index] * Vectors.dot(inProbes, inProbes) * remaining / PROBES;
    }
    return sum;
  }

  /** An orthonormal basis that begins with random vectors, and the eigenpairs within it. */
  private record Krylov(DMatrixRMaj basis, Eigenpairs ritz) {}

  private Krylov krylov(SymmetricOperator operator, DMatrixRMaj excluded) {
    DMatrixRMaj basis = orthonormal(Blocks.random(PROBES, unit.length, random), excluded);
    DMatrixRMaj latest = apply(operator, basis);
    DMatrixRMaj images = latest;
    for (int step = 1; step < DEPTH && !run.stopped(); step++) {
      DMatrixRMaj fresh = orthonormal(latest, Blocks.stack(excluded, basis));
      if (fresh.numRows == 0) {
        break;
      }
      latest = apply(operator, fresh);
      basis = Blocks.stack(basis, fresh);
      images = Blocks.stack(images, latest);
    }
    return new Krylov(basis, algebra.eigenpairs(algebra.innerProducts(basis, images)));
  }

  private static int withGuards(int wanted) {
    return wanted + 2 + wanted / 8;
  }

  /** Returns J A J with the eigenvalue of u moved below all others. */
  private DMatrixRMaj centredMatrix(SymmetricOperator operator) {
    DMatrixRMaj projector = CommonOps_DDRM.identity(unit.length);
    Blocks.deflate(projector, unit);
    DMatrixRMaj matrix = apply(operator, projector);
    double shift = 2 * NormOps_DDRM.normF(matrix) + Double.MIN_NORMAL;
    for (int row = 0; row < unit.length; row++) {
      for (int column = 0; column <= row; column++) {
        double entry = matrix.unsafe_get(row, column) - shift * unit[row] * unit[column];
        matrix.unsafe_set(row, column, entry);
        matrix.unsafe_set(column, row, entry);
      }
    }
    return matrix;
  }

  private Eigenpairs iterate(
      SymmetricOperator operator, DMatrixRMaj start, int limit, double tolerance) {
    DMatrixRMaj basis = orthonormal(start, new DMatrixRMaj(0, unit.length));
    DMatrixRMaj images = apply(operator, basis);
    int size = basis.numRows;
    for (int step = 0; ; step++) {
      Eigenpairs ritz = algebra.eigenpairs(algebra.innerProducts(basis, images));
      DMatrixRMaj mixture = withMomentum(ritz.leading(size).vectors());
      basis = algebra.multiply(mixture, basis);
      images = algebra.multiply(mixture, images);
      Eigenpairs current =
          new Eigenpairs(Arrays.copyOf(ritz.values(), size), Blocks.rows(basis, 0, size));
      boolean tooSmall = withGuards(Math.min(limit, current.countAbove(0))) > start.numRows;
      DMatrixRMaj residuals = unfinished(current, images, limit, step == 0 ? 0 : tolerance);
      if (tooSmall || residuals.numRows == 0 || step == MAXIMUM_STEPS || run.stopped()) {
        return current;
      }
      DMatrixRMaj fresh = orthonormal(residuals, basis);
      if (fresh.numRows == 0) {
        return current;
      }
      basis = Blocks.stack(basis, fresh);
      images = Blocks.stack(images, apply(operator, fresh));
    }
  }

  /** Appends to the Ritz vectors' coefficients the directions in which they have just moved. */
  private DMatrixRMaj withMomentum(DMatrixRMaj coefficients) {
    if (coefficients.numCols == coefficients.numRows) {
      return coefficients;
    }
    DMatrixRMaj moves = coefficients.copy();
    for (int row = 0; row < moves.numRows; row++) {
      Arrays.fill(moves.data, row * moves.numCols, row * moves.numCols + moves.numRows, 0);
    }
    return Blocks.stack(coefficients, complement(moves, coefficients));
  }

  /**
   * Returns the residuals worth following, or none once each wanted pair has converged or is
   * clearly negative.
   */
  private DMatrixRMaj unfinished(
      Eigenpairs current, DMatrixRMaj images, int limit, double tolerance) {
    double[] values = current.values();
    double largest = Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
    double goal = Math.max(tolerance, ATTAINABLE * largest);
    int wanted = Math.min(limit, current.countAbove(0) + 1);
    DMatrixRMaj residuals = new DMatrixRMaj(values.length, unit.length);
    int count = 0;
    boolean finished = true;
    for (int index = 0; index < values.length; index++) {
      double[] residual = Blocks.row(images, index);
      Vectors.add(residual, -values[index], current.vector(index));
      double norm = Vectors.norm(residual);
      if (norm > goal) {
        finished &= index >= wanted || tolerance > 0 && values[index] + 2 * norm < 0;
        System.arraycopy(residual, 0, residuals.data, count++ * unit.length, unit.length);
      }
    }
    return Blocks.rows(residuals, 0, finished ? 0 : count);
  }

  private DMatrixRMaj orthonormal(DMatrixRMaj block, DMatrixRMaj basis) {
    return complement(block, Blocks.stack(Blocks.single(unit), basis));
  }

  /** Returns an orthonormal basis of what a block adds to orthonormal rows. Two passes suffice. */
  private DMatrixRMaj complement(DMatrixRMaj block, DMatrixRMaj basis) {
    DMatrixRMaj rest = block.copy();
    for (int row = 0; row < rest.numRows; row++) {
      double norm = Vectors.norm(Blocks.row(rest, row));
      CommonOps_DDRM.scaleRow(norm > 0 ? 1 / norm : 0, rest, row);
    }
    for (int pass = 0; pass < 2 && rest.numRows > 0; pass++) {
      CommonOps_DDRM.subtractEquals(
          rest, algebra.multiply(algebra.innerProducts(rest, basis), basis));
      Eigenpairs gram = algebra.eigenpairs(algebra.innerProducts(rest, rest));
      Eigenpairs kept = gram.leading(gram.countAbove(DEPENDENT * Math.max(1, gram.values()[0])));
      for (int row = 0; row < kept.count(); row++) {
        CommonOps_DDRM.scaleRow(1 / Math.sqrt(kept.values()[row]), kept.vectors(), row);
      }
      rest = algebra.multiply(kept.vectors(), rest);
    }
    return rest;
  }

  private DMatrixRMaj apply(SymmetricOperator operator, DMatrixRMaj centred) {
    DMatrixRMaj images = operator.times(centred);
    Blocks.deflate(images, unit);
    return images;
  }
}

package org.menger.embed;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.linear.Vectors;

/**
 * A generalized Hessian of the dual function, V h = diag(Q (Ω ∘ (Qᵀ Diag(h) Q)) Qᵀ) + 2 u²∘h - u²
 * (u²·h), with Q the eigenvectors of M. Ω is 1 between kept eigenvalues, λᵢ / (λᵢ - λⱼ) between a
 * kept and a dropped one, and 0 elsewhere.
 *
 * <p>Given all eigenpairs this is exact. Given only the leading ones, each unknown eigenvalue is
 * taken to be their mean, which the trace gives. Their vectors then sum to a projector, and a
 * product costs O(k² n).
 */
final class DualHessian implements ConjugateGradients.LinearMap {
  /** Keeps Ω finite where a kept eigenvalue meets a dropped one. */
  private static final double SMALLEST_GAP = 1e-8;

  private final LinearAlgebra algebra;
  private final double[] unitSquared;
  private final DMatrixRMaj kept;

  /** The known eigenvectors, then u. */
  private final DMatrixRMaj known;

  /** Ω between kept and known vectors, less what {@link #uniform} already counts. */
  private final DMatrixRMaj coupling;

  /** The diagonal part of V: what it would be if every partner had the mean unknown eigenvalue. */
  private final double[] uniform;

  DualHessian(WeightedData data, Target target, Projection projection) {
    algebra = data.algebra();
    double[] unit = data.unit();
    unitSquared = Vectors.times(unit, unit);
    double[] values = projection.spectrum().values();
    kept = projection.positivePart().vectors();
    known = Blocks.stack(projection.spectrum().vectors(), Blocks.single(unit));
    coupling = new DMatrixRMaj(kept.numRows, known.numRows);
    uniform = Vectors.scaled(unitSquared, 2);
    double[] multipliers = projection.multipliers();
    double trace =
        target.centredTrace() + Vectors.sum(multipliers) - Vectors.dot(multipliers, unitSquared);
    int unknown = unit.length - known.numRows;
    double mean = Math.min(0, (trace - Vectors.sum(values)) / unknown);
    for (int row = 0; row < kept.numRows; row++) {
      double rest = unknown == 0 ? 0 : omega(values[row], mean);
      for (int column = 0; column < values.length; column++) {
        double whole = column < kept.numRows ? 1 : 2 * omega(values[row], values[column]);
        coupling.set(row, column, whole - 2 * rest);
      }
      coupling.set(row, values.length, -2 * rest);
      double[] vector = Blocks.row(kept, row);
      Vectors.add(uniform, 2 * rest, Vectors.times(vector, vector));
    }
  }

  private static double omega(double keptValue, double droppedValue) {
    return keptValue / Math.max(keptValue - droppedValue, SMALLEST_GAP * keptValue);
  }

  @Override
  public void apply(double[] input, double[] output) {
    DMatrixRMaj mixed = algebra.innerProducts(Blocks.timesColumns(kept, input), known);
    CommonOps_DDRM.elementMult(mixed, coupling);
    System.arraycopy(Vectors.times(uniform, input), 0, output, 0, input.length);
    Vectors.add(output, -Vectors.dot(unitSquared, input), unitSquared);
    addColumnProducts(kept, algebra.multiply(mixed, known), output);
  }

  /** Returns the diagonal of V, for the preconditioner. */
  double[] diagonal() {
    double[] diagonal = uniform.clone();
    Vectors.add(diagonal, -1, Vectors.times(unitSquared, unitSquared));
    DMatrixRMaj coupled =
        algebra.multiply(coupling, CommonOps_DDRM.elementMult(known, known, null));
    addColumnProducts(CommonOps_DDRM.elementMult(kept, kept, null), coupled, diagonal);
    return diagonal;
  }

  private static void addColumnProducts(DMatrixRMaj left, DMatrixRMaj right, double[] sums) {
    for (int start = 0; start < left.getNumElements(); start += sums.length) {
      for (int point = 0; point < sums.length; point++) {
        sums[point] += left.data[start + point] * right.data[start + point];
      }
    }
  }
}

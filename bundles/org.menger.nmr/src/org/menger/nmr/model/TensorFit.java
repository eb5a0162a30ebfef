package org.menger.nmr.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.linear.Vectors;

/**
 * Fits an alignment tensor to a list of couplings by least squares (Losonczi and others, 1999). It
 * keeps work arrays, and so serves one thread.
 *
 * <p>Files differ in whether they scale the couplings of other bonds to those of N-H, and in the
 * signs that they give them. So each kind of bond is divided by its own root mean square, and all
 * but the commonest get a fitted factor.
 */
public final class TensorFit {
  private static final int COMPONENTS = 5;

  /** With several kinds, the tensor and the factors are fitted in turn until these move no more. */
  private static final double SETTLED = 1e-8;

  private static final int MOST_ROUNDS = 200;

  /** Keeps the equations solvable when all bonds are parallel. */
  private static final double RIDGE = 1e-9;

  private final int[] kinds;
  private final double[] weights;
  private final double[] targets;
  private final double[] sizes;
  private final double[] factors;
  private final double[] basis;
  private final double[] tensor = new double[COMPONENTS];

  /** Prepares the fit of a list, with its weights or with all rows alike. */
  public TensorFit(CouplingList list, boolean weighted) {
    List<CouplingList.Row> rows = list.rows();
    kinds = rows.stream().mapToInt(CouplingList.Row::kind).toArray();
    weights = rows.stream().mapToDouble(row -> weighted ? row.weight() : 1).toArray();
    sizes =
        IntStream.rangeClosed(0, Arrays.stream(kinds).max().orElse(0))
            .mapToDouble(
                kind ->
                    Math.sqrt(
                        rows.stream()
                            .filter(row -> row.kind() == kind)
                            .mapToDouble(row -> row.hertz() * row.hertz())
                            .average()
                            .orElse(0)))
            .map(size -> size > 0 ? size : 1)
            .toArray();
    targets = rows.stream().mapToDouble(row -> row.hertz() / sizes[row.kind()]).toArray();
    factors = new double[sizes.length];
    factors[0] = 1;
    basis = new double[COMPONENTS * kinds.length];
  }

  /** Fits the tensor to each row's unit vector, three numbers after three. */
  public void fit(double[] directions) {
    for (int row = 0; row < kinds.length; row++) {
      double x = directions[3 * row];
      double y = directions[3 * row + 1];
      double z = directions[3 * row + 2];
      int at = COMPONENTS * row;
      basis[at] = x * x - z * z;
      basis[at + 1] = y * y - z * z;
      basis[at + 2] = 2 * x * y;
      basis[at + 3] = 2 * x * z;
      basis[at + 4] = 2 * y * z;
    }
    fitTensor();
    for (int round = 0;
        round < MOST_ROUNDS && factors.length > 1 && fitFactors() > SETTLED;
        round++) {
      fitTensor();
    }
  }

  private void fitTensor() {
    DMatrixRMaj normal = CommonOps_DDRM.diag(Vectors.filled(COMPONENTS, RIDGE));
    DMatrixRMaj right = new DMatrixRMaj(COMPONENTS, 1);
    for (int row = 0; row < kinds.length; row++) {
      double factor = factors[kinds[row]];
      for (int one = 0; one < COMPONENTS; one++) {
        double share = weights[row] * factor * basis[COMPONENTS * row + one];
        right.data[one] += share * targets[row];
        for (int other = 0; other < COMPONENTS; other++) {
          normal.data[COMPONENTS * one + other] += share * factor * basis[COMPONENTS * row + other];
        }
      }
    }
    CommonOps_DDRM.solve(normal, right, DMatrixRMaj.wrap(COMPONENTS, 1, tensor));
  }

  /** Returns how far the factors have moved. */
  private double fitFactors() {
    double[] before = factors.clone();
    double[] squares = Vectors.filled(factors.length, RIDGE);
    Arrays.fill(factors, 0);
    for (int row = 0; row < kinds.length; row++) {
      factors[kinds[row]] += weights[row] * targets[row] * plain(row);
      squares[kinds[row]] += weights[row] * plain(row) * plain(row);
    }
    Arrays.setAll(factors, kind -> factors[kind] / squares[kind]);
    Vectors.add(before, -1, factors);
    return Vectors.norm(before);
  }

  private double plain(int row) {
    double sum = 0;
    for (int at = 0; at < COMPONENTS; at++) {
      sum += basis[COMPONENTS * row + at] * tensor[at];
    }
    return sum;
  }

  /** Returns a row's fitted less its measured coupling, as a share of its kind's usual size. */
  public double error(int row) {
    return factors[kinds[row]] * plain(row) - targets[row];
  }

  /** Returns a row's fitted coupling in hertz. */
  public double hertz(int row) {
    return sizes[kinds[row]] * factors[kinds[row]] * plain(row);
  }

  /** Returns the root mean square error over that of the measured couplings. */
  public double quality() {
    return Math.sqrt(
        IntStream.range(0, kinds.length)
            .mapToDouble(row -> error(row) * error(row))
            .average()
            .orElse(0));
  }

  /**
   * Returns the matrix A, row after row, for which a unit vector's v·Av is as in {@link #error}.
   */
  public double[] matrix(int row) {
    double[] plain = {
      tensor[0],
      tensor[2],
      tensor[3],
      tensor[2],
      tensor[1],
      tensor[4],
      tensor[3],
      tensor[4],
      -tensor[0] - tensor[1]
    };
    Vectors.scale(plain, factors[kinds[row]]);
    return plain;
  }

  /** Returns the same for the commonest kind of bond, in hertz. */
  public double[] matrixInHertz() {
    return Vectors.scaled(
        matrix(IntStream.range(0, kinds.length).filter(row -> kinds[row] == 0).min().orElseThrow()),
        sizes[0]);
  }
}

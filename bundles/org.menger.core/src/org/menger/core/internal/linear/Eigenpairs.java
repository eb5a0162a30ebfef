package org.menger.core.internal.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Eigenvalues in descending order, with their unit vectors.
 *
 * @param values the eigenvalues
 * @param vectors one eigenvector in each row
 */
public record Eigenpairs(double[] values, DMatrixRMaj vectors) {
  /** Returns no pairs, of vectors with the given length. */
  public static Eigenpairs none(int length) {
    return new Eigenpairs(new double[0], new DMatrixRMaj(0, length));
  }

  /** Returns the number of pairs. */
  public int count() {
    return values.length;
  }

  /** Returns a copy of one eigenvector. */
  public double[] vector(int index) {
    return Blocks.row(vectors, index);
  }

  /** Returns the first pairs, or all if there are fewer. */
  public Eigenpairs leading(int count) {
    int kept = Math.min(count, count());
    return new Eigenpairs(Arrays.copyOf(values, kept), Blocks.rows(vectors, 0, kept));
  }

  /** Returns how many eigenvalues exceed a threshold. */
  public int countAbove(double threshold) {
    int count = 0;
    while (count < values.length && values[count] > threshold) {
      count++;
    }
    return count;
  }
}

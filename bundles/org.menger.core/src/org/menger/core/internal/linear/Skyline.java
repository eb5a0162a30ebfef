package org.menger.core.internal.linear;

import java.util.Arrays;

/**
 * A symmetric positive definite matrix whose rows are kept from their first entry to the diagonal.
 * Cholesky's factor L has no entry outside that envelope, so on a long thin layout it takes linear
 * time.
 */
public final class Skyline {
  private final int[] firstColumns;

  /** Where each row's column 0 would lie among the entries. */
  private final int[] bases;

  private final double[] entries;

  /** Creates a matrix of zeros, given the column of each row's first entry. */
  public Skyline(int[] firstColumns) {
    this.firstColumns = firstColumns;
    bases = new int[firstColumns.length];
    entries = new double[Math.toIntExact(entryCount(firstColumns))];
    for (int row = 0, used = 0; row < bases.length; row++) {
      bases[row] = used - firstColumns[row];
      used += row - firstColumns[row] + 1;
    }
  }

  /** Returns how many entries an envelope has. */
  public static long entryCount(int[] firstColumns) {
    long count = 0;
    for (int row = 0; row < firstColumns.length; row++) {
      count += row - firstColumns[row] + 1;
    }
    return count;
  }

  /** Sets every entry to zero. */
  public void clear() {
    Arrays.fill(entries, 0);
  }

  /**
   * Adds the outer product of a sparse vector with itself. Entries with a negative column are
   * passed over.
   */
  public void addSquare(int[] columns, double[] values) {
    for (int one = 0; one < columns.length; one++) {
      int row = columns[one];
      for (int other = 0; other < columns.length && row >= 0; other++) {
        if (columns[other] >= 0 && columns[other] <= row) {
          entries[bases[row] + columns[other]] += values[one] * values[other];
        }
      }
    }
  }

  /** Adds a multiple of the outer product of a vector with itself. */
  public void addSquare(SparseVector vector, double factor) {
    int[] columns = vector.columns;
    double[] values = vector.entries;
    for (int one = 0; one < vector.count; one++) {
      int base = bases[columns[one]];
      double value = factor * values[one];
      for (int other = 0; other <= one; other++) {
        entries[base + columns[other]] += value * values[other];
      }
    }
  }

  /** Adds to an entry of the diagonal. */
  public void addToDiagonal(int row, double value) {
    entries[bases[row] + row] += value;
  }

  /** Returns an entry within the envelope. */
  public double get(int row, int column) {
    return entries[bases[Math.max(row, column)] + Math.min(row, column)];
  }

  /** Returns uᵀ M v. Columns beyond the matrix are passed over. */
  public double product(SparseVector left, SparseVector right) {
    double sum = 0;
    for (int one = 0; one < left.count && left.columns[one] < bases.length; one++) {
      double row = 0;
      for (int other = 0; other < right.count && right.columns[other] < bases.length; other++) {
        row += get(left.columns[one], right.columns[other]) * right.entries[other];
      }
      sum += left.entries[one] * row;
    }
    return sum;
  }

  /** Overwrites the matrix with the factor of itself plus a positive ridge, and returns this. */
  public Skyline factor(double ridge) {
    return factor(bases.length, ridge, 0);
  }

  /**
   * The same for the leading block of a size.
   *
   * @param least the share of its diagonal entry that a pivot keeps, however much is lost to
   *     rounding
   */
  public Skyline factor(int size, double ridge, double least) {
    for (int row = 0; row < size; row++) {
      int own = bases[row];
      int first = firstColumns[row];
      for (int column = first; column <= row; column++) {
        int other = bases[column];
        double given = entries[own + column];
        double sum = given;
        for (int at = Math.max(first, firstColumns[column]); at < column; at++) {
          sum -= entries[own + at] * entries[other + at];
        }
        entries[own + column] =
            column < row
                ? sum / entries[other + column]
                : Math.sqrt(Math.max(least * given, sum) + ridge);
      }
    }
    return this;
  }

  /**
   * Divides a vector by the factored matrix, in place. A shorter one is divided by the leading
   * block.
   */
  public void solve(double[] vector) {
    for (int row = 0; row < vector.length; row++) {
      int base = bases[row];
      double sum = vector[row];
      for (int at = firstColumns[row]; at < row; at++) {
        sum -= entries[base + at] * vector[at];
      }
      vector[row] = sum / entries[base + row];
    }
    substituteBack(vector, 0);
  }

  /**
   * Returns a column of L⁻ᵀ, from some row on. The outer products of all such columns sum to the
   * inverse of the matrix.
   */
  public double[] mode(int column, int from) {
    double[] vector = new double[bases.length - from];
    vector[column - from] = 1;
    substituteBack(vector, from);
    return vector;
  }

  private void substituteBack(double[] vector, int from) {
    for (int row = from + vector.length - 1; row >= from; row--) {
      int base = bases[row];
      double value = vector[row - from] / entries[base + row];
      vector[row - from] = value;
      for (int at = Math.max(from, firstColumns[row]); at < row && value != 0; at++) {
        vector[at - from] -= entries[base + at] * value;
      }
    }
  }

  /** Returns a matrix of zeros with the envelope of the leading block of a size. */
  public Skyline leading(int size) {
    return new Skyline(Arrays.copyOf(firstColumns, size));
  }

  /**
   * Fills the envelope of a {@link #leading} block with the inverse of that block, which must have
   * been factored. This is the recurrence of Takahashi, Fagan and Chin, from the last column back.
   */
  public void invert(Skyline inverse) {
    int size = inverse.bases.length;
    double[] known = inverse.entries;
    // The later rows that reach the present column, the last first.
    int[] rows = new int[size];
    double[] factors = new double[size];
    int count = 0;
    for (int column = size - 1; column >= 0; column--) {
      double pivot = 1 / entries[bases[column] + column];
      int kept = 0;
      for (int at = 0; at < count; at++) {
        if (firstColumns[rows[at]] <= column) {
          factors[kept] = entries[bases[rows[at]] + column] * pivot;
          rows[kept++] = rows[at];
        }
      }
      double diagonal = pivot * pivot;
      for (int one = 0; one < kept; one++) {
        int base = bases[rows[one]];
        double sum = 0;
        for (int other = 0; other < kept; other++) {
          sum -=
              factors[other]
                  * known[other < one ? bases[rows[other]] + rows[one] : base + rows[other]];
        }
        known[base + column] = sum;
        diagonal -= sum * factors[one];
      }
      known[bases[column] + column] = diagonal;
      rows[kept] = column;
      count = kept + 1;
    }
  }
}

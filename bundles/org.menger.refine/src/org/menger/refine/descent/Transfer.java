package org.menger.refine.descent;

import org.menger.core.internal.runtime.Workers;

/**
 * A sparse matrix in compressed rows, which takes values from one level of a {@link Preconditioner}
 * to another.
 *
 * @param start where each row's entries begin, and at the end their total
 * @param column each entry's column
 * @param share each entry's value
 */
record Transfer(int[] start, int[] column, float[] share) {
  /** A thread's task has about so many entries. */
  private static final int ENTRIES_PER_TASK = 50_000;

  int rowCount() {
    return start.length - 1;
  }

  /** Returns the transpose, which has the given number of rows. */
  Transfer transposed(int rows) {
    int[] begins = new int[rows + 1];
    for (int own : column) {
      begins[own + 1]++;
    }
    for (int row = 0; row < rows; row++) {
      begins[row + 1] += begins[row];
    }
    int[] next = begins.clone();
    int[] columns = new int[column.length];
    float[] shares = new float[column.length];
    for (int row = 0, at = 0; at < column.length; at++) {
      row += at < start[row + 1] ? 0 : 1;
      int place = next[column[at]]++;
      columns[place] = row;
      shares[place] = share[at];
    }
    return new Transfer(begins, columns, shares);
  }

  /**
   * Adds the product with the input to the output. Each row and column has a given number of
   * values.
   */
  void addTo(double[] input, double[] output, int width, Workers workers) {
    workers.forRanges(
        rowCount(),
        (int) Math.max(1, (long) ENTRIES_PER_TASK * rowCount() / column.length),
        (from, to) -> {
          int axis = 0;
          if (width % 2 != 0 && width > 1) {
            addThree(input, output, width, from, to);
            axis = 3;
          }
          for (; axis < width; axis += 2) {
            addTwo(input, output, width, axis, Math.min(axis + 1, width - 1), from, to);
          }
        });
  }

  /** The two axes may be the same, which is then added once. */
  private void addTwo(
      double[] input, double[] output, int width, int one, int other, int from, int to) {
    for (int row = from, at = start[from]; row < to; row++) {
      double x = output[row * width + one];
      double y = output[row * width + other];
      int end = start[row + 1];
      for (; at != end; at++) {
        double factor = share[at];
        x += factor * input[column[at] * width + one];
        y += factor * input[column[at] * width + other];
      }
      output[row * width + one] = x;
      output[row * width + other] = y;
    }
  }

  private void addThree(double[] input, double[] output, int width, int from, int to) {
    for (int row = from, at = start[from]; row < to; row++) {
      double x = 0;
      double y = 0;
      double z = 0;
      int end = start[row + 1];
      for (; at != end; at++) {
        double factor = share[at];
        int place = column[at] * width;
        x += factor * input[place];
        y += factor * input[place + 1];
        z += factor * input[place + 2];
      }
      output[row * width] += x;
      output[row * width + 1] += y;
      output[row * width + 2] += z;
    }
  }
}

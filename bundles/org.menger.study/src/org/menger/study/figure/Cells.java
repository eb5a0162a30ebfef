package org.menger.study.figure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.menger.core.Problem;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.internal.formats.CsvOutput;

/**
 * A square table of values, as a heat map shows it. One of very many rows has several in a cell.
 *
 * @param rows how many rows the table has
 * @param size how many rows of cells
 * @param values the cells, row after row; NaN where there is no value
 */
public record Cells(int rows, int size, double[] values) {
  private static final int MOST = 500;

  /**
   * What a matrix of distances can show: the given values, those of the answer, or the first less
   * the second.
   */
  public enum Kind {
    MEASURED,
    FITTED,
    RESIDUAL
  }

  /** Returns cells without values. */
  public static Cells empty(int rows) {
    int size = Math.min(MOST, rows);
    return new Cells(rows, size, Vectors.filled(size * size, Double.NaN));
  }

  /** Returns a value for each measured pair. */
  public static Cells ofPairs(Problem problem, IntToDoubleFunction value) {
    Cells cells = empty(problem.pointCount());
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      cells.offer(problem.first(pair), problem.second(pair), value.applyAsDouble(pair));
      cells.offer(problem.second(pair), problem.first(pair), value.applyAsDouble(pair));
    }
    return cells;
  }

  /** Gives each cell off the diagonal the value of its first row and column, and returns this. */
  public Cells filled(CsvOutput.Entries value) {
    Arrays.setAll(
        values,
        at ->
            at / size == at % size
                ? Double.NaN
                : value.get(firstRow(at / size), firstRow(at % size)));
    return this;
  }

  /** Puts a value into its cell, unless that has one of greater size. */
  private void offer(int row, int column, double value) {
    int at = cellOf(row) * size + cellOf(column);
    values[at] = Math.abs(values[at]) >= Math.abs(value) ? values[at] : value;
  }

  /** Returns the cell that a row is in. */
  public int cellOf(int row) {
    return (int) ((long) row * size / rows);
  }

  /** Returns the first row of a cell. */
  public int firstRow(int cell) {
    return (int) (((long) cell * rows + size - 1) / size);
  }

  /** Returns the value of a cell. */
  public double get(int row, int column) {
    return values[row * size + column];
  }
}

package org.menger.io.internal.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.menger.core.Problem;
import org.menger.core.internal.collections.Labels;
import org.menger.io.internal.matrix.SquareMatrix.Cell;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Censoring;

/**
 * Gathers the entries of a sparse matrix or of a rectangle, which come with their row and column.
 */
final class Entries {
  /** The triangles are compared on the mirror images of so many entries. */
  private static final int COMPARED = 20_000;

  private final Table table;
  private final PairCollector measurements;
  private final Triangles triangles;
  private final Map<Cell, Double> unmatched = new HashMap<>();
  private final int[] rows;
  private final int[] columns;
  private final boolean square;

  /**
   * Starts with no entries. A row and a column with the same label are one point. A side that has
   * no labels gets r1, r2 or c1, c2 and so on.
   */
  Entries(Table table, int height, List<String> rowLabels, int width, List<String> columnLabels) {
    this.table = table;
    measurements = new PairCollector(table);
    triangles = new Triangles(table);
    List<String> ofRows = rowLabels.isEmpty() ? numbered("row", height) : rowLabels;
    List<String> ofColumns = columnLabels.isEmpty() ? numbered("column", width) : columnLabels;
    columns = ofColumns.stream().mapToInt(measurements::point).toArray();
    rows = ofRows.stream().mapToInt(measurements::point).toArray();
    square = ofRows.equals(ofColumns);
    if (square) {
      triangles.requireMutual();
    }
  }

  private List<String> numbered(String side, int count) {
    char letter = side.charAt(0);
    table.note("Called the points of the %1$ss %2$s1 to %2$s%3$s.".formatted(side, letter, count));
    return Labels.numbered(count).stream().map(number -> letter + number).toList();
  }

  /** Adds a number, whose row and column count from 1. */
  void add(long line, int row, int column, double number, Censoring censoring) {
    if (Math.min(row, column) < 1 || row > rows.length || column > columns.length) {
      throw table.error(
          line,
          "The entry %s, %s lies outside a matrix of %s by %s."
              .formatted(row, column, rows.length, columns.length));
    }
    if (square && !triangles.takes(row, column)) {
      return;
    }
    double value = measurements.cells().distance(number, line, () -> "at " + row + ", " + column);
    if (censoring == Censoring.NONE) {
      measurements.add(line, rows[row - 1], columns[column - 1], value, 1, false);
    } else {
      measurements.add(line, rows[row - 1], columns[column - 1], value, censoring, 1);
    }
    Double mirrored = unmatched.remove(new Cell(column, row));
    if (mirrored != null) {
      triangles.compare(row > column ? value : mirrored, row > column ? mirrored : value);
    } else if (square && unmatched.size() < COMPARED) {
      unmatched.put(new Cell(row, column), value);
    }
  }

  Problem finish() {
    return triangles.finish(measurements);
  }
}

package org.menger.io.internal.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.menger.core.Problem;
import org.menger.core.internal.collections.Labels;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Censoring;

/**
 * Gathers the entries of a sparse matrix or of a rectangle, which come with their row and column.
 */
public final class Entries {
  /** The triangles are compared on the mirror images of so many entries. */
  private static final int COMPARED = 20_000;

  private final Table table;
  private final PairCollector measurements;
  private final Triangles triangles;
  private final Map<Cell, Double> unmatched = new HashMap<>();
  private final int[] rows;
  private final int[] columns;
  private final boolean square;

  /** Starts with no entries. A row and a column with the same label are one point. */
  public Entries(Table table, List<String> rowLabels, List<String> columnLabels) {
    this.table = table;
    measurements = new PairCollector(table);
    triangles = new Triangles(table);
    columns = columnLabels.stream().mapToInt(measurements::point).toArray();
    square = rowLabels.equals(columnLabels);
    if (square) {
      triangles.requireMutual();
    }
    rows = square ? columns : rowLabels.stream().mapToInt(measurements::point).toArray();
  }

  /** Starts a rectangle. A side that has no labels gets r1, r2 or c1, c2 and so on. */
  public static Entries ofRectangle(
      Table table, int height, List<String> rows, int width, List<String> columns) {
    return new Entries(
        table,
        rows.isEmpty() ? numbered(table, "row", height) : rows,
        columns.isEmpty() ? numbered(table, "column", width) : columns);
  }

  private static List<String> numbered(Table table, String side, int count) {
    table.note(
        "Called the points of the %1$ss %2$s1 to %2$s%3$s.".formatted(side, side.charAt(0), count));
    return Labels.numbered(count).stream().map(number -> side.charAt(0) + number).toList();
  }

  /** Adds a number, whose row and column count from 1. */
  public void add(long line, int row, int column, double number, Censoring censoring) {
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

  /** Returns the problem. */
  public Problem finish() {
    Problem problem = measurements.finish();
    triangles.requireAlike();
    return problem;
  }
}

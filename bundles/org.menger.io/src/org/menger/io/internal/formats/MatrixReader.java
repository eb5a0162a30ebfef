package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.core.Problem;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;
import org.menger.io.Layout;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.table.Grid;
import org.menger.io.internal.table.MatrixFrame;
import org.menger.io.internal.table.Measurements;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.FormulaGuard;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/** Reads a square matrix, either triangle, or a rectangle whose rows and columns are labelled. */
final class MatrixReader {
  private static final String REMEDY = " If this is a list of pairs, say so with --layout pairs.";

  private final Table table;
  private final Measurements measurements;
  private final MatrixFrame frame;
  private final List<String> rowLabels = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();
  private List<String> columnLabels = List.of();
  private String shape = "square matrix";

  /** The widest row, not counting empty cells at its end. */
  private int widest;

  MatrixReader(Table table) {
    this.table = table;
    measurements = new Measurements(table);
    frame = MatrixFrame.of(table.ahead(), table.isWhole(), table.options().header());
  }

  DistanceFile read() throws IOException {
    Optional<Row> header = frame.header() ? Optional.of(table.next()) : Optional.empty();
    readBody();
    header.ifPresent(this::readHeader);
    Problem problem = isRectangle() ? rectangle() : square().toProblem(table, measurements);
    String labels =
        frame.header() || frame.rowLabels()
            ? " with labels"
            : " without labels, whose points are numbered from 1";
    return new DistanceFile(problem, table.notes("a " + shape + labels), List.of());
  }

  private void readBody() throws IOException {
    int offset = frame.rowLabels() ? 1 : 0;
    table.recognizeNumbers(column -> column >= offset);
    long entries = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      double[] values = new double[row.width() - offset];
      for (int column = 0; column < values.length; column++) {
        values[column] = measurements.distance(row, column + offset);
      }
      if (frame.rowLabels()) {
        rowLabels.add(table.label(row, 0));
      }
      rows.add(values);
      lines.add(row.line());
      widest = Math.max(widest, row.filledWidth() - offset);
      entries += values.length;
      Limits.requireRoom(table.source(), row.line(), rows.size(), entries / 4);
    }
    if (rows.isEmpty()) {
      throw table.error("The file holds no numbers below its first row.");
    }
  }

  /** The header's first cell is a corner unless it is needed as a label. */
  private void readHeader(Row header) {
    int count = header.filledWidth();
    String corner = FormulaGuard.remove(header.cell(0));
    boolean skipCorner =
        corner.isEmpty()
            || frame.rowLabels()
                && count > widest
                && !rowLabels.contains(corner)
                && (count > rows.size()
                    || rowLabels.size() > count
                    || !header.cell(1).equals(rowLabels.get(Math.min(1, rows.size() - 1))));
    columnLabels =
        IntStream.range(skipCorner ? 1 : 0, count)
            .mapToObj(column -> table.label(header, column))
            .toList();
  }

  /**
   * Labels that differ make a rectangle, unless zeros down the diagonal show them to be respelled.
   */
  private boolean isRectangle() {
    if (!frame.header() || !frame.rowLabels() || rowLabels.equals(columnLabels)) {
      return false;
    }
    boolean zeroDiagonal =
        IntStream.range(0, rows.size())
            .allMatch(row -> row < rows.get(row).length && rows.get(row)[row] == 0);
    return rows.size() != columnLabels.size() || !zeroDiagonal;
  }

  private Problem rectangle() {
    shape = "table of rows against columns";
    boolean triangle = isGrowing(1);
    int[] columns = columnLabels.stream().mapToInt(measurements::point).toArray();
    for (int row = 0; row < rows.size(); row++) {
      int point = measurements.point(rowLabels.get(row));
      double[] values = triangle ? rows.get(row) : fitted(row, columns.length);
      for (int column = 0; column < Math.min(values.length, columns.length); column++) {
        if (values[column] > 0 || values[column] == 0 && point != columns[column]) {
          measurements.add(lines.get(row), columns[column], point, values[column], 1, false);
        }
      }
    }
    return measurements.finish();
  }

  private Grid square() {
    int count = rows.size();
    boolean labelled = frame.rowLabels();
    List<double[]> values = new ArrayList<>();
    if (isGrowing(0) || isGrowing(1) || isPaddedLowerTriangle()) {
      shape = "lower triangle";
      // Without a diagonal the first point has no values, and so no row unless it has a label.
      if (!labelled && rows.get(0).length > 0 && rows.get(0)[0] > 0) {
        values.add(new double[0]);
      }
      values.addAll(rows);
    } else if (isShrinking()) {
      shape = "upper triangle";
      int size = rows.get(0).length + (rows.get(0)[0] > 0 ? 1 : 0);
      for (double[] row : rows) {
        double[] full = Vectors.filled(size, Double.NaN);
        System.arraycopy(row, 0, full, size - row.length, row.length);
        values.add(full);
      }
      values.addAll(Collections.nCopies(Math.max(0, size - count), new double[0]));
    } else {
      // An upper triangle padded with blanks has a last row that is all blank.
      int size =
          widest == count + 1 && !labelled && Double.isNaN(rows.get(0)[0])
              ? count + 1
              : Math.max(count, columnLabels.size());
      IntStream.range(0, count).forEach(row -> values.add(fitted(row, size)));
      if (size > count + 1 || size > count && !Double.isNaN(rows.get(0)[0])) {
        throw table.error(
            lines.get(count - 1),
            "The matrix ends after "
                + TextFormat.count(count, "row")
                + ", but has "
                + size
                + " columns."
                + REMEDY);
      }
      values.addAll(Collections.nCopies(size - count, new double[0]));
    }
    Grid grid =
        new Grid(
            labels(values.size()), values, lines.stream().mapToLong(Long::longValue).toArray());
    requireDistances(grid);
    return grid;
  }

  private List<String> labels(int count) {
    List<String> given = rowLabels.size() == count || !frame.header() ? rowLabels : columnLabels;
    if (!given.isEmpty() && given.size() != count) {
      throw table.error(
          lines.get(0),
          "There are "
              + TextFormat.count(given.size(), "label")
              + " for a matrix of "
              + TextFormat.count(count, "point")
              + "."
              + REMEDY);
    }
    return given.isEmpty() ? Labels.numbered(count) : given;
  }

  /** Returns a row, which must have one cell for each column. */
  private double[] fitted(int row, int size) {
    double[] values = rows.get(row);
    boolean tooLong = Arrays.stream(values).skip(size).anyMatch(value -> !Double.isNaN(value));
    if (tooLong || values.length < size && !table.origin().dropsEmptyEnds()) {
      throw table.error(
          lines.get(row),
          "This row has "
              + TextFormat.count(values.length, "value")
              + ", but the matrix has "
              + TextFormat.count(size, "point")
              + ". Write NA for a missing value."
              + REMEDY);
    }
    return values;
  }

  /** Whether row i has i + extra values, allowing for a delimiter at each row's end. */
  private boolean isGrowing(int extra) {
    return rows.size() > 1
        && IntStream.rangeClosed(0, 1)
            .anyMatch(
                trailing ->
                    IntStream.range(0, rows.size())
                        .allMatch(
                            row ->
                                rows.get(row).length == row + extra + trailing
                                    && (trailing == 0
                                        || Double.isNaN(rows.get(row)[row + extra]))));
  }

  private boolean isPaddedLowerTriangle() {
    return !frame.rowLabels()
        && rows.get(0).length > 0
        && rows.get(0)[0] > 0
        && IntStream.range(0, rows.size())
            .allMatch(row -> Arrays.stream(rows.get(row)).skip(row + 1L).allMatch(Double::isNaN));
  }

  private boolean isShrinking() {
    return rows.size() > 1
        && rows.get(rows.size() - 1).length <= 1
        && IntStream.range(0, rows.size())
            .allMatch(row -> rows.get(row).length == rows.get(0).length - row);
  }

  /** A diagonal as large as the rest shows similarities, or a table that is no matrix at all. */
  private void requireDistances(Grid grid) {
    int count = grid.labels().size();
    double diagonal = Statistics.quantile(count, point -> grid.get(point, point), 0.5);
    double typical =
        Statistics.quantile(count, point -> Math.max(grid.get(point, (point + 1) % count), 0), 0.5);
    if (diagonal > typical / 2 && table.options().layout() == Layout.AUTO) {
      throw table.error(
          lines.get(0),
          "This looks like a matrix, but its diagonal is about "
              + TextFormat.figure(diagonal)
              + " where distances would be 0. If it holds distances all the same, say --layout"
              + " matrix."
              + REMEDY);
    }
  }
}

package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.core.Problem;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.Grid;
import org.menger.io.internal.table.Measurements;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.Splitter;
import org.menger.text.TextFormat;

/** Reads the Matrix Market exchange format: real or integer, general or symmetric. */
final class MatrixMarketReader {
  private final Table table;
  private final Measurements measurements;

  MatrixMarketReader(Table table) {
    this.table = table;
    measurements = new Measurements(table);
  }

  /** Returns the first line, if it is the format's banner. */
  static Optional<Row> banner(Table table) {
    return table.origin().leadingComments().stream()
        .findFirst()
        .filter(row -> row.text().toLowerCase(Locale.ROOT).matches("%+matrixmarket.*"));
  }

  DistanceFile read() throws IOException {
    Row banner =
        banner(table)
            .orElseThrow(() -> table.error(1, "A Matrix Market file begins with %%MatrixMarket."));
    Matcher kind =
        Pattern.compile(
                "\\S+\\s+matrix\\s+(array|coordinate)\\s+(real|double|integer|unsigned-integer)\\s+(general|symmetric)\\s*")
            .matcher(banner.text().toLowerCase(Locale.ROOT));
    if (!kind.matches()) {
      throw table.error(
          banner.line(),
          "Distances need a real or integer matrix, general or symmetric, not "
              + Source.quote(banner.text())
              + ".");
    }
    boolean array = kind.group(1).equals("array");
    Row size = words(table.next());
    int count = count(size, 0);
    if (count == 0 || count(size, 1) != count) {
      throw table.error(
          size.line(),
          "A matrix of distances is square, not " + count + " by " + size.cell(1) + ".");
    }
    table.recognizeNumbers(column -> true);
    Limits.requireRoom(
        table.source(), size.line(), count, array ? (long) count * count / 4 : count(size, 2));
    Problem problem =
        array
            ? readArray(count, kind.group(3).equals("symmetric"))
            : readEntries(count, count(size, 2));
    Row extra = table.next();
    if (extra != null) {
      throw table.error(
          extra.line(), "There are more entries than line " + size.line() + " announces.");
    }
    return new DistanceFile(
        problem,
        table.notes(
            "a Matrix Market "
                + (array ? "array" : "list of entries")
                + ", whose points are numbered from 1"),
        List.of());
  }

  /** The values go down each column, from the diagonal if the matrix is symmetric. */
  private Problem readArray(int count, boolean symmetric) throws IOException {
    List<double[]> columns = new ArrayList<>();
    long[] lines = new long[count];
    for (int column = 0; column < count; column++) {
      double[] values = Vectors.filled(count, Double.NaN);
      for (int row = symmetric ? column : 0; row < count; row++) {
        Row entry = entry(1);
        lines[column] = entry.line();
        values[row] = measurements.distance(entry, 0);
      }
      columns.add(values);
    }
    return new Grid(Labels.numbered(count), columns, lines).toProblem(table, measurements);
  }

  private Problem readEntries(int count, int entries) throws IOException {
    Labels.numbered(count).forEach(measurements::point);
    for (int index = 0; index < entries; index++) {
      Row entry = entry(3);
      int row = count(entry, 0);
      int column = count(entry, 1);
      if (Math.min(row, column) < 1 || Math.max(row, column) > count) {
        throw table.error(
            entry.line(),
            "The entry "
                + row
                + ", "
                + column
                + " lies outside rows and columns 1 to "
                + count
                + ".");
      }
      measurements.add(
          entry.line(), column - 1, row - 1, measurements.distance(entry, 2), 1, false);
    }
    return measurements.finish();
  }

  private Row entry(int width) throws IOException {
    Row entry = words(table.next());
    if (entry.width() != width) {
      throw table.error(
          entry.line(),
          Source.quote(entry.text()) + " should be " + TextFormat.count(width, "number") + ".");
    }
    return entry;
  }

  private Row words(Row row) {
    if (row == null) {
      throw table.error("The file ends before all the entries that it announces.");
    }
    return new Row(row.line(), Splitter.SPACE.splitLeniently(row.text()), row.text());
  }

  private int count(Row row, int column) {
    if (!Numbers.isCount(row.cell(column))) {
      throw table.error(
          row.line(),
          Source.quote(row.cell(column))
              + " in column "
              + (column + 1)
              + " should be a whole number.");
    }
    return Integer.parseInt(row.cell(column));
  }
}

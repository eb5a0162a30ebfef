package org.menger.io.internal.matrix;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.core.Problem;
import org.menger.core.internal.collections.Labels;
import org.menger.io.Layout;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.grid.Entries;
import org.menger.io.internal.grid.Parsed;
import org.menger.io.internal.grid.SquareMatrix;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.Splitter;
import org.menger.text.TextFormat;

/** Reads the Matrix Market exchange format: real or integer, general or symmetric. */
public final class MatrixMarketReader {
  private final Table table;

  private MatrixMarketReader(Table table) {
    this.table = table;
  }

  /** Returns whether the user names the format, or its banner stands above what may be a matrix. */
  public static boolean recognizes(Table table) {
    return table.layout() == Layout.MATRIX_MARKET
        || Set.of(Layout.AUTO, Layout.MATRIX).contains(table.layout()) && banner(table).isPresent();
  }

  private static Optional<Row> banner(Table table) {
    return table.origin().leadingComments().stream()
        .findFirst()
        .filter(row -> row.text().toLowerCase(Locale.ROOT).matches("%+matrixmarket.*"));
  }

  /** Reads the rows ahead. */
  public static Parsed read(Table table) throws IOException {
    return new MatrixMarketReader(table).readMatrix();
  }

  private Parsed readMatrix() throws IOException {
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
          "Distances need a real or integer matrix, general or symmetric, not %s."
              .formatted(Source.quote(banner.text())));
    }
    boolean array = kind.group(1).equals("array");
    Row size = words(table.next());
    int height = count(size, 0);
    int width = count(size, 1);
    boolean symmetric = kind.group(3).equals("symmetric");
    if (height == 0 || height != width && (symmetric || table.layout() == Layout.AUTO)) {
      throw table.error(
          size.line(),
          "A matrix of distances is square, not " + height + " by " + width + ".",
          Advice.AS_RECTANGLE);
    }
    table.recognizeNumbers(column -> true);
    Limits.requireRoom(
        table.source(),
        size.line(),
        Math.max(height, width),
        array ? (long) height * width / 4 : count(size, 2));
    Problem problem =
        array && height == width
            ? readArray(height, symmetric)
            : readEntries(
                height, width, array ? OptionalInt.empty() : OptionalInt.of(count(size, 2)));
    Row extra = table.next();
    if (extra != null) {
      throw table.error(
          extra.line(), "There are more entries than line " + size.line() + " announces.");
    }
    return new Parsed(
        problem,
        "a Matrix Market "
            + (array ? "array" : "list of entries")
            + (height == width ? ", whose points are numbered from 1" : ""));
  }

  /** The values go down each column, from the diagonal if the matrix is symmetric. */
  private Problem readArray(int count, boolean symmetric) throws IOException {
    double[][] rows = new double[count][];
    Arrays.setAll(rows, row -> new double[symmetric ? row + 1 : count]);
    for (int column = 0; column < count; column++) {
      for (int row = symmetric ? column : 0; row < count; row++) {
        rows[row][column] = table.number(entry(1), 0);
      }
    }
    return new SquareMatrix(Labels.numbered(count), List.of(rows), false).toProblem(table);
  }

  /** Reads so many entries with their places, or else all entries, down each column. */
  private Problem readEntries(int height, int width, OptionalInt listed) throws IOException {
    Entries entries =
        height == width
            ? new Entries(table, Labels.numbered(height), Labels.numbered(width))
            : Entries.ofRectangle(table, height, List.of(), width, List.of());
    for (int index = 0; index < listed.orElse(height * width); index++) {
      Row entry = entry(listed.isPresent() ? 3 : 1);
      int row = listed.isPresent() ? count(entry, 0) : index % height + 1;
      int column = listed.isPresent() ? count(entry, 1) : index / height + 1;
      entries.add(
          entry.line(), row, column, table.number(entry, entry.width() - 1), Censoring.NONE);
    }
    return entries.finish();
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
      throw table.error(row, column, "should be a whole number.");
    }
    return Integer.parseInt(row.cell(column));
  }
}

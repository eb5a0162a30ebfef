package org.menger.io.internal.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.core.Problem;
import org.menger.core.internal.collections.Labels;
import org.menger.io.Layout;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.Splitter;
import org.menger.text.TextFormat;

/** Reads the Matrix Market exchange format: real or integer, general or symmetric. */
public final class MatrixMarketReader {
  private static final Pattern KIND =
      Pattern.compile(
          "\\S+\\s+matrix\\s+(array|coordinate)\\s+(real|double|integer|unsigned-integer)\\s+(general|symmetric)\\s*");

  private MatrixMarketReader() {}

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
  public static Problem read(Table table) {
    if (banner(table).isEmpty()) {
      throw table.error(1, "A Matrix Market file begins with %%MatrixMarket.");
    }
    Row banner = banner(table).orElseThrow();
    Matcher kind = KIND.matcher(banner.text().toLowerCase(Locale.ROOT));
    if (!kind.matches()) {
      throw table.error(
          banner.line(),
          "Distances need a real or integer matrix, general or symmetric, not %s."
              .formatted(Source.quote(banner.text())));
    }
    boolean array = kind.group(1).equals("array");
    Row size = words(table);
    int height = count(table, size, 0);
    int width = count(table, size, 1);
    boolean symmetric = kind.group(3).equals("symmetric");
    if (height == 0 || height != width && (symmetric || table.layout() == Layout.AUTO)) {
      throw table.error(
          size.line(),
          "A matrix of distances is square, not " + height + " by " + width + ".",
          Advice.AS_RECTANGLE);
    }
    table.recognizeNumbers(column -> true);
    long listed = array ? (long) height * width : count(table, size, 2);
    Limits.requireRoom(
        table.source(), size.line(), Math.max(height, width), listed / (array ? 4 : 1));
    String numbered = height == width ? ", whose points are numbered from 1" : "";
    table.takeFor("a Matrix Market " + (array ? "array" : "list of entries") + numbered);
    Problem problem =
        array && height == width
            ? readSquare(table, height, symmetric)
            : readEntries(table, height, width, listed, !array);
    Row extra = table.next();
    if (extra != null) {
      throw table.error(
          extra.line(), "There are more entries than line " + size.line() + " announces.");
    }
    return problem;
  }

  /** The values go down each column, from the diagonal if the matrix is symmetric. */
  private static Problem readSquare(Table table, int count, boolean symmetric) {
    double[][] rows = new double[count][];
    Arrays.setAll(rows, row -> new double[symmetric ? row + 1 : count]);
    for (int column = 0; column < count; column++) {
      for (int row = symmetric ? column : 0; row < count; row++) {
        rows[row][column] = table.number(entry(table, 1), 0);
      }
    }
    return new SquareMatrix(table, Labels.numbered(count), List.of(rows)).toProblem(false);
  }

  /** Reads so many entries, which come with their places or else go down each column. */
  private static Problem readEntries(
      Table table, int height, int width, long count, boolean placed) {
    List<String> labels = Labels.numbered(height == width ? height : 0);
    Entries entries = new Entries(table, height, labels, width, labels);
    for (int index = 0; index < count; index++) {
      Row entry = entry(table, placed ? 3 : 1);
      int row = placed ? count(table, entry, 0) : index % height + 1;
      int column = placed ? count(table, entry, 1) : index / height + 1;
      entries.add(entry.line(), row, column, table.number(entry, placed ? 2 : 0), Censoring.NONE);
    }
    return entries.finish();
  }

  private static Row entry(Table table, int width) {
    Row entry = words(table);
    if (entry.width() != width) {
      String wanted = TextFormat.count(width, "number");
      throw table.error(entry.line(), Source.quote(entry.text()) + " should be " + wanted + ".");
    }
    return entry;
  }

  private static Row words(Table table) {
    Row row = table.next();
    if (row == null) {
      throw table.error("The file ends before all the entries that it announces.");
    }
    return new Row(row.line(), Splitter.SPACE.splitLeniently(row.text()), row.text());
  }

  private static int count(Table table, Row row, int column) {
    if (!Numbers.isCount(row.cell(column))) {
      throw table.error(row, column, "should be a whole number.");
    }
    return Integer.parseInt(row.cell(column));
  }
}

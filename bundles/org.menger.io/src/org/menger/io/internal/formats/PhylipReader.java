package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.Grid;
import org.menger.io.internal.table.MatrixFrame;
import org.menger.io.internal.table.Measurements;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.Splitter;
import org.menger.text.TextFormat;

/**
 * Reads PHYLIP's distance matrix: a count, then for each point a name and a full row or the row up
 * to the diagonal. A name has ten columns or ends at a space, and rows may be wrapped.
 */
final class PhylipReader {
  private static final int NAME_COLUMNS = 10;

  private final Table table;
  private final Measurements measurements;

  PhylipReader(Table table) {
    this.table = table;
    measurements = new Measurements(table);
  }

  /** Returns whether rows begin with a count and then a name. */
  static boolean recognizes(List<Row> rows) {
    if (rows.size() < 2
        || rows.get(0).filledWidth() != 1
        || !Numbers.isCount(rows.get(0).cell(0))
        || rows.get(1).text().matches(".*[,;].*")) {
      return false;
    }
    int count = Integer.parseInt(rows.get(0).cell(0));
    List<String> words = Splitter.SPACE.splitLeniently(rows.get(1).text());
    boolean pairList =
        rows.stream().skip(1).allMatch(row -> row.width() == 3 && !MatrixFrame.isZero(row.cell(1)))
            && count != 2;
    return count > 1
        && !pairList
        && (Numbers.isText(words.get(0))
            || words.size() == 1
            || words.size() == count + 1
                && MatrixFrame.isZero(words.get(1))
                && rows.size() <= count + 1);
  }

  DistanceFile read() throws IOException {
    Row top = table.next();
    if (!Numbers.isCount(top.text().strip())) {
      throw table.error(
          top.line(),
          "A PHYLIP file begins with the number of points, not " + Source.quote(top.text()) + ".");
    }
    int count = Integer.parseInt(top.text().strip());
    Limits.requireRoom(table.source(), top.line(), count, (long) count * count / 4);
    table.recognizeNumbers(column -> column > 1);
    List<String> labels = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    long[] lines = new long[count];
    int beyondDiagonal = 0;
    for (int point = 0; point < count; point++) {
      Row row = require(table.next(), point, count);
      lines[point] = row.line();
      Row named = nameAndValues(row);
      labels.add(named.cell(0));
      if (point == 0) {
        beyondDiagonal = named.width() == 1 ? -1 : named.width() == 2 ? 0 : count;
      }
      values.add(readValues(named, Math.min(count, point + 1 + beyondDiagonal), point, count));
    }
    Row extra = table.next();
    if (extra != null) {
      throw table.error(
          extra.line(),
          "More follows the "
              + count
              + " rows that the first line announces. Keep one matrix to a file.");
    }
    Problem problem = new Grid(labels, values, lines).toProblem(table, measurements);
    return new DistanceFile(
        problem,
        table.notes("a PHYLIP " + (beyondDiagonal > 0 ? "square matrix" : "lower triangle")),
        List.of());
  }

  private double[] readValues(Row named, int wanted, int point, int count) throws IOException {
    double[] values = new double[wanted];
    int filled = 0;
    Row row = named;
    for (int start = 1; ; start = 0) {
      if (filled + row.width() - start > wanted) {
        throw table.error(
            row.line(),
            "The row of "
                + Source.quote(named.cell(0))
                + " should have "
                + TextFormat.count(wanted, "value")
                + ", which does not match this line.");
      }
      for (int column = start; column < row.width(); column++) {
        values[filled++] = measurements.distance(row, column);
      }
      if (filled == wanted) {
        return values;
      }
      Row next = require(table.next(), point, count);
      row = new Row(next.line(), Splitter.SPACE.splitLeniently(next.text()), next.text());
    }
  }

  /** Splits at column ten if the name has a space or runs into its first value; else at a space. */
  private static Row nameAndValues(Row row) {
    String text = row.text();
    List<String> words = Splitter.SPACE.splitLeniently(text);
    String name = text.substring(0, Math.min(NAME_COLUMNS, text.length()));
    List<String> rest = Splitter.SPACE.splitLeniently(text.substring(name.length()));
    boolean cutsWord =
        text.length() > NAME_COLUMNS
            && !Character.isWhitespace(text.charAt(NAME_COLUMNS - 1))
            && !Character.isWhitespace(text.charAt(NAME_COLUMNS));
    boolean twoWords = words.size() > 1 && Numbers.isText(words.get(1));
    boolean strict =
        !name.isBlank()
            && rest.stream().noneMatch(Numbers::isText)
            && (cutsWord
                ? rest.get(0).matches("\\d\\.\\d{3,}") && !name.strip().contains(" ") || twoWords
                : !name.contains("\t")
                    && !name.matches(".*\\s(\\d*\\.\\d+|0\\b).*")
                    && name.strip().contains(" ")
                    && (twoWords
                        || rest.stream().allMatch(value -> value.contains("."))
                            && text.length() >= NAME_COLUMNS));
    return new Row(
        row.line(),
        strict ? Stream.concat(Stream.of(name.strip()), rest.stream()).toList() : words,
        text);
  }

  private Row require(Row row, int point, int count) {
    if (row == null) {
      throw table.error(
          "The file ends in row "
              + (point + 1)
              + " of the "
              + count
              + " that its first line announces.");
    }
    return row;
  }
}

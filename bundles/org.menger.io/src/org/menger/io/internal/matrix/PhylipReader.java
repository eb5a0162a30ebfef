package org.menger.io.internal.matrix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.io.internal.arrays.Packing;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/**
 * Reads PHYLIP's distance matrix: a count, then for each point a name and its row of a square or of
 * either triangle, which may be wrapped. Nothing marks the shape or the end of a name, so each
 * shape is tried, and each row is split in the first way that gives it the right number of values.
 */
public final class PhylipReader {
  private final Table table;
  private final List<Row> lines = new ArrayList<>();
  private int count;

  /** How far the file could be read in one shape. */
  private final class Attempt {
    private final Packing packing;
    private final List<String> labels = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final List<Long> places = new ArrayList<>();
    private int next;
    private int unusualNames;

    Attempt(Packing packing) {
      this.packing = packing;
      boolean going = true;
      while (going && labels.size() < count && next < lines.size()) {
        going = readRow(labels.size());
      }
    }

    private boolean readRow(int point) {
      for (PhylipName way : PhylipName.values()) {
        List<String> cells = way.split(lines.get(next).text()).orElse(List.of());
        double[] row = new double[packing.length(point, count)];
        int filled = cells.isEmpty() ? -1 : fill(row, 0, cells.subList(1, cells.size()));
        int line = next + 1;
        for (; filled >= 0 && filled < row.length && line < lines.size(); line++) {
          filled = fill(row, filled, PhylipName.words(lines.get(line).text()));
        }
        if (filled == row.length) {
          labels.add(cells.get(0));
          values.add(packing.place(point, row));
          places.add(lines.get(next).line());
          next = line;
          unusualNames += way == PhylipName.WORD ? 0 : 1;
          return true;
        }
      }
      return false;
    }

    boolean isComplete() {
      return labels.size() == count && next == lines.size();
    }

    /**
     * A name that ends in a number could also be a shorter name and a diagonal, which would then
     * not be constant.
     */
    int oddness() {
      DoubleStream own = IntStream.range(0, labels.size()).mapToDouble(at -> values.get(at)[at]);
      boolean varied = packing.hasDiagonal() && own.distinct().count() > 1;
      return (Set.copyOf(labels).size() < labels.size() ? 4 : 0)
          + (varied ? 2 : 0)
          + (unusualNames > 0 ? 1 : 0);
    }
  }

  private PhylipReader(Table table) {
    this.table = table;
  }

  /** Returns whether rows begin with a count and then a name, with spaces between the values. */
  public static boolean recognizes(Table table) {
    List<Row> rows = table.ahead();
    if (rows.size() < 3 && !(rows.size() == 2 && rows.get(1).hasNumber())
        || !Numbers.isCount(rows.get(0).text().strip())) {
      return false;
    }
    int count = Integer.parseInt(rows.get(0).text().strip());
    List<String> first = PhylipName.words(rows.get(1).text());
    List<String> second = PhylipName.words(rows.get(Math.min(2, rows.size() - 1)).text());
    String last = second.get(second.size() - 1);
    boolean delimited =
        Numbers.isText(last) && last.matches(".*[,;|].*")
            || second.size() > 2 && second.get(second.size() - 2).matches(".*[,;|]");
    boolean pairList = count != 2 && rows.stream().skip(1).allMatch(PhylipReader::isPair);
    boolean numbered =
        first.size() == 1 && second.size() == 2
            || count > 1
                && first.size() == count + 1
                && Numbers.isZero(first.get(1))
                && rows.size() <= count + 1;
    boolean header =
        first.size() > 2
            && first.stream().allMatch(Numbers::isText)
            && first.size() >= count
            && second.size() > count;
    boolean named = Numbers.isText(first.get(0)) || numbered;
    return count > 1 && named && !delimited && !pairList && !header;
  }

  private static boolean isPair(Row row) {
    return row.width() == 3
        && !Numbers.isZero(row.cell(1))
        && PhylipName.words(row.text()).size() <= 3;
  }

  /** Reads the rows ahead. */
  public static Problem read(Table table) {
    return new PhylipReader(table).readMatrix();
  }

  private Problem readMatrix() {
    Row top = table.next();
    if (!Numbers.isCount(top.text().strip())) {
      throw table.error(
          top.line(),
          "A PHYLIP file begins with the number of points, not " + Source.quote(top.text()) + ".");
    }
    count = Integer.parseInt(top.text().strip());
    Limits.requireRoom(table.source(), top.line(), count, (long) count * count / 4);
    table.recognizeNumbers(column -> column > 1);
    long characters = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      lines.add(new Row(row.line(), List.of(), row.text()));
      characters += row.text().length();
      Limits.requireRoom(table.source(), row.line(), 0, lines.size() + characters / 40);
    }
    Attempt best =
        Stream.of(Packing.values())
            .map(Attempt::new)
            .min(
                Comparator.comparing((Attempt attempt) -> !attempt.isComplete())
                    .thenComparingInt(attempt -> -attempt.labels.size())
                    .thenComparingInt(Attempt::oddness))
            .orElseThrow();
    if (!best.isComplete() || count == 0) {
      throw refusal(best);
    }
    table.takeFor("a PHYLIP " + best.packing.phrase());
    SquareMatrix matrix = new SquareMatrix(table, best.labels, 0);
    for (int row = 0; row < count; row++) {
      matrix.put(row, best.places.get(row), best.values.get(row));
    }
    return matrix.toProblem(false);
  }

  /**
   * Appends some cells to a row, and returns how many values it then has; -1 if one is no number,
   * or they are too many.
   */
  private int fill(double[] row, int from, List<String> cells) {
    if (from + cells.size() > row.length) {
      return -1;
    }
    for (int at = 0; at < cells.size(); at++) {
      row[from + at] = table.numberOrNaN(cells.get(at));
      if (Double.isNaN(row[from + at]) && !Numbers.isMissing(cells.get(at))) {
        return -1;
      }
    }
    return from + cells.size();
  }

  private InvalidInputException refusal(Attempt furthest) {
    int point = furthest.labels.size();
    if (furthest.next == lines.size()) {
      return table.error(
          "The file ends in row %s of the %s that its first line announces."
              .formatted(point + 1, count));
    }
    Row line = lines.get(furthest.next);
    if (point == count) {
      return table.error(
          line.line(),
          "More follows the %s rows that the first line announces. Keep one matrix to a file."
              .formatted(count));
    }
    String numbers = TextFormat.count(furthest.packing.length(point, count), "number");
    return table.error(
        line.line(),
        "Row %s of a PHYLIP %s should be a name and %s, which does not match %s."
            .formatted(point + 1, furthest.packing.phrase(), numbers, Source.quote(line.text())));
  }
}

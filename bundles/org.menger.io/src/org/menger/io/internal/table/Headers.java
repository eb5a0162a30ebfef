package org.menger.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.io.ReadOptions.Header;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;

/** Finds where a table begins, below any titles. */
public final class Headers {
  /** Among so many distances with decimals, a first one without is hardly a distance. */
  private static final int MANY_ROWS = 20;

  private Headers() {}

  /**
   * Takes the rows down to one whose names the test knows, if there is one. A comment just above
   * the data serves too, which is how NumPy writes a header.
   */
  public static boolean takeNamed(Table table, BiPredicate<Row, List<Row>> isHeader) {
    List<Row> rows = table.ahead();
    if (table.options().header() == Header.NO) {
      return false;
    }
    for (int index = 0; index < Math.min(Table.TOP_ROWS, rows.size()); index++) {
      Row row = rows.get(index);
      // A title may hold a known word by chance, but it is not followed by numbers.
      boolean aboveData =
          index + 1 == rows.size()
              || rows.get(index + 1).hasNumber()
              || row.width() == rows.get(index + 1).width()
                  && (!isHeader.test(rows.get(index + 1), List.of())
                      || hasLabelOfData(rows, index + 1));
      if (aboveData && isHeader.test(row, rows.subList(index + 1, rows.size()))) {
        table.skipTitles(index);
        table.setHeader(table.next());
        return true;
      }
      if (row.numbers().length > 2
          || index > 0 && isLike(row, rows.get(index - 1)) && row.filledCount() > 2) {
        break;
      }
    }
    List<Row> comments = table.origin().leadingComments();
    comments.stream()
        .reduce((earlier, last) -> last)
        .filter(row -> row.width() == rows.get(0).width() && rows.get(0).hasNumber())
        .filter(row -> !CommentedHeader.isProse(row) && isHeader.test(row, rows))
        .ifPresent(table::setHeader);
    return table.header().isPresent();
  }

  /** Takes the rows down to any header, whether or not the test knows its names. */
  public static void take(Table table, BiPredicate<Row, List<Row>> isHeader) {
    if (!takeNamed(table, isHeader)) {
      skipTitles(table);
      takeUnnamed(table);
    }
  }

  /** Returns the clause of a note that names the columns that are not read, if there are any. */
  public static String passedOver(Row header, IntStream unused) {
    String names = header.names(unused);
    return names.isEmpty() ? "" : "; passed over " + names;
  }

  /** Points called A and B, with a value that is no number, would otherwise pass for a header. */
  private static boolean hasLabelOfData(List<Row> rows, int index) {
    Row row = rows.get(index);
    return !row.cell(0).isEmpty()
        && rows.stream()
            .skip(index + 1L)
            .filter(Row::hasNumber)
            .anyMatch(data -> data.cell(0).equals(row.cell(0)) || data.cell(1).equals(row.cell(0)));
  }

  private static boolean isLike(Row one, Row other) {
    return one.hasNumber() && other.hasNumber() && one.filledCount() == other.filledCount();
  }

  /**
   * Passes over a first column that only numbers the labelled rows of a square matrix, as Clustal
   * and pandas write it.
   */
  public static void skipRowNumbers(Table table) {
    List<Row> rows = table.ahead();
    boolean numericLabels = headsSecondColumn(rows);
    int first = numericLabels ? 1 : Row.firstWithNumber(rows);
    List<Row> body = rows.subList(first, rows.size());
    int size = body.isEmpty() ? 0 : body.get(0).filledWidth() - 2;
    LabelColumn labels = new LabelColumn(body, 1);
    if (size > 2
        && (table.isWhole() ? size == body.size() : size >= body.size())
        && (numericLabels || labels.isText())
        && !labels.repeats()
        && body.stream().allMatch(row -> row.filledWidth() > 1 && !row.from(2).any(Numbers::isText))
        && Numbers.countUp(
            body.stream().map(row -> row.cell(0).replaceAll("[\\[\\]:]", "")).toList())) {
      table.skipFirstColumn(
          first > 0 && rows.get(first - 1).filledWidth() == size + 2 ? first - 1 : first);
      table.note("Passed over the first column, which numbers the rows.");
    }
  }

  /** Whether the first row, after two cells that are no numbers, repeats the second column. */
  private static boolean headsSecondColumn(List<Row> rows) {
    Row top = rows.get(0);
    return !Numbers.isNumber(top.cell(0))
        && Numbers.isText(top.cell(1))
        && IntStream.range(1, rows.size())
            .allMatch(row -> rows.get(row).cell(1).equals(top.cell(row + 1)));
  }

  /** Passes over the rows above a table whose header, if it has one, has unknown names. */
  public static void skipTitles(Table table) {
    if (table.options().header() != Header.AUTO) {
      return;
    }
    skipTitleBlock(table);
    List<Row> rows = table.ahead();
    int words = Row.firstWithNumber(rows);
    if (words == rows.size()) {
      return;
    }
    Row data = rows.get(words);
    if (words == 0) {
      // A lone count above an unlabelled matrix or list.
      boolean count = data.filledWidth() == 1 && rows.size() > 2 && rows.get(1).filledWidth() > 2;
      table.skipTitles(count ? 1 : 0);
      return;
    }
    int top = beginsTriangle(rows, words - 1) ? words - 1 : words;
    int needed =
        Math.max(2, rows.stream().skip(words).mapToInt(Row::filledWidth).min().orElse(0) - 1);
    while (top > 0
        && rows.get(top - 1).filledCount() >= needed
        && rows.get(top - 1).any(Numbers::isMissingMark)) {
      top--;
    }
    boolean header = top > 0 && rows.get(top - 1).filledCount() >= needed;
    table.skipTitles(header ? top - 1 : top);
  }

  /** Passes over short rows at the top that an empty line sets apart from a wider table. */
  private static void skipTitleBlock(Table table) {
    List<Row> top = table.ahead();
    IntPredicate apart = index -> top.get(index + 1).line() > top.get(index).line() + 1;
    // Some programs end each line twice, which sets nothing apart.
    boolean doubled = IntStream.range(0, top.size() - 1).allMatch(apart);
    int block = 0;
    for (int at = 1; !doubled && at < Math.min(Table.TOP_ROWS, top.size()); at++) {
      Row row = top.get(at - 1);
      if (!Numbers.isText(row.cell(0)) || row.columns(Numbers::isNumber).count() > 1) {
        break;
      }
      block = apart.test(at - 1) && top.get(at).filledCount() > row.filledCount() ? at : block;
    }
    table.skipTitles(block);
  }

  /**
   * Without its diagonal, a lower triangle's first row is a label alone. The header names that
   * label, or else the next rows have one and two values, which do not end in a diagonal.
   */
  private static boolean beginsTriangle(List<Row> rows, int index) {
    Row row = rows.get(index);
    List<double[]> below =
        rows.stream().skip(index + 1L).limit(Table.TOP_ROWS).map(Row::numbers).toList();
    if (index > 0
        && row.filledCount() < rows.get(index - 1).filledCount()
        && !row.cell(0).isEmpty()
        && rows.get(index - 1).cells().contains(row.cell(0))) {
      return true;
    }
    return row.filledWidth() == 1
        && rows.get(index + 1).filledWidth() == 2
        && below.get(0).length == 1
        && below.get(0)[0] != 0
        && rows.get(rows.size() - 1).filledWidth() > 2
        && !endsInOwnSimilarity(below);
  }

  private static boolean endsInOwnSimilarity(List<double[]> rows) {
    double own = rows.get(0)[0];
    return rows.size() > 2
        && rows.stream().allMatch(row -> row.length > 0 && row[row.length - 1] == own)
        && rows.stream().flatMapToDouble(Arrays::stream).allMatch(value -> value <= own);
  }

  /** pandas calls a series without a name 0, and leaves the names of an index blank. */
  private static boolean headsSeries(List<Row> rows) {
    Row top = rows.get(0);
    int last = top.filledWidth() - 1;
    return rows.size() > 2
        && last >= 2
        && top.cell(last).equals("0")
        && top.cells().stream().limit(last).noneMatch(Numbers::isNumber);
  }

  /** pandas numbers the columns of a frame without names, and leaves a blank above its index. */
  private static boolean numbersColumns(List<Row> rows) {
    Row top = rows.get(0);
    return rows.size() > 2
        && top.filledWidth() > 2
        && (top.cell(0).isEmpty()
            ? Numbers.countUp(top.from(1).cells())
            : Numbers.countUp(top.cells()) && isUnlikeFirst(top, rows.subList(1, rows.size())));
  }

  /** Whether the rows below "0,1,2" show that it is not the distance 2 between points 0 and 1. */
  private static boolean isUnlikeFirst(Row top, List<Row> body) {
    List<List<String>> pairs = body.stream().map(row -> List.of(row.cell(0), row.cell(1))).toList();
    if (pairs.stream().flatMap(List::stream).noneMatch(Numbers::isCount)) {
      return true;
    }
    boolean aloneRepeated =
        pairs.contains(List.of("0", "1")) && Set.copyOf(pairs).size() == pairs.size();
    boolean aloneWhole =
        body.size() >= MANY_ROWS && body.stream().noneMatch(row -> Numbers.isCount(row.cell(2)));
    return top.cell(0).equals("0") && (aloneRepeated || aloneWhole);
  }

  private static boolean isUnlikeData(List<Row> rows) {
    Row top = rows.get(0);
    List<String> labels =
        Stream.of(top.cell(0), top.cell(1)).filter(cell -> !cell.isEmpty()).toList();
    return (!top.hasNumber() || headsSeries(rows))
        && !top.from(2).any(Numbers::isMissingMark)
        && rows.stream()
            .skip(1)
            .noneMatch(row -> labels.contains(row.cell(0)) || labels.contains(row.cell(1)));
  }

  /** Takes the first row as a header if it has no number, and names nothing that the rows do. */
  public static void takeUnnamed(Table table) {
    Header stated = table.options().header();
    if (stated == Header.YES
        || stated == Header.AUTO
            && (numbersColumns(table.ahead()) || isUnlikeData(table.ahead()))) {
      table.setHeader(table.next());
    }
  }
}

package org.menger.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.menger.io.ReadOptions;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;

/** Finds where a table begins, below any titles. */
public final class Headers {
  private Headers() {}

  /**
   * Takes the rows down to one whose names the test knows, and returns it. A comment just above the
   * data serves too, which is how NumPy writes a header.
   */
  public static Optional<Row> named(Table table, BiPredicate<Row, List<Row>> isHeader)
      throws IOException {
    List<Row> rows = table.ahead();
    if (table.options().header() == ReadOptions.Header.NO) {
      return Optional.empty();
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
        return Optional.of(table.next());
      }
      if (row.cells().stream().filter(Numbers::isNumber).count() > 2
          || index > 0 && isLike(row, rows.get(index - 1)) && row.filledCount() > 2) {
        break;
      }
    }
    List<Row> comments = table.origin().leadingComments();
    return comments.stream()
        .skip(Math.max(0, comments.size() - 1))
        .filter(
            row ->
                row.width() == rows.get(0).width()
                    && rows.get(0).hasNumber()
                    && isHeader.test(row, rows))
        .findFirst();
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

  /** Passes over the rows above a table whose header, if it has one, has unknown names. */
  public static void skipTitles(Table table) {
    if (table.options().header() != ReadOptions.Header.AUTO) {
      return;
    }
    table.skipTitleBlock();
    List<Row> rows = table.ahead();
    int words = (int) rows.stream().takeWhile(row -> !row.hasNumber()).count();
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
    // A lower triangle's first row is a label alone, and its second has one value.
    Row last = rows.get(words - 1);
    boolean loneLabel =
        last.filledWidth() == 1
            && data.filledWidth() == 2
            && Numbers.isText(data.cell(0))
            && !MatrixFrame.isZero(data.cell(1))
            && rows.get(rows.size() - 1).filledWidth() > 2;
    int top = loneLabel ? words - 1 : words;
    int needed =
        Math.max(2, rows.stream().skip(words).mapToInt(Row::filledWidth).min().orElse(0) - 1);
    while (top > 0
        && rows.get(top - 1).filledCount() >= needed
        && rows.get(top - 1).cells().stream()
            .anyMatch(cell -> !cell.isEmpty() && Numbers.isMissing(cell))) {
      top--;
    }
    boolean header = top > 0 && rows.get(top - 1).filledCount() >= needed;
    table.skipTitles(header ? top - 1 : top);
  }

  /** Takes the first row as a header if it has no number, and names nothing that the rows do. */
  public static Optional<Row> unnamed(Table table) throws IOException {
    Row top = table.ahead().get(0);
    boolean header =
        switch (table.options().header()) {
          case YES -> true;
          case NO -> false;
          case AUTO ->
              !top.hasNumber()
                  && top.cells().stream()
                      .skip(2)
                      .noneMatch(cell -> !cell.isEmpty() && Numbers.isMissing(cell))
                  && table.ahead().stream()
                      .skip(1)
                      .noneMatch(
                          row ->
                              IntStream.range(0, 4)
                                  .anyMatch(
                                      pair ->
                                          !top.cell(pair / 2).isEmpty()
                                              && top.cell(pair / 2).equals(row.cell(pair % 2))));
        };
    return header ? Optional.of(table.next()) : Optional.empty();
  }
}

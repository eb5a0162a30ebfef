package org.menger.io.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import org.menger.io.ReadOptions;
import org.menger.io.ReadOptions.Header;
import org.menger.io.internal.table.LabelColumn;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;

/**
 * Which edges of a table are not values.
 *
 * @param header whether the first row labels the columns
 * @param corner whether that row begins with a cell that labels none
 * @param rowLabels whether the first column labels the rows
 * @param tails whether rows end in text, which labels them if nothing else does
 */
record Margins(boolean header, boolean corner, boolean rowLabels, boolean tails) {
  /** Returns the margins that a table's first rows and the user's options leave possible. */
  static List<Margins> candidates(List<Row> rows, ReadOptions options) {
    Row top = rows.get(0);
    boolean named =
        isMostlyText(top.from(1).cells().stream().filter(cell -> !cell.isEmpty()).toList())
            && (!top.hasNumber()
                || top.columns(Numbers::isText).count() > top.filledCount() / 2 + 1);
    List<Margins> all = new ArrayList<>();
    for (boolean header : choices(options.header(), named)) {
      List<Row> body = rows.subList(header ? 1 : 0, rows.size());
      List<Row> numeric = body.stream().filter(Row::hasNumber).toList();
      boolean tails = isMostlyText(numeric.stream().map(Row::last).toList());
      boolean text = isMostlyText(new LabelColumn(tails ? numeric : body, 0).cells());
      for (boolean labels : choices(options.rowLabels(), text)) {
        boolean blank = header && top.cell(0).isEmpty();
        if (!body.isEmpty()) {
          all.add(new Margins(header, blank, labels, tails));
        }
        if (!body.isEmpty() && header && labels && !blank) {
          all.add(new Margins(true, true, true, tails));
        }
      }
    }
    return all;
  }

  private static List<Boolean> choices(Header stated, boolean certain) {
    return switch (stated) {
      case YES -> List.of(true);
      case NO -> List.of(false);
      case AUTO -> certain ? List.of(true) : List.of(false, true);
    };
  }

  static boolean isMostlyText(List<String> cells) {
    return !cells.isEmpty() && 2 * cells.stream().filter(Numbers::isText).count() >= cells.size();
  }

  /** Returns the column of a row's first value. */
  int start() {
    return rowLabels ? 1 : 0;
  }

  /** Returns the column after a row's last value. */
  int end(Row row) {
    int end = row.filledWidth();
    while (tails && end > start() && Numbers.isText(row.cell(end - 1))) {
      end--;
    }
    return Math.max(start(), tails && end < row.filledWidth() ? end : row.width());
  }

  /** Returns the text after a row's values. */
  String tail(Row row) {
    return String.join(" ", row.from(end(row)).cells()).strip();
  }
}

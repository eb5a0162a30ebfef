package org.menger.io.internal.formats;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.io.Column;
import org.menger.io.Layout;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.LabelColumn;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Row;

/** Checks the two columns that were taken to name a list's points. The header may be blank. */
record PairLabels(Table table, Row header) {
  /** Two columns with fewer different cells hold states, such as yes and no. */
  private static final int FEWEST_LABELS = 3;

  /** More columns than this are not compared with each other. */
  private static final int MOST_OTHERS = 30;

  private static final Predicate<String> IDENTIFIER =
      ColumnNames.keyed(".*(id|name|label)[12abij]");

  /**
   * Refuses columns of measured values, and a second pair of labels that would tell other points
   * apart.
   */
  void require(int first, int second, int[] others) {

    LabelColumn one = table.column(first);
    LabelColumn other = table.column(second);
    boolean named = namesEnds(first, second);
    long line = header.line();
    // A and B may also be stations, unless another name shows the list.
    boolean listed =
        one.isPlausible() || other.isPlausible() || header.any(ColumnNames::spellsLength);
    boolean vouched = named && listed || one.sharesWith(other);
    boolean open = table.options().layout() != Layout.PAIRS && !header.any(ColumnNames::isTime);
    if (!vouched && open && (isMeasured(one) || isMeasured(other))) {
      throw table.error(
          line,
          header.name(isMeasured(one) ? first : second)
              + " would have to name points, but holds measured values.",
          Advice.AS_FEATURES,
          Advice.NAME_COLUMNS,
          Advice.AS_RECTANGLE);
    }
    int[] columns =
        IntStream.concat(IntStream.of(first, second), Arrays.stream(others).limit(MOST_OTHERS))
            .sorted()
            .toArray();
    for (int left : columns) {
      for (int right : Arrays.stream(columns).filter(column -> column > left).toArray()) {
        boolean same = left == Math.min(first, second) && right == Math.max(first, second);
        boolean apart = left != first && left != second && right != first && right != second;
        if (same || !apart && vouched || !isPair(left, right)) {
          continue;
        }
        LabelColumn rival = table.column(first < second ? left : right);
        LabelColumn partner = table.column(first < second ? right : left);
        if (!apart || !one.determines(rival) || !other.determines(partner)) {
          String both =
              header.names(IntStream.of(first, second))
                  + ", or by "
                  + header.names(IntStream.of(left, right));
          throw table.error(
              line, "The points could be named by " + both + ".", Advice.NAME_COLUMNS);
        }
      }
    }
  }

  private boolean namesEnds(int first, int second) {
    return ColumnNames.role(header.cell(first)) == Column.A
        && ColumnNames.role(header.cell(second)) == Column.B;
  }

  private static boolean isMeasured(LabelColumn column) {
    return 4 * column.fractions() > column.cells().size() && column.cells().size() > 2;
  }

  /**
   * Two columns name the ends of pairs if they draw on the same labels, which are text or are
   * called so.
   */
  private boolean isPair(int left, int right) {
    LabelColumn one = table.column(left);
    LabelColumn other = table.column(right);
    boolean called =
        namesEnds(left, right) || Stream.of(left, right).map(header::cell).allMatch(IDENTIFIER);
    return (called && one.isPlausible() || one.isText() && other.isText())
        && one.sharesWith(other)
        && Math.max(one.distinct(), other.distinct()) >= (called ? 2 : FEWEST_LABELS);
  }
}

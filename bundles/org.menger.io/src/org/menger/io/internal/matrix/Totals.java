package org.menger.io.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Table;

/** Leaves out a last row or column that sums up the others, as spreadsheets and R add them. */
final class Totals {
  private static final Predicate<String> NAME =
      ColumnNames.keyed(
          "(grand|row|col|column)?(total|sum|mean|average)s?|avg|summe|gesamt.*|mittelwert");

  /** A total with another name must be the sum of so many values, in so many places. */
  private static final int FEWEST = 3;

  /** Values of three digits add up to their total within this share. */
  private static final double ROUNDING = 0.002;

  private Totals() {}

  /** Returns a block without them, and notes each. */
  static Block without(Table table, Block block) {
    List<String> ofRows = kept(table, "row", block.rowLabels(), block.widest(), block::get);
    List<String> ofColumns =
        kept(
            table,
            "column",
            block.columnLabels(),
            block.rows().size(),
            (column, row) -> block.get(row, column));
    int height = block.rows().size() - block.rowLabels().size() + ofRows.size();
    List<double[]> rows = new ArrayList<>(block.rows().subList(0, height));
    if (ofColumns.size() < block.columnLabels().size()) {
      rows.replaceAll(row -> Arrays.copyOf(row, Math.min(row.length, ofColumns.size())));
    }
    return new Block(ofColumns, ofRows, rows, true, block.looseEnds());
  }

  /** Returns the labels of one side, without the last if that is a total's. */
  private static List<String> kept(
      Table table,
      String side,
      List<String> labels,
      int places,
      ToDoubleBiFunction<Integer, Integer> value) {
    int last = labels.size() - 1;
    IntPredicate sums =
        place -> {
          double sum =
              IntStream.range(0, last)
                  .mapToDouble(at -> value.applyAsDouble(at, place))
                  .filter(Double::isFinite)
                  .sum();
          return Math.abs(value.applyAsDouble(last, place) - sum) < ROUNDING * Math.abs(sum);
        };
    boolean summed = Math.min(last, places) >= FEWEST && IntStream.range(0, places).allMatch(sums);
    // A point that happens to be called so has no distance to itself.
    boolean named =
        last > 1
            && NAME.test(labels.get(last))
            && IntStream.range(0, places).noneMatch(place -> value.applyAsDouble(last, place) == 0);
    if (!summed && !named) {
      return labels;
    }
    table.note(
        "Passed over the last %s, %s, which sums up the others."
            .formatted(side, Source.quote(labels.get(last))));
    return labels.subList(0, last);
  }
}

package org.menger.io.internal.matrix;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.collections.Labels;
import org.menger.io.internal.text.FormulaGuard;
import org.menger.io.internal.text.Row;

/**
 * A table's values within its {@link Margins}.
 *
 * @param columnLabels the header's labels, or none
 * @param rowLabels a label for each row, or none
 * @param rows each row's numbers, with NaN for a missing one
 * @param whole whether these are all the rows
 * @param looseEnds whether a row may leave out the blanks at its end
 */
record Block(
    List<String> columnLabels,
    List<String> rowLabels,
    List<double[]> rows,
    boolean whole,
    boolean looseEnds) {
  /** Returns the block of some rows whose values have been parsed. */
  static Block of(
      Margins margins,
      Optional<Row> header,
      List<String> edge,
      List<double[]> rows,
      boolean whole,
      boolean looseEnds) {
    Row names = header.orElse(new Row(0, List.of(), "")).from(margins.corner() ? 1 : 0);
    int widest = rows.stream().mapToInt(row -> row.length).max().orElse(0);
    boolean even = rows.stream().allMatch(row -> row.length >= widest - 1) && rows.size() > 2;
    boolean distinct = !edge.contains("") && Set.copyOf(edge).size() == edge.size();
    // The text at the rows' ends may have a heading, and labels them only if it tells them apart.
    int columns = even ? widest : Math.max(widest, rows.size());
    int most = margins.tails() && (whole || even) ? columns : names.width();
    int labelled = Math.min(most, names.filledWidth());
    boolean named = margins.rowLabels() || margins.tails() && distinct;
    return new Block(
        names.cells().stream().limit(labelled).map(FormulaGuard::remove).toList(),
        named ? edge.stream().map(FormulaGuard::remove).toList() : List.of(),
        rows,
        whole,
        looseEnds);
  }

  /** Returns how many rows pass a test. */
  long count(IntPredicate test) {
    return IntStream.range(0, rows.size()).filter(test).count();
  }

  /** Returns a value, which is NaN beyond its row's end. */
  double get(int row, int column) {
    return column < length(row) ? rows.get(row)[column] : Double.NaN;
  }

  int length(int row) {
    return rows.get(row).length;
  }

  /** Returns a row's length without the missing values at its end. */
  int used(int row) {
    int used = length(row);
    while (used > 0 && Double.isNaN(rows.get(row)[used - 1])) {
      used--;
    }
    return used;
  }

  int widest() {
    return IntStream.range(0, rows.size()).map(this::used).max().orElse(0);
  }

  /** Returns whether a row has so many cells, and nothing but blanks beyond them. */
  boolean holds(int row, int count) {
    return used(row) <= count && (length(row) >= count || looseEnds);
  }

  /** Returns whether there is a label for each column, or none. */
  boolean headerFits() {
    return columnLabels.isEmpty() || columnLabels.size() == widest();
  }

  /**
   * Returns whether the rows are equally long, and neither a square nor, with zeros or nothing on
   * their diagonal, a part of one.
   */
  boolean isRectangle() {
    int width = widest();
    return width != rows.size()
        && width > 1
        && headerFits()
        && IntStream.range(0, rows.size()).allMatch(row -> holds(row, width))
        && IntStream.range(0, Math.min(width, rows.size()))
            .anyMatch(row -> Math.abs(get(row, row)) > 0);
  }

  /** Returns the labels of the columns, and then those of the rows. */
  Stream<String> labels() {
    return Stream.concat(columnLabels.stream(), rowLabels.stream());
  }

  /** Returns how many of the rows' labels are among the columns'. */
  long sharedLabels() {
    return rowLabels.stream().distinct().filter(new HashSet<>(columnLabels)::contains).count();
  }

  /**
   * Returns whether a label that a row and a column share has another place among the one than
   * among the other.
   */
  boolean isShifted() {
    int[] columns = Labels.indices(columnLabels, rowLabels);
    IntPredicate aligned =
        row -> row < columnLabels.size() && columnLabels.get(row).equals(rowLabels.get(row));
    return count(row -> row < columns.length && columns[row] >= 0 && !aligned.test(row)) > 0;
  }
}

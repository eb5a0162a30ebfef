package org.menger.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;

/** A column of a table's first rows, as one that may name points. */
public record LabelColumn(List<String> cells) {
  /** Fewer rows need not repeat a label. */
  private static final int ENOUGH_TO_RECUR = 4;

  /** Takes a column of some rows. */
  public LabelColumn(List<Row> rows, int column) {
    this(rows.stream().map(row -> row.cell(column)).toList());
  }

  /**
   * Returns whether it holds text, whole numbers, or other numbers that come back as measured
   * values would not.
   */
  public boolean isPlausible() {
    return 4 * cells.stream().filter(String::isEmpty).count() < cells.size()
        && (2 * fractions() < cells.size()
            || cells.size() >= ENOUGH_TO_RECUR && 3 * distinct() <= 2 * cells.size());
  }

  /** Returns whether each cell passes a test. */
  public boolean all(Predicate<String> test) {
    return cells.stream().allMatch(test);
  }

  /** Returns whether it holds only text and whole numbers. */
  public boolean isWhole() {
    return all(cell -> Numbers.isCount(cell) || !Numbers.isNumber(cell));
  }

  /** Returns how many of its cells are numbers that count nothing. */
  public long fractions() {
    return cells.stream()
        .mapToDouble(Numbers::either)
        .filter(value -> value < 0 || value > Math.floor(value))
        .count();
  }

  /** Returns whether it is mostly text. */
  public boolean isText() {
    return 2 * cells.stream().filter(Numbers::isText).count() > cells.size();
  }

  /** Returns how many different cells it has. */
  public int distinct() {
    return new HashSet<>(cells).size();
  }

  /** Returns whether some cell occurs twice. */
  public boolean repeats() {
    return distinct() < cells.size();
  }

  /** Returns whether it numbers the rows. */
  public boolean countsRows() {
    return Numbers.countUp(cells);
  }

  /** Returns whether some label stands in both columns. */
  public boolean sharesWith(LabelColumn other) {
    return cells.stream()
        .filter(cell -> !Numbers.isMissing(cell))
        .anyMatch(new HashSet<>(other.cells)::contains);
  }

  /** Returns whether all of its labels but one stand in another column too, as along a chain. */
  public boolean isMostlyAmong(LabelColumn other) {
    Set<String> others = Set.copyOf(other.cells);
    return cells.stream().distinct().filter(cell -> !others.contains(cell)).count() <= 1;
  }

  /** Returns whether each of its labels always has the same cell of another column beside it. */
  public boolean determines(LabelColumn other) {
    IntFunction<List<String>> both = row -> List.of(cells.get(row), other.cells.get(row));
    return IntStream.range(0, cells.size()).mapToObj(both).distinct().count() == distinct();
  }
}

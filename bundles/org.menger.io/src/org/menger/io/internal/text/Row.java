package org.menger.io.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.io.internal.file.Source;
import org.menger.text.TextFormat;

/**
 * One row of a table.
 *
 * @param line where it begins, from 1
 * @param cells its cells, without quotes or surrounding spaces
 * @param text the line as it stood
 */
public record Row(long line, List<String> cells, String text) {
  /** Returns the index of the first of some rows that has a number, or else their count. */
  public static int firstWithNumber(List<Row> rows) {
    return (int) rows.stream().takeWhile(row -> !row.hasNumber()).count();
  }

  /** Returns the number of cells, empty ones included. */
  public int width() {
    return cells.size();
  }

  /** Returns a cell, which is empty beyond the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the width without empty cells at the end. */
  public int filledWidth() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns the last cell that is not empty, of which there must be one. */
  public String last() {
    return cell(filledWidth() - 1);
  }

  /** Returns the number of cells that are not empty. */
  public long filledCount() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Returns whether any cell is a number. */
  public boolean hasNumber() {
    return any(Numbers::isNumber);
  }

  /** Returns the values of the cells that are numbers, in either style. */
  public double[] numbers() {
    return Arrays.stream(values()).filter(value -> !Double.isNaN(value)).toArray();
  }

  /** The same with NaN for every other cell. */
  public double[] values() {
    return cells.stream().mapToDouble(Numbers::either).toArray();
  }

  /** Returns whether any cell passes a test. */
  public boolean any(Predicate<String> test) {
    return cells.stream().anyMatch(test);
  }

  /** Returns the first column whose cell passes a test, apart from some; or -1. */
  public int find(Predicate<String> test, int... apart) {
    IntPredicate open = column -> IntStream.of(apart).noneMatch(other -> other == column);
    return columns(test).filter(open).findFirst().orElse(-1);
  }

  /** Returns the columns whose cells pass a test. */
  public IntStream columns(Predicate<String> test) {
    return IntStream.range(0, width()).filter(column -> test.test(cell(column)));
  }

  /** Returns a cell as a sentence names it: "5" in column 3. */
  public String place(int column) {
    return Source.quote(cell(column)) + " in column " + (column + 1);
  }

  /** Returns a column of a header as a sentence names it: in quotes, or else by its number. */
  public String name(int column) {
    return cell(column).isEmpty() ? "column " + (column + 1) : Source.quote(cell(column));
  }

  /** Returns a list of the {@link #name}s of some columns. */
  public String names(IntStream columns) {
    return TextFormat.list(columns.mapToObj(this::name).toList());
  }

  /** Returns a header without names, which stands where this row does. */
  public Row blank() {
    return new Row(line, List.of(), "");
  }

  /** Returns this header with a cell above the rows' names, which R leaves out. */
  public Row withCorner() {
    return new Row(line, Stream.concat(Stream.of(""), cells.stream()).toList(), text);
  }

  /** Returns this row without its first cells. */
  public Row from(int column) {
    return column == 0
        ? this
        : new Row(line, cells.subList(Math.min(column, cells.size()), cells.size()), text);
  }
}

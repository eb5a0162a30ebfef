package org.menger.io.internal.text;

import java.util.List;

/**
 * One row of a table.
 *
 * @param line where it begins, from 1
 * @param cells its cells, without quotes or surrounding spaces
 * @param text the line as it stood
 */
public record Row(long line, List<String> cells, String text) {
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

  /** Returns the number of cells that are not empty. */
  public long filledCount() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Returns whether any cell is a number. */
  public boolean hasNumber() {
    return cells.stream().anyMatch(Numbers::isNumber);
  }

  /** Returns this row without its first cells. */
  public Row from(int column) {
    return column == 0
        ? this
        : new Row(line, cells.subList(Math.min(column, cells.size()), cells.size()), text);
  }
}

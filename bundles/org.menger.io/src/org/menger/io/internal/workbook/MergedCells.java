package org.menger.io.internal.workbook;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.menger.io.internal.text.Row;

/**
 * Repeats a cell that is merged over several rows in each of them, as the reader of a sheet does.
 */
final class MergedCells {
  private record Open(int column, int lastLine, String text) {}

  private final Deque<CellRangeAddress> ahead;
  private final List<Open> open = new ArrayList<>();

  MergedCells(List<CellRangeAddress> ranges) {
    ahead =
        new ArrayDeque<>(
            ranges.stream()
                .filter(range -> range.getLastRow() > range.getFirstRow())
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .toList());
  }

  /** Takes the sheet's rows in order. One that has nothing of its own stays empty. */
  Row fill(Row row) {
    open.removeIf(range -> range.lastLine < row.line());
    List<String> cells = new ArrayList<>(row.cells());
    for (Open range : row.filledWidth() > 0 ? open : List.<Open>of()) {
      cells.addAll(Collections.nCopies(Math.max(0, range.column + 1 - cells.size()), ""));
      cells.set(range.column, range.text);
    }
    Row filled = open.isEmpty() ? row : new Row(row.line(), cells, String.join("\t", cells));
    while (!ahead.isEmpty() && ahead.peek().getFirstRow() < row.line()) {
      CellRangeAddress range = ahead.remove();
      String text = row.cell(range.getFirstColumn());
      if (range.getFirstRow() + 1 == row.line() && !text.isEmpty()) {
        open.add(new Open(range.getFirstColumn(), range.getLastRow() + 1, text));
      }
    }
    return filled;
  }
}

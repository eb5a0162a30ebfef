package org.menger.io.internal.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.menger.io.internal.text.Row;

/** Repeats a cell that is merged over several rows in each of them, as a sheet's reader does. */
final class MergedCells {
  private record Open(int column, int lastLine, String text) {}

  /** The merged cells by the line on which they begin. */
  private final Map<Long, List<CellRangeAddress>> beginning;

  private final List<Open> open = new ArrayList<>();

  MergedCells(List<CellRangeAddress> ranges) {
    beginning = ranges.stream().collect(Collectors.groupingBy(range -> range.getFirstRow() + 1L));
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
    for (CellRangeAddress range : beginning.getOrDefault(row.line(), List.of())) {
      String text = row.cell(range.getFirstColumn());
      if (!text.isEmpty()) {
        open.add(new Open(range.getFirstColumn(), range.getLastRow() + 1, text));
      }
    }
    return filled;
  }
}

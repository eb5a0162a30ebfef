package org.menger.study.source;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Splitter;

/**
 * Cells that were typed or pasted. They are read as a file with tabs between them would be.
 *
 * @param rows the cells, without empty ones at the end of a row and without empty rows at the end
 */
public record Sheet(List<List<String>> rows) {
  /** No cells. */
  public static final Sheet EMPTY = new Sheet(List.of());

  /** Files are known by their whole paths, so none has this name. */
  private static final String NAME = "The sheet";

  /** Copies the lists, and drops what is empty at their ends. */
  public Sheet {
    rows = trimmed(rows.stream().map(row -> trimmed(row, String::isEmpty)).toList(), List::isEmpty);
  }

  static Optional<Sheet> of(Source source) {
    return Optional.of(source)
        .filter(own -> own.name().equals(NAME))
        .map(own -> new String(own.bytes(), StandardCharsets.UTF_8).lines())
        .map(lines -> new Sheet(lines.map(line -> List.of(line.split("\t"))).toList()));
  }

  /** Returns whether an origin is a sheet, without reading it. */
  public static boolean isBehind(Origin origin) {
    return origin.name().equals(NAME);
  }

  /** Returns these cells as the origin of a problem. */
  public Origin.Measured origin(ReadOptions reading) {
    return new Origin.Measured(Source.of(NAME, text().getBytes(StandardCharsets.UTF_8)), reading);
  }

  /** Returns the cells with tabs between them, one row to a line. */
  public String text() {
    return rows.stream().map(row -> String.join("\t", row) + "\n").collect(Collectors.joining());
  }

  /** Returns the number of columns. */
  public int width() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  /** Returns a cell, which is empty beyond the last. */
  public String cell(int row, int column) {
    return row < rows.size() && column < rows.get(row).size() ? rows.get(row).get(column) : "";
  }

  /**
   * Returns this with text pasted at a cell. Lines without tabs are parted as those of a file would
   * be, if that makes a table of distances. A spreadsheet's single column has no tabs either, and
   * its commas and spaces belong to its cells.
   */
  public Sheet pasted(int top, int left, String text) {
    List<String> lines = text.lines().toList();
    Function<String, List<String>> split = splitting(lines);
    List<List<String>> all = new ArrayList<>(rows);
    for (int line = 0; line < Math.max(1, lines.size()); line++) {
      List<String> cells = lines.isEmpty() ? List.of("") : split.apply(lines.get(line));
      all.addAll(Collections.nCopies(Math.max(0, top + line + 1 - all.size()), List.of()));
      List<String> row = new ArrayList<>(all.get(top + line));
      row.addAll(Collections.nCopies(Math.max(0, left + cells.size() - row.size()), ""));
      for (int at = 0; at < cells.size(); at++) {
        row.set(left + at, cells.get(at).strip());
      }
      all.set(top + line, row);
    }
    return new Sheet(all);
  }

  private static Function<String, List<String>> splitting(List<String> lines) {
    if (lines.size() > 1 && lines.stream().noneMatch(line -> line.contains("\t"))) {
      Function<String, List<String>> split = Splitter.recognize(lines)::splitLeniently;
      if (lines.stream()
          .map(split)
          .anyMatch(cells -> cells.size() > 2 && cells.get(2).matches("\\s*[-+.]?\\d.*"))) {
        return split;
      }
    }
    return line -> List.of(line.split("\t", -1));
  }

  private static <T> List<T> trimmed(List<T> items, Predicate<T> empty) {
    int end = items.size();
    while (end > 0 && empty.test(items.get(end - 1))) {
      end--;
    }
    return List.copyOf(items.subList(0, end));
  }
}

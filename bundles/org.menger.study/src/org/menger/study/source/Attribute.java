package org.menger.study.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.site.DeviceLabels;

/**
 * One column of a table about the points.
 *
 * @param name its heading
 * @param texts each point's cell; empty if the table has none for it
 * @param numbers the same as numbers, with NaN for none; or no array if the column is of words
 */
public record Attribute(String name, List<String> texts, double[] numbers) {
  /** Whole numbers of so few different values are taken for the names of groups. */
  private static final int MOST_NUMBERED_GROUPS = 8;

  /**
   * Reads a table's columns for the points of a problem. The column that names most of them holds
   * the labels. A moving point has its device's row.
   */
  public static List<Attribute> read(Source source, Problem problem) {
    DeviceLabels devices = new DeviceLabels(problem);
    List<String> names = IntStream.range(0, problem.pointCount()).mapToObj(devices::name).toList();
    return Table.read(source, ReadOptions.defaults(), table -> columns(table, names));
  }

  private static List<Attribute> columns(Table table, List<String> names) {
    table.recognizeNumbers(column -> true);
    List<Row> rows = Stream.generate(table::next).takeWhile(Objects::nonNull).toList();
    Set<String> known = Set.copyOf(names);
    int width = rows.stream().mapToInt(Row::filledWidth).max().orElse(0);
    double[] matches = new double[width];
    Arrays.setAll(
        matches,
        at -> rows.stream().map(row -> row.cell(at)).distinct().filter(known::contains).count());
    int key = Vectors.indexOfLargest(matches);
    if (width < 2 || matches[key] == 0) {
      throw table.error(
          "It needs a column of the points' labels, such as "
              + Source.quote(names.get(0))
              + ", and at least one more.");
    }
    Map<String, Row> byLabel = new HashMap<>();
    for (Row row : rows) {
      if (known.contains(row.cell(key)) && byLabel.put(row.cell(key), row) != null) {
        throw table.error(row.line(), Source.quote(row.cell(key)) + " has a row already.");
      }
    }
    Row first = rows.get(0);
    // R leaves out the heading above the labels.
    int shift = key == 0 && first.width() == width - 1 ? 1 : 0;
    boolean headed = !known.contains(first.cell(key));
    List<Attribute> columns = new ArrayList<>();
    for (int column : IntStream.range(0, width).filter(other -> other != key).toArray()) {
      String heading = headed ? first.cell(column - shift) : "";
      List<String> texts =
          names.stream()
              .map(name -> byLabel.containsKey(name) ? byLabel.get(name).cell(column) : "")
              .map(cell -> Numbers.isMissing(cell) ? "" : cell)
              .toList();
      columns.add(of(heading.isEmpty() ? "column " + (column + 1) : heading, texts, table));
    }
    return columns;
  }

  private static Attribute of(String name, List<String> texts, Table table) {
    double[] numbers = texts.stream().mapToDouble(table::numberOrNaN).toArray();
    boolean numeric =
        IntStream.range(0, numbers.length)
            .allMatch(point -> texts.get(point).isEmpty() || Double.isFinite(numbers[point]));
    boolean groups =
        Arrays.stream(numbers).allMatch(value -> Double.isNaN(value) || value % 1 == 0)
            && Set.copyOf(texts).size() <= Math.min(MOST_NUMBERED_GROUPS, texts.size() / 2);
    return new Attribute(name, texts, numeric && !groups ? numbers : new double[0]);
  }
}

package org.menger.io.internal.formats;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.statistics.Statistics;
import org.menger.io.Column;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.LabelColumn;
import org.menger.io.internal.table.Remedies;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.ValueCells;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/** Works out what each column of a pair list holds, from the header or else from the values. */
final class PairColumns {
  private static final Set<String> COUNTERS =
      Set.of("", "id", "index", "no", "nr", "n", "unnamed0", "time", "timestamp", "date", "seq");
  private static final String REMEDY =
      "Pick the distance with --column, or name every column with --columns (such as"
          + " a,b,distance,sigma).";

  private final Table table;
  private final Optional<Row> header;
  private final List<Row> body;
  private final int width;

  /** The column of times, or -1. */
  private final int time;

  private final Map<Column, Integer> found = new EnumMap<>(Column.class);

  PairColumns(Table table, Optional<Row> header) {
    this.table = table;
    body = table.ahead();
    int usual = (int) Statistics.quantile(body.size(), index -> body.get(index).width(), 0.5);
    // R leaves the column of row names out of the header.
    this.header =
        header.map(
            row ->
                usual == row.width() + 1 && isCounter()
                    ? new Row(
                        row.line(),
                        Stream.concat(Stream.of(""), row.cells().stream()).toList(),
                        row.text())
                    : row);
    width =
        this.header
            .map(Row::filledWidth)
            .orElseGet(
                () ->
                    (int)
                        Statistics.quantile(
                            body.size(), index -> body.get(index).filledWidth(), 0.75));
    time = table.options().timeColumn().map(this::indexOf).orElse(-1);
    List<Column> stated = table.options().columns();
    if (stated.isEmpty()) {
      table.options().distanceColumn().ifPresent(name -> found.put(Column.DISTANCE, indexOf(name)));
      if (!isOfDistances() && !has(Column.DISTANCE)) {
        pickByKind();
      }
      this.header.ifPresentOrElse(this::byNames, this::byValues);
    }
    for (int column = 0; column < stated.size(); column++) {
      if (stated.get(column) != Column.SKIP && found.put(stated.get(column), column) != null) {
        throw table.error("--columns names " + TextFormat.name(stated.get(column)) + " twice.");
      }
    }
    if (found.containsValue(time)) {
      throw table.error(
          firstLine(), "The column of times, " + name(time) + ", cannot hold anything else too.");
    }
    if (!isOfDistances()) {
      keepValueAlone();
    }
    // A log of one device need not name it.
    if (time >= 0 && !has(Column.B) && has(Column.A)) {
      found.put(Column.B, found.remove(Column.A));
    }
    if (!has(Column.A) && time < 0 || !has(Column.B) || !has(Column.DISTANCE) && !hasBounds()) {
      throw table.error(
          firstLine(),
          "A pair list needs two columns of labels and one of distances or bounds, but this has"
              + " "
              + TextFormat.count(width, "column")
              + ". Check --delimiter and --columns.");
    }
    if (stated.isEmpty() && time < 0) {
      new PairLabels(table, names(), this::name)
          .require(of(Column.A), of(Column.B), unassigned().toArray());
    }
  }

  private boolean isOfDistances() {
    return table.options().values() == ReadOptions.Values.DISTANCE;
  }

  /** Finds the column whose name says that it holds signals, similarities or correlations. */
  private void pickByKind() {
    boolean signal = table.options().values() == ReadOptions.Values.RSSI;
    int[] named =
        unassigned()
            .filter(
                column ->
                    signal
                        ? ColumnNames.isSignal(names().cell(column))
                        : ColumnNames.likeness(names().cell(column)).isPresent())
            .toArray();
    if (named.length > 1) {
      throw table.error(
          firstLine(),
          "Both "
              + name(named[0])
              + " and "
              + name(named[1])
              + " could be the "
              + (signal ? "signal strength" : TextFormat.name(table.options().values()))
              + ". Pick one with --column.");
    }
    Arrays.stream(named).forEach(column -> found.put(Column.DISTANCE, column));
  }

  private void keepValueAlone() {
    if (!has(Column.DISTANCE) && hasBounds()) {
      throw table.error(
          firstLine(), "Only distances can be bounds. Pick the column of values with --column.");
    }
    found
        .keySet()
        .retainAll(
            ValueCells.isLikeness(table.options())
                ? Set.of(Column.A, Column.B, Column.DISTANCE, Column.WEIGHT)
                : Set.of(Column.A, Column.B, Column.DISTANCE));
  }

  /** Returns whether a column holds only text and whole numbers. */
  boolean isLabels(int column) {
    return all(column, cell -> Numbers.isCount(cell) || !Numbers.isNumber(cell));
  }

  /** Returns the header, whose cells are empty if there is none. */
  Row names() {
    return header.orElseGet(() -> new Row(firstLine(), List.of(), ""));
  }

  /** Returns the column of times, or -1. */
  int time() {
    return time;
  }

  boolean has(Column role) {
    return found.containsKey(role);
  }

  boolean hasBounds() {
    return has(Column.LOWER) || has(Column.UPPER);
  }

  /** Returns a role's column, or -1. */
  int of(Column role) {
    return found.getOrDefault(role, -1);
  }

  /** Returns the number of columns that the table has. */
  int width() {
    return Math.max(width, table.options().columns().size());
  }

  /** Returns whether the rows are MDjeep's, whose last four columns name atoms and residues. */
  boolean namesAtoms() {
    return header.isEmpty()
        && time < 0
        && (width == 8 || width == 10)
        && all(0, Numbers::isCount)
        && all(1, Numbers::isCount)
        && all(width - 5, Numbers::isNumber)
        && all(width - 6, Numbers::isNumber)
        && all(width - 1, cell -> !Numbers.isNumber(cell));
  }

  /** Returns a sentence on which column was taken for what. */
  String description() {
    List<String> roles =
        found.entrySet().stream()
            .map(entry -> TextFormat.name(entry.getKey()) + " from " + name(entry.getValue()))
            .toList();
    List<String> unused = namesAtoms() ? List.of() : unassigned().mapToObj(this::name).toList();
    return "Took "
        + (time < 0 ? "" : "time from " + name(time) + ", ")
        + TextFormat.list(roles)
        + (unused.isEmpty() ? "." : "; passed over " + TextFormat.list(unused) + ".");
  }

  private String name(int column) {
    return header
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .map(Source::quote)
        .orElse("column " + (column + 1));
  }

  private void byNames(Row names) {
    boolean picked = has(Column.DISTANCE);
    for (int column = 0; column < width; column++) {
      Column role = ColumnNames.role(names.cell(column));
      boolean overridden =
          picked && (role == Column.DISTANCE || role == Column.LOWER || role == Column.UPPER);
      if (role != Column.SKIP
          && column != time
          && !overridden
          && !found.containsValue(column)
          && found.putIfAbsent(role, column) != null
          && role == Column.DISTANCE) {
        throw table.error(
            names.line(),
            "Both "
                + name(of(role))
                + " and "
                + name(column)
                + " could be the distance. "
                + REMEDY);
      }
    }
    int[] labels = unassigned().filter(column -> !isCounter(names, column)).toArray();
    int needed =
        (has(Column.A) ? 0 : 1)
            + (has(Column.B) ? 0 : 1)
            + (has(Column.DISTANCE) || hasBounds() || has(Column.WEIGHT) ? 0 : 1);
    // Where a counter has to name points, the rows' own numbers in front are the last choice.
    boolean numbered =
        unassigned().count() > needed
            && isCounter(names, 0)
            && new LabelColumn(body, 0).countsRows();
    int[] candidates =
        labels.length >= needed
            ? labels
            : unassigned().filter(column -> column > 0 || !numbered).toArray();
    // In a log, numbers after the range are a quality or a power, and name no device.
    assignLabels(
        Arrays.stream(candidates)
            .filter(
                column ->
                    time < 0
                        || !has(Column.DISTANCE)
                        || isLabels(column)
                            && (column < of(Column.DISTANCE)
                                || !has(Column.A) && !has(Column.B)
                                || ColumnNames.key(names.cell(column)).endsWith("id")))
            .toArray());
    if (!has(Column.DISTANCE) && !hasBounds()) {
      guessValues(names);
    }
  }

  /** pandas calls its rows' labels the index, whether or not they count. */
  private boolean isCounter(Row names, int column) {
    String key = ColumnNames.key(names.cell(column));
    return COUNTERS.contains(key)
        && !(key.equals("index") && new LabelColumn(body, column).isText());
  }

  private void guessValues(Row names) {
    int[] numeric =
        unassigned()
            .filter(column -> !isCounter(names, column))
            .filter(column -> body.stream().anyMatch(row -> Numbers.isNumber(row.cell(column))))
            .toArray();
    List<String> keys =
        Arrays.stream(numeric).mapToObj(column -> ColumnNames.key(names.cell(column))).toList();
    if (numeric.length == 2 && keys.containsAll(List.of("min", "max"))) {
      found.put(Column.LOWER, numeric[keys.indexOf("min")]);
      found.put(Column.UPPER, numeric[keys.indexOf("max")]);
    } else if (numeric.length == 1) {
      found.put(Column.DISTANCE, numeric[0]);
    } else if (numeric.length == 0 && has(Column.WEIGHT)) {
      // Graph tools call an edge's length its weight.
      found.put(Column.DISTANCE, found.remove(Column.WEIGHT));
    } else if (numeric.length > 1) {
      throw table.error(
          names.line(),
          "Any of "
              + TextFormat.list(Arrays.stream(numeric).mapToObj(this::name).toList())
              + " could be the distance. "
              + REMEDY
              + Remedies.AS_FEATURES);
    }
  }

  private void byValues() {
    boolean picked = has(Column.DISTANCE);
    int[] texts =
        unassigned()
            .filter(
                column ->
                    2 * body.stream().filter(row -> Numbers.isText(row.cell(column))).count()
                        > body.size())
            .toArray();
    assignLabels(texts.length == 2 && width == 3 ? texts : unassigned().toArray());
    int[] numeric =
        unassigned()
            .filter(
                column ->
                    width == 3 || body.stream().anyMatch(row -> Numbers.isNumber(row.cell(column))))
            .toArray();
    if (picked || numeric.length == 0) {
      return;
    }
    if (width == 5 && all(4, cell -> cell.matches("\\d+/\\d+"))) {
      // Mash ends each row with the hashes that are shared, after the distance and its p-value.
      found.put(Column.DISTANCE, 2);
    } else if (namesAtoms() || numeric.length == 2 && looksLikeBounds(numeric[0], numeric[1])) {
      found.put(Column.LOWER, namesAtoms() ? width - 6 : numeric[0]);
      found.put(Column.UPPER, of(Column.LOWER) + 1);
    } else if (numeric.length == 1) {
      found.put(Column.DISTANCE, numeric[0]);
    } else {
      throw table.error(
          firstLine(),
          "There is no header to say what the "
              + numeric.length
              + " columns of numbers are. "
              + REMEDY
              + Remedies.AS_FEATURES);
    }
  }

  /** Nearly always ordered, and not a varying distance beside a constant weight. */
  private boolean looksLikeBounds(int lower, int upper) {
    ToDoubleFunction<String> value = cell -> Numbers.POINT.parse(cell.replace(',', '.'));
    long crossed =
        body.stream()
            .filter(
                row -> value.applyAsDouble(row.cell(lower)) > value.applyAsDouble(row.cell(upper)))
            .count();
    return upper == lower + 1
        && 20 * crossed <= body.size()
        && (!isConstant(upper) || isConstant(lower));
  }

  private boolean isConstant(int column) {
    return all(column, body.get(0).cell(column)::equals);
  }

  private boolean isCounter() {
    return all(0, Numbers::isCount)
        && body.stream().map(row -> row.cell(0)).distinct().count() == body.size()
        && !all(body.get(0).width() - 1, String::isEmpty);
  }

  private boolean all(int column, Predicate<String> test) {
    return body.stream().allMatch(row -> test.test(row.cell(column)));
  }

  private void assignLabels(int[] candidates) {
    int next = 0;
    for (Column role : List.of(Column.A, Column.B)) {
      if (!has(role) && next < candidates.length) {
        found.put(role, candidates[next++]);
      }
    }
  }

  private IntStream unassigned() {
    return IntStream.range(0, width)
        .filter(column -> column != time && !found.containsValue(column));
  }

  private int indexOf(String name) {
    return table.column(names(), name);
  }

  private long firstLine() {
    return header.orElseGet(() -> body.get(0)).line();
  }
}

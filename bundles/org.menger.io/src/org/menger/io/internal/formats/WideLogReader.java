package org.menger.io.internal.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.io.Column;
import org.menger.io.Layout;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Headers;
import org.menger.io.internal.table.Lookalikes;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.ValueCells;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.FormulaGuard;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.Stamp;
import org.menger.io.site.Units;

/** Reads a log with one row for each time, and one column for each anchor. */
final class WideLogReader implements LogLayout {
  private static final Predicate<String> TAG =
      ColumnNames.keyed("tag|tagid|device|deviceid|name|node|rover|mobile");
  private static final Pattern RANGE = around("pseudorange|toa|arrival|range|distance|dist|d|r");
  private static final Pattern SIGNAL = around("rssi|rss|\\(?dbm?\\)?|\\[dbm?\\]");

  private final Table table;
  private final Row header;
  private final int time;
  private final Set<String> stationary;
  private final int tag;
  private final String unnamed;
  private final List<Integer> columns;
  private final List<String> devices;
  private final Function<Row, Optional<Stamp>> times;
  private Optional<ValueCells> cells = Optional.empty();

  WideLogReader(Table table, String unnamed) {
    this.table = table;
    this.unnamed = unnamed;
    header = table.header().orElseThrow();
    Optional<String> name = table.options().timeColumn();
    // Anchors may be numbered, so here a number is first of all a place in the row.
    time =
        ColumnNames.stated(
            table, Numbers.isCount(name.orElse("")) ? header.blank() : header, name, -1);
    stationary = table.site().stationary();
    IntStream named = free().filter(column -> TAG.test(header.cell(column)));
    tag = IntStream.concat(named, free().filter(this::isIdentifier)).findFirst().orElse(-1);
    IntStream ranges =
        others().anyMatch(this::isAnchor) ? others().filter(this::isAnchor) : others();
    columns = ranges.filter(column -> column != tag).boxed().toList();
    devices = columns.stream().map(this::device).toList();
    times = LogReader.times(table, time, header);
  }

  static boolean recognizes(Table log) {
    return log.kind() != Values.DIFFERENCE
        && (log.layout() == Layout.MATRIX
            || log.layout() == Layout.AUTO && new WideLogReader(log, "").isWide());
  }

  private static Pattern around(String words) {
    return Pattern.compile("(?i)^(" + words + ")(?:[ _.-]+(?:to[ _])?)?|[ _.-]+(" + words + ")$");
  }

  /** Returns whether the header names anchors, or the rows lack the labels of a pair list. */
  private boolean isWide() {
    if (free().mapToObj(header::cell).anyMatch(WideLogReader::namesValues)
        && others().filter(this::isAnchor).count() < 3) {
      return false;
    }
    IntPredicate measured = column -> !hasText(column) && !table.column(column).isWhole();
    return others().filter(column -> isAnchor(column) && !hasText(column)).count() >= 2
        || others().filter(column -> column != tag).allMatch(measured);
  }

  private static boolean namesValues(String name) {
    return ColumnNames.role(name) == Column.DISTANCE && name.length() > 1
        || ColumnNames.isSignal(name)
        || ColumnNames.timing(name).isPresent()
        || ColumnNames.role(name) == Column.REFERENCE;
  }

  /** Returns this, once the table knows what kind of values the headers announce. */
  WideLogReader withKind() {
    columns.forEach(column -> ColumnNames.timing(header.cell(column)).ifPresent(table::assume));
    return this;
  }

  @Override
  public void prepare(PairCollector collector) {
    table.takeFor("a log with a column for each anchor");
    collector.name(header, columns, -1);
    cells = Optional.of(collector.cells());
    table.recognizeNumbers(column -> column == time || columns.contains(column));
    describe();
  }

  @Override
  public List<String> devices() {
    return devices;
  }

  @Override
  public void read(Row row, Consumer<LogEntry> readings) {
    Optional<Stamp> stamp = times.apply(row);
    if (stamp.isEmpty()) {
      readings.accept(LogEntry.range(stamp, unnamed, unnamed, 1));
      return;
    }
    table.requireReaching(row, columns.isEmpty() ? 0 : columns.get(columns.size() - 1) + 1);
    table.requireWithin(row, header.width());
    String name = tag < 0 ? unnamed : table.label(row, tag);
    double[] values =
        columns.stream().mapToDouble(column -> cells.orElseThrow().distance(row, column)).toArray();
    for (int at = 0; at < values.length; at++) {
      readings.accept(
          new LogEntry(
              stamp,
              name,
              devices.get(at),
              "",
              values[at],
              Censoring.of(row.cell(columns.get(at))),
              1));
    }
  }

  private void describe() {
    int[] left = others().filter(column -> column != tag && !columns.contains(column)).toArray();
    Lookalikes.amongColumns(table, Arrays.stream(left).boxed().flatMap(this::forms).toList());
    String unused = Headers.passedOver(header, Arrays.stream(left));
    String device = tag < 0 ? "" : ", the device from " + header.name(tag);
    String ranges =
        " and ranges from " + header.names(columns.stream().mapToInt(Integer::intValue));
    String reason = unused.isEmpty() ? "." : ", since no anchor is called so.";
    table.note(
        "Took the time from "
            + (time < 0 ? "the lines' coming" : header.name(time))
            + device
            + ranges
            + unused
            + reason);
  }

  /** Returns the device that a header names: an anchor within it, or else itself. */
  private String device(int column) {
    return forms(column)
        .filter(stationary::contains)
        .findFirst()
        .orElse(Units.without(FormulaGuard.remove(header.cell(column))));
  }

  /** Returns the names that a header such as "range_A1 (mm)" may stand for. */
  private Stream<String> forms(int column) {
    String name = FormulaGuard.remove(header.cell(column));
    String bare = Units.without(name);
    Pattern word = table.kind() == Values.RSSI ? SIGNAL : RANGE;
    return Stream.of(
        name, bare, word.matcher(bare).replaceFirst(""), word.matcher(bare).replaceAll(""));
  }

  private boolean isAnchor(int column) {
    return stationary.contains(device(column));
  }

  /**
   * An "id" may count the rows, and other text may be a remark, so only the first columns will do.
   */
  private boolean isIdentifier(int column) {
    String name = header.cell(column);
    boolean repeats = table.column(column).repeats();
    return ColumnNames.key(name).equals("id")
        ? repeats || hasText(column)
        : column < 2 && hasText(column) && !ColumnNames.isTime(name);
  }

  private boolean hasText(int column) {
    return table.column(column).isText();
  }

  private IntStream others() {
    return IntStream.range(0, header.filledWidth())
        .filter(column -> column != time && !header.cell(column).isEmpty());
  }

  private IntStream free() {
    return others().filter(column -> !isAnchor(column));
  }
}

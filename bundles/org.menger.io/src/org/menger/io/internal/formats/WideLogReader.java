package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.io.Column;
import org.menger.io.Layout;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Headers;
import org.menger.io.internal.table.LabelColumn;
import org.menger.io.internal.table.Lookalikes;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.Timeline;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.FormulaGuard;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.site.Units;

/** Reads a log with one row for each time, and one column for each anchor. */
final class WideLogReader {
  private static final Set<String> TAGS =
      Set.of("tag", "tagid", "device", "deviceid", "name", "node", "rover", "mobile");
  private static final Pattern RANGE = around("pseudorange|toa|arrival|range|distance|dist|d|r");
  private static final Pattern SIGNAL = around("rssi|rss|\\(?dbm?\\)?|\\[dbm?\\]");

  private final Table table;
  private final Row header;
  private final int time;
  private final Set<String> stationary;
  private final int tag;

  private WideLogReader(Headed rows) {
    table = rows.table();
    header = rows.header();
    String name = table.options().timeColumn().orElseThrow();
    // Anchors may be numbered, so here a number is first of all a place in the row.
    time = table.column(Numbers.isCount(name) ? header.blank() : header, name);
    stationary = table.site().stationary();
    List<Integer> free = others().filter(column -> !isAnchor(column)).boxed().toList();
    tag =
        Stream.concat(
                free.stream().filter(column -> TAGS.contains(ColumnNames.key(header.cell(column)))),
                free.stream().filter(this::isIdentifier))
            .findFirst()
            .orElse(-1);
  }

  static boolean recognizes(Headed rows) {
    Layout layout = rows.table().layout();
    return rows.table().options().timeColumn().isPresent()
        && rows.table().kind() != Values.DIFFERENCE
        && (layout == Layout.MATRIX || layout == Layout.AUTO && new WideLogReader(rows).isWide());
  }

  static DistanceFile read(Headed rows) throws IOException {
    return new WideLogReader(rows).readRows();
  }

  private static Pattern around(String words) {
    return Pattern.compile("(?i)^(" + words + ")(?:[ _.-]+(?:to[ _])?)?|[ _.-]+(" + words + ")$");
  }

  /** Returns whether the header names anchors, or the rows lack the labels of a pair list. */
  private boolean isWide() {
    if (others().anyMatch(column -> !isAnchor(column) && namesValues(header.cell(column)))
        && others().filter(this::isAnchor).count() < 3) {
      return false;
    }
    return others().filter(column -> isAnchor(column) && !hasText(column)).count() >= 2
        || others()
            .allMatch(
                column ->
                    column == tag
                        || !hasText(column) && !new LabelColumn(table.ahead(), column).isWhole());
  }

  private static boolean namesValues(String name) {
    return ColumnNames.role(name) == Column.DISTANCE && name.length() > 1
        || ColumnNames.isSignal(name)
        || ColumnNames.timing(name).isPresent()
        || ColumnNames.role(name) == Column.REFERENCE;
  }

  private DistanceFile readRows() throws IOException {
    boolean anyAnchor = others().anyMatch(this::isAnchor);
    List<Integer> columns =
        others()
            .filter(column -> column != tag && (!anyAnchor || isAnchor(column)))
            .boxed()
            .toList();
    List<String> devices = columns.stream().map(this::device).toList();
    columns.forEach(column -> ColumnNames.timing(header.cell(column)).ifPresent(table::assume));
    PairCollector measurements = new PairCollector(table);
    Timeline timeline = new Timeline(table, measurements, time);
    measurements.cells().name(header, columns, -1);
    table.recognizeNumbers(column -> column == time || columns.contains(column));
    describe(columns);
    devices.forEach(timeline::mention);
    for (Row row = table.next(); row != null; row = table.next()) {
      // Files joined end to end repeat their header.
      if (row.cells().equals(header.cells()) || !timeline.advance(row)) {
        continue;
      }
      table.requireReaching(row, columns.isEmpty() ? 0 : columns.get(columns.size() - 1) + 1);
      table.requireWithin(row, header.width());
      String name = tag < 0 ? Timeline.UNNAMED : table.label(row, tag);
      int point = -1;
      for (int at = 0; at < columns.size(); at++) {
        double value = measurements.distance(row, columns.get(at));
        if (!measurements.leavesOut(value, false)) {
          point = point < 0 ? timeline.point(row, name) : point;
          int anchor = timeline.point(row, devices.get(at));
          measurements.add(
              row.line(), point, anchor, value, Censoring.of(row.cell(columns.get(at))), 1);
        }
      }
    }
    return new DistanceFile(table, timeline.finish(), "a log with a column for each anchor");
  }

  private void describe(List<Integer> columns) {
    int[] left = others().filter(column -> column != tag && !columns.contains(column)).toArray();
    Lookalikes.amongColumns(table, Arrays.stream(left).boxed().flatMap(this::forms).toList());
    String unused = Headers.passedOver(header, Arrays.stream(left));
    String device = tag < 0 ? "" : ", the device from " + header.name(tag);
    String ranges =
        " and ranges from " + header.names(columns.stream().mapToInt(Integer::intValue));
    String reason = unused.isEmpty() ? "." : ", since no anchor is called so.";
    table.note("Took the time from " + header.name(time) + device + ranges + unused + reason);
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
    boolean repeats = new LabelColumn(table.ahead(), column).repeats();
    return ColumnNames.key(name).equals("id")
        ? repeats || hasText(column)
        : column < 2 && hasText(column) && !ColumnNames.isTime(name);
  }

  private boolean hasText(int column) {
    return new LabelColumn(table.ahead(), column).isText();
  }

  private IntStream others() {
    return IntStream.range(0, header.filledWidth())
        .filter(column -> column != time && !header.cell(column).isEmpty());
  }
}

package org.menger.io.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Coordinates;
import org.menger.core.Message;
import org.menger.core.Options;
import org.menger.core.Remedy;
import org.menger.io.ReadOptions;
import org.menger.io.internal.arrays.ArrayRows;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Headers;
import org.menger.io.internal.table.LabelColumn;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.site.DeviceLabels;
import org.menger.io.site.Positions;

/** A table of positions: an optional label and time, a column for each axis, and any sigmas. */
public record PositionFile(Positions content, List<Message> notes) {
  private static final Predicate<String> LABELS =
      ColumnNames.keyed("id|name|label|point|node|anchor|station|sensor|atom");

  /** These label the rows only if none of the others does. */
  private static final Predicate<String> DEVICES = ColumnNames.keyed("tag|device|tagid|anchorid");

  /** What the positions are for. */
  public enum Use {
    /** Coordinates may be blank, and may have sigmas. */
    ANCHORS,
    /** Every row is a whole position. */
    POINTS
  }

  /** Returns whether a source's header names two axes or more, and no measurement. */
  public static boolean recognizes(Source source) {
    ReadOptions options = ReadOptions.defaults();
    Predicate<Row> heads =
        row ->
            PositionColumns.namedAxes(row).length > 1
                && !row.any(ColumnNames::spellsLength)
                && !CircleReader.isHeader(row, options)
                && !ColumnNames.headPairs(row);
    return Table.read(source, options, table -> table.ahead().stream().anyMatch(heads));
  }

  /** Reads a source. */
  public static PositionFile read(Source source, ReadOptions options, Use use) {
    return Table.read(source, options, table -> read(table, use));
  }

  /** Reads a source, and refuses it if it is geographic. */
  public static PositionFile readLengths(Source source, ReadOptions options, Use use) {
    PositionFile file = read(source, options, use);
    if (file.content.geographic()) {
      throw source.error(
          "Latitude and longitude are not lengths.",
          Remedy.of("Project them to a grid in the distances' units"),
          Advice.choose("Or give them together with distances, as their anchors", "anchors"));
    }
    return file;
  }

  private static void takeHeader(Table table) {
    if (table.origin() instanceof ArrayRows) {
      throw table.error(
          "Only distances are read from this format. Save the positions as CSV, with a label in each row.");
    }
    RosLog.positionHeader(table)
        .ifPresentOrElse(
            table::setHeader,
            () -> Headers.take(table, (row, below) -> PositionColumns.namedAxes(row).length > 0));
    if (table.ahead().isEmpty()) {
      throw table.error("The file holds a header and no positions.");
    }
  }

  private static PositionFile read(Table table, Use use) {
    takeHeader(table);
    Optional<Row> header = table.header();
    Row first = table.ahead().get(0);
    int width = Math.max(first.filledWidth(), use == Use.POINTS ? 0 : widestNumbers(table));
    Row names =
        header
            .map(row -> row.width() + 1 == first.filledWidth() ? row.withCorner() : row)
            .orElse(first.blank());
    int[] named = namedAxes(table, names);

    int label = named.length > 0 ? labelBeside(table, named, names) : unnamedLabel(table);
    int time = named.length > 0 && label >= 0 ? names.find(ColumnNames::isTime, label) : -1;
    // Without a header, blank cells stand for coordinates only if their delimiters are there.
    int usual = first.width() >= width ? width : first.filledWidth();
    IntStream rest =
        IntStream.range(label + 1, usual).filter(at -> !PositionColumns.isSigma(names.cell(at)));
    int[] axes = named.length > 0 ? named : rest.toArray();
    if (axes.length == 0 || axes.length > Options.MAXIMUM_DIMENSION) {
      throw table.error(
          first.line(),
          "Expected a label and 1 to %s coordinates, such as id,x,y."
              .formatted(Options.MAXIMUM_DIMENSION));
    }
    PositionColumns columns = new PositionColumns(table, names, axes, use == Use.ANCHORS);
    table.recognizeNumbers(columns::uses);
    Map<String, Long> lines = new LinkedHashMap<>();
    List<String> labels = new ArrayList<>();
    long repeats = 0;
    boolean byTime = label >= 0 && ColumnNames.isTime(names.cell(label));
    for (Row row = table.next(); row != null; row = table.next()) {
      String name = label < 0 ? Integer.toString(labels.size() + 1) : table.label(row, label);
      boolean untimed = time < 0 || Numbers.isMissing(row.cell(time));
      String timed = untimed ? name : DeviceLabels.label(name, table.label(row, time));
      Long earlier = lines.putIfAbsent(timed, row.line());
      // A logger may write one time twice, and then the first serves.
      if (earlier != null && use == Use.POINTS && (!untimed || byTime)) {
        repeats++;
        continue;
      }
      if (earlier != null) {
        throw table.error(
            row.line(),
            Source.quote(timed) + " already has a position on line " + earlier + ". Keep one.");
      }
      labels.add(name);
      Limits.requireRoom(table.source(), row.line(), labels.size(), 0);
      table.requireWithin(row, header.isPresent() ? names.filledWidth() : usual);
      columns.requireComplete(row, name);
      columns.add(row);
    }
    table.note(repeats, "row", "Passed over %s with the time of an earlier one.");
    // The times become part of the labels if some name occurs at several times.
    boolean moving = time >= 0 && Set.copyOf(labels).size() < labels.size();
    Positions points = columns.finish(moving ? List.copyOf(lines.keySet()) : labels);
    if (use == Use.POINTS) {
      columns.requireWhole(points, List.copyOf(lines.values()));
    }
    IntPredicate used =
        column -> column == label || columns.uses(column) || column == time && moving;
    String unused = names.names(names.columns(name -> !name.isEmpty()).filter(used.negate()));
    if (!unused.isEmpty()) {
      table.note("Passed over " + unused + ".");
    }
    String how = label < 0 ? ", numbered from 1" : ", labelled by column " + (label + 1);
    table.takeFor(points.describe("position") + how);
    return new PositionFile(points, table.notes());
  }

  /** Returns the points that are known in every axis, which must be lengths. */
  public Coordinates coordinates() {
    return content.whole(Optional.empty(), Optional.empty());
  }

  private static int[] namedAxes(Table table, Row names) {
    int[] named = PositionColumns.namedAxes(names);
    if (named.length < 2 && names.any(PositionColumns::isAngle)) {
      throw table.error(
          names.line(), "Latitude and longitude are needed together, as in id,lat,lon.");
    }
    return named;
  }

  /** Returns the width that holds every number of some rows. */
  private static int widestNumbers(Table table) {
    Stream<Row> rows = table.ahead().stream();
    return rows.flatMapToInt(row -> row.columns(Numbers::isNumber)).max().orElse(-1) + 1;
  }

  /** Returns the column that is called like labels, or else the last before the axes, or -1. */
  private static int labelBeside(Table table, int[] axes, Row header) {
    int before = Arrays.stream(axes).min().orElseThrow();
    IntPredicate may = column -> before == 1 || !ColumnNames.isTime(header.cell(column));
    int nearest = IntStream.range(0, before).filter(may).max().orElse(-1);
    // Without a name for its points, a table with times is the track of one device.
    int time = header.find(ColumnNames::isTime);
    boolean single =
        time >= 0
            && (nearest < 0
                || RosLog.header(table).isPresent()
                || table.column(nearest).fractions() > 0);
    return Stream.of(LABELS, DEVICES)
        .flatMapToInt(header::columns)
        .findFirst()
        .orElse(single ? time : nearest);
  }

  /** Without known names: text, or different whole numbers before two or more coordinates. */
  private static int unnamedLabel(Table table) {
    LabelColumn first = table.column(0);
    boolean counts =
        first.all(Numbers::isCount) && !first.repeats() && table.ahead().get(0).filledWidth() > 2;
    boolean headed =
        table.header().map(row -> row.cell(0)).filter(LABELS.or(String::isEmpty)).isPresent();
    return counts || headed || first.cells().stream().anyMatch(Numbers::isText) ? 0 : -1;
  }
}

package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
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

/**
 * A table of positions: an optional label and time, one column for each axis, and perhaps sigmas.
 *
 * @param content the points
 * @param notes how the file was read
 */
public record PositionFile(Positions content, List<Message> notes) {
  private static final Set<String> LABELS =
      Set.of("id", "name", "label", "point", "node", "anchor", "station", "sensor", "atom");

  /** These label the rows only if none of the others does. */
  private static final Set<String> DEVICES = Set.of("tag", "device", "tagid", "anchorid");

  /** What the positions are for. */
  public enum Use {
    /** Coordinates may be blank, and may have sigmas. */
    ANCHORS,
    /** Every row is a whole position. */
    POINTS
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

  /** Returns the points that are known in every axis, which must be lengths. */
  public Coordinates coordinates() {
    return content.whole(Optional.empty(), Optional.empty());
  }

  private static PositionFile read(Table table, Use use) throws IOException {
    if (table.origin() instanceof ArrayRows) {
      throw table.error(
          "Only distances are read from this format. Save the positions as CSV, with a label in each row.");
    }
    Optional<Row> header =
        Headers.find(table, (row, below) -> PositionColumns.namedAxes(row).length > 0);
    if (table.ahead().isEmpty()) {
      throw table.error("The file holds a header and no positions.");
    }
    Row first = table.ahead().get(0);
    int width =
        use == Use.POINTS
            ? first.filledWidth()
            : Math.max(first.filledWidth(), widestNumbers(table.ahead()));
    Row names =
        header
            .map(row -> row.width() + 1 == first.filledWidth() ? row.withCorner() : row)
            .orElse(first.blank());
    int[] named = PositionColumns.namedAxes(names);
    if (named.length < 2 && names.cells().stream().anyMatch(PositionColumns::isAngle)) {
      throw table.error(
          names.line(), "Latitude and longitude are needed together, as in id,lat,lon.");
    }
    int label = named.length > 0 ? labelBeside(named, names) : unnamedLabel(table.ahead(), header);
    int time = named.length > 0 && label >= 0 ? timeBeside(label, names) : -1;
    // Without a header, blank cells stand for coordinates only if their delimiters are there.
    int usual = first.width() >= width ? width : first.filledWidth();
    int[] axes =
        named.length > 0
            ? named
            : IntStream.range(label + 1, usual)
                .filter(column -> !PositionColumns.isSigma(names.cell(column)))
                .toArray();
    if (axes.length == 0 || axes.length > Options.MAXIMUM_DIMENSION) {
      throw table.error(
          first.line(),
          "Expected a label and 1 to %s coordinates, such as id,x,y."
              .formatted(Options.MAXIMUM_DIMENSION));
    }
    PositionColumns columns = new PositionColumns(table, names, axes, use == Use.ANCHORS);
    table.recognizeNumbers(columns::uses);
    Rows rows = new Rows(table, label, time);
    int last = Arrays.stream(axes).max().orElseThrow();
    for (Row row = table.next(); row != null; row = table.next()) {
      String name = rows.add(row);
      table.requireWithin(row, header.isPresent() ? names.filledWidth() : usual);
      // A row that is cut short is more likely damaged than meant.
      if (row.width() <= last && !table.origin().dropsEmptyEnds()) {
        throw incomplete(table, row.line(), name, last, use);
      }
      columns.add(row);
    }
    Positions points = columns.finish(rows.labels());
    if (use == Use.POINTS) {
      requireWhole(table, points, rows, axes);
    }
    noteUnused(
        table,
        names,
        column -> column == label || columns.uses(column) || column == time && rows.isTimed());
    return new PositionFile(
        points,
        table.notes(
            points.describe("position")
                + (label < 0 ? ", numbered from 1" : ", labelled by column " + (label + 1))));
  }

  private static void noteUnused(Table table, Row names, IntPredicate used) {
    String unused = names.names(names.columns(name -> !name.isEmpty()).filter(used.negate()));
    if (!unused.isEmpty()) {
      table.note("Passed over " + unused + ".");
    }
  }

  /** Returns the width that holds every number of some rows. */
  private static int widestNumbers(List<Row> rows) {
    return rows.stream().flatMapToInt(row -> row.columns(Numbers::isNumber)).max().orElse(-1) + 1;
  }

  private static InvalidInputException incomplete(
      Table table, long line, String name, int column, Use use) {
    String otherwise =
        use == Use.ANCHORS ? "with NA for one that is unknown" : "or leave the row out";
    return table.error(
        line,
        "%s has no usable coordinate in column %s. Give all of them, %s."
            .formatted(Source.quote(name), column + 1, otherwise));
  }

  private static void requireWhole(Table table, Positions points, Rows rows, int[] axes) {
    for (int point = 0; point < points.size(); point++) {
      for (int axis = 0; axis < points.known().dimension(); axis++) {
        if (Double.isNaN(points.known().get(point, axis))) {
          throw incomplete(
              table, rows.line(point), points.labels().get(point), axes[axis], Use.POINTS);
        }
      }
    }
  }

  private static int timeBeside(int label, Row names) {
    return names
        .columns(ColumnNames::isTime)
        .filter(column -> column != label)
        .findFirst()
        .orElse(-1);
  }

  /** Returns the column that is called like labels, or else the last before the axes, or -1. */
  private static int labelBeside(int[] axes, Row header) {
    int before = Arrays.stream(axes).min().orElseThrow();
    int nearest =
        IntStream.range(0, before)
            .filter(column -> before == 1 || !ColumnNames.isTime(header.cell(column)))
            .max()
            .orElse(-1);
    return Stream.of(LABELS, DEVICES)
        .flatMapToInt(names -> header.columns(name -> names.contains(ColumnNames.key(name))))
        .findFirst()
        .orElse(nearest);
  }

  /** Without known names: text, or different whole numbers before two or more coordinates. */
  private static int unnamedLabel(List<Row> rows, Optional<Row> header) {
    LabelColumn first = new LabelColumn(rows, 0);
    boolean counts =
        first.all(Numbers::isCount) && !first.repeats() && rows.get(0).filledWidth() > 2;
    boolean headed =
        header
            .map(row -> row.cell(0))
            .filter(name -> name.isEmpty() || LABELS.contains(ColumnNames.key(name)))
            .isPresent();
    return counts || headed || first.cells().stream().anyMatch(Numbers::isText) ? 0 : -1;
  }

  /** The rows' labels. Their times become part of them if some name occurs at several times. */
  private static final class Rows {
    private final Table table;
    private final int label;
    private final int time;
    private final List<String> names = new ArrayList<>();
    private final Set<String> distinctNames = new HashSet<>();
    private final Map<String, Long> lines = new LinkedHashMap<>();

    Rows(Table table, int label, int time) {
      this.table = table;
      this.label = label;
      this.time = time;
    }

    String add(Row row) {
      String name = label < 0 ? Integer.toString(names.size() + 1) : table.label(row, label);
      String timed =
          time < 0 || Numbers.isMissing(row.cell(time))
              ? name
              : DeviceLabels.label(name, table.label(row, time));
      Long earlier = lines.put(timed, row.line());
      if (earlier != null) {
        throw table.error(
            row.line(),
            Source.quote(timed) + " already has a position on line " + earlier + ". Keep one.");
      }
      names.add(name);
      if (time >= 0) {
        distinctNames.add(name);
      }
      Limits.requireRoom(table.source(), row.line(), names.size(), 0);
      return name;
    }

    boolean isTimed() {
      return time >= 0 && distinctNames.size() < names.size();
    }

    List<String> labels() {
      return isTimed() ? List.copyOf(lines.keySet()) : names;
    }

    long line(int point) {
      return List.copyOf(lines.values()).get(point);
    }
  }
}

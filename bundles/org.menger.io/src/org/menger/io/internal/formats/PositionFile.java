package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.io.Reading;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Headers;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/**
 * A table of positions: an optional label, then one column for each axis.
 *
 * @param content the points
 * @param notes how the file was read
 */
public record PositionFile(Coordinates content, List<String> notes)
    implements Reading<Coordinates> {
  private static final List<Set<String>> AXES =
      List.of(
          Set.of("x", "east", "easting", "e", "posx", "xpos", "xcoord"),
          Set.of("y", "north", "northing", "n", "posy", "ypos", "ycoord"),
          Set.of("z", "height", "h", "up", "elevation", "posz", "zpos", "zcoord"));
  private static final Set<String> LABELS =
      Set.of("id", "name", "label", "point", "node", "anchor", "station", "sensor", "atom");
  private static final Set<String> ANGLES = Set.of("lat", "latitude", "lon", "lng", "longitude");

  /** Reads a source. */
  public static PositionFile read(Source source, ReadOptions options) {
    return Table.read(source, options, PositionFile::read);
  }

  private static PositionFile read(Table table) throws IOException {
    Optional<Row> header = Headers.named(table, (row, below) -> namedAxes(row).length > 0);
    if (header.isEmpty()) {
      Headers.skipTitles(table);
      header = Headers.unnamed(table);
    }
    if (table.ahead().isEmpty()) {
      throw table.error("The file holds a header and no positions.");
    }
    if (header
        .filter(
            row ->
                row.cells().stream().map(ColumnNames::key).anyMatch(ANGLES::contains)
                    && namedAxes(row).length < 2)
        .isPresent()) {
      throw table.error(
          header.get().line(),
          "Latitude and longitude are not lengths. Project them to a grid in the distances'"
              + " units.");
    }
    int width = table.ahead().get(0).filledWidth();
    // R leaves the column of row names out of the header.
    int shift = header.filter(row -> row.width() + 1 == width).isPresent() ? 1 : 0;
    int[] named =
        header.map(PositionFile::namedAxes).stream()
            .flatMapToInt(Arrays::stream)
            .map(column -> column + shift)
            .toArray();
    int label =
        named.length > 0
            ? labelBeside(named, header.orElseThrow(), shift, width)
            : hasLabels(table.ahead(), header) ? 0 : -1;
    int[] axes = named.length > 0 ? named : IntStream.range(label + 1, width).toArray();
    if (axes.length == 0 || axes.length > Options.MAXIMUM_DIMENSION) {
      throw table.error(
          table.ahead().get(0).line(),
          "Expected a label and 1 to "
              + Options.MAXIMUM_DIMENSION
              + " coordinates, such as id,x,y.");
    }
    Coordinates points =
        readRows(table, label, axes, header.map(row -> row.filledWidth() + shift).orElse(width));
    String layout =
        "positions in "
            + TextFormat.count(axes.length, "dimension")
            + (label < 0 ? ", numbered from 1" : ", labelled by column " + (label + 1));
    return new PositionFile(points, table.notes(layout));
  }

  private static Coordinates readRows(Table table, int label, int[] axes, int width)
      throws IOException {
    table.recognizeNumbers(column -> Arrays.stream(axes).anyMatch(axis -> axis == column));
    Map<String, Long> lines = new LinkedHashMap<>();
    DoubleStream.Builder values = DoubleStream.builder();
    for (Row row = table.next(); row != null; row = table.next()) {
      String name = label < 0 ? Integer.toString(lines.size() + 1) : table.label(row, label);
      Long earlier = lines.put(name, row.line());
      if (earlier != null) {
        throw table.error(
            row.line(),
            Source.quote(name) + " already has a position on line " + earlier + ". Keep one.");
      }
      if (row.cells().stream().skip(width).anyMatch(Numbers::isNumber)) {
        throw table.error(
            row.line(),
            Source.quote(row.text()) + " has more than the table's " + width + " columns.");
      }
      for (int axis : axes) {
        double value = table.number(row, axis);
        if (!(Math.abs(value) < 1e60)) {
          throw table.error(
              row.line(),
              Source.quote(name)
                  + " has no usable coordinate in column "
                  + (axis + 1)
                  + ". Give all of them, or leave the row out.");
        }
        values.add(value);
      }
      Limits.requireRoom(table.source(), row.line(), lines.size(), 0);
    }
    return new Coordinates(List.copyOf(lines.keySet()), axes.length, values.build().toArray());
  }

  /** Returns the columns called x, y and z, or x1, x2 and so on, in that order. */
  private static int[] namedAxes(Row header) {
    List<String> keys =
        header.hasNumber()
            ? List.of()
            : header.cells().stream()
                .limit(2L * Options.MAXIMUM_DIMENSION)
                .map(ColumnNames::key)
                .toList();
    int[] numbered =
        IntStream.rangeClosed(1, keys.size())
            .map(axis -> keys.indexOf("x" + axis))
            .takeWhile(column -> column >= 0)
            .toArray();
    return numbered.length > 0
        ? numbered
        : AXES.stream()
            .mapToInt(
                names ->
                    IntStream.range(0, keys.size())
                        .filter(column -> names.contains(keys.get(column)))
                        .min()
                        .orElse(-1))
            .takeWhile(column -> column >= 0)
            .toArray();
  }

  private static int labelBeside(int[] axes, Row header, int shift, int width) {
    int[] others =
        IntStream.range(0, width)
            .filter(column -> Arrays.stream(axes).noneMatch(axis -> axis == column))
            .toArray();
    int firstAxis = Arrays.stream(axes).min().orElseThrow();
    return Arrays.stream(others)
        .filter(
            column ->
                column >= shift && LABELS.contains(ColumnNames.key(header.cell(column - shift))))
        .findFirst()
        .orElse(Arrays.stream(others).filter(column -> column < firstAxis).max().orElse(-1));
  }

  /** Without known names: text, or different whole numbers before two or more coordinates. */
  private static boolean hasLabels(List<Row> rows, Optional<Row> header) {
    boolean counts =
        rows.stream().allMatch(row -> Numbers.isCount(row.cell(0)))
            && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
    return rows.stream().anyMatch(row -> Numbers.isText(row.cell(0)))
        || counts && rows.get(0).filledWidth() > 2
        || header
            .filter(row -> row.cell(0).isEmpty() || LABELS.contains(ColumnNames.key(row.cell(0))))
            .isPresent();
  }
}

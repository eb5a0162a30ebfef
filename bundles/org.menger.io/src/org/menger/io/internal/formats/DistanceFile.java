package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.io.Layout;
import org.menger.io.ReadOptions;
import org.menger.io.Reading;
import org.menger.io.internal.arrays.ArrayRows;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.grid.Parsed;
import org.menger.io.internal.matrix.ArrayReader;
import org.menger.io.internal.matrix.Condensed;
import org.menger.io.internal.matrix.MatrixMarketReader;
import org.menger.io.internal.matrix.PhylipReader;
import org.menger.io.internal.matrix.PrintedBlocks;
import org.menger.io.internal.matrix.Recognition;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Headers;
import org.menger.io.internal.table.Measurements;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.ValueCells;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.site.EarthMap;
import org.menger.io.site.Site;
import org.menger.text.TextFormat;

/**
 * A file of distances, read by whichever reader its content calls for.
 *
 * @param content the problem
 * @param notes how it was read
 * @param doubts why it may not be what it was taken for
 * @param atoms each point's atom, if the file names them; otherwise empty
 * @param map the map that the problem is drawn on, if its anchors are geographic
 */
public record DistanceFile(
    Problem content,
    List<String> notes,
    List<String> doubts,
    List<AtomName> atoms,
    Optional<EarthMap> map)
    implements Reading<Problem> {

  DistanceFile(Problem content, List<String> notes, List<AtomName> atoms) {
    this(content, notes, List.of(), atoms, Optional.empty());
  }

  /** Reads a source. */
  public static DistanceFile read(Source source, ReadOptions options) {
    return read(source, options, Site.UNKNOWN);
  }

  /** Reads a source in the unit of a site's anchors, and gives it those anchors. */
  public static DistanceFile read(Source source, ReadOptions options, Site site) {
    return Table.read(source, options, site, table -> read(table).doubting(table.doubts()))
        .at(site);
  }

  private DistanceFile doubting(List<String> sentences) {
    return new DistanceFile(content, notes, sentences, atoms, map);
  }

  /** Returns this with a site's anchors, if it has any. */
  DistanceFile at(Site site) {
    Site.Anchored anchored = site.anchor(content);
    return new DistanceFile(
        anchored.problem(),
        Stream.concat(notes.stream(), anchored.notes().stream()).toList(),
        doubts,
        atoms,
        anchored.map().or(() -> map));
  }

  /** Reads a log, whose header is known by the name of its column of times. */
  private static DistanceFile readLog(Table table, Layout layout, String time) throws IOException {
    if (layout == Layout.PHYLIP || layout == Layout.MATRIX_MARKET || layout == Layout.CONDENSED) {
      throw table.error(
          "The layout " + TextFormat.name(layout) + " has no column of times. Leave out --time.");
    }
    requireNoLikeness(table, "A log");
    Set<String> anchors = table.site().stationary();
    Optional<Row> header =
        Headers.named(
            table,
            (row, below) ->
                Numbers.isCount(time)
                    ? namesPairs(table, row, below)
                        || row.cells().stream().anyMatch(ColumnNames::isTime)
                            && row.cells().stream().anyMatch(anchors::contains)
                    : row.filledCount() > 2 && ColumnNames.find(row, time).isPresent());
    if (header.isEmpty()) {
      Headers.skipTitles(table);
      header = Headers.unnamed(table);
    }
    if (header.isEmpty() && layout == Layout.MATRIX) {
      throw table.error("A log with a column for each anchor needs a header that names them.");
    }
    if (header.isPresent() && !table.ahead().isEmpty()) {
      if (isCircles(table, header.get())) {
        return new CircleReader(table, header.get()).read();
      }
      // Anchors may be numbered, so here a number is first of all a place in the row.
      int column =
          table.column(
              Numbers.isCount(time) ? new Row(header.get().line(), List.of(), "") : header.get(),
              time);
      WideLogReader wide = new WideLogReader(table, header.get(), column);
      if (layout == Layout.MATRIX || layout == Layout.AUTO && wide.isWide()) {
        return wide.read();
      }
    }
    return new PairListReader(table, header).read();
  }

  private static void requireNoLikeness(Table table, String layout) {
    if (ValueCells.isLikeness(table.options())) {
      throw table.error(
          layout + " holds ranges, not similarities or correlations. Leave out --values.");
    }
  }

  /** Points may be called a, b and d too, or V1 and V2; then the rows below show the matrix. */
  private static boolean namesPairs(Table table, Row row, List<Row> below) {
    return ColumnNames.headPairs(row)
        && (table.options().layout() == Layout.PAIRS
            || !Recognition.labelsMatrix(table, row, below));
  }

  private static boolean isCircles(Table table, Row header) {
    return CircleReader.isHeader(header, table.options())
        && !table.ahead().isEmpty()
        && !CircleReader.namesPairs(header, table.ahead());
  }

  private static DistanceFile read(Table table) throws IOException {
    ReadOptions options = table.options();
    Layout layout =
        options.layout() == Layout.AUTO
                && (!options.columns().isEmpty() || options.distanceColumn().isPresent())
            ? Layout.PAIRS
            : options.layout();
    if (options.timeColumn().isPresent()) {
      return readLog(table, layout, options.timeColumn().get());
    }
    if (options.timeWindow() > 0) {
      throw table.error("--time-window needs --time, which names the column of times.");
    }
    if (table.origin() instanceof ArrayRows stored) {
      Optional<Parsed> matrix = ArrayReader.read(table, stored.array(), layout);
      return matrix.isPresent()
          ? of(table, matrix.get())
          : new PairListReader(table, Optional.empty()).read();
    }
    boolean guess = layout == Layout.AUTO;
    if (layout == Layout.MATRIX_MARKET || guess && MatrixMarketReader.banner(table).isPresent()) {
      return of(table, new MatrixMarketReader(table).read());
    }
    if (layout == Layout.PHYLIP || guess && PhylipReader.recognizes(table.ahead())) {
      return of(table, new PhylipReader(table).read());
    }
    if (layout == Layout.CONDENSED || guess && Condensed.recognizes(table)) {
      return of(table, Condensed.read(table));
    }
    return readTable(table, layout);
  }

  private static DistanceFile readTable(Table table, Layout layout) throws IOException {
    ReadOptions options = table.options();
    boolean printed = layout != Layout.PAIRS && PrintedBlocks.unwrap(table);
    if (layout != Layout.PAIRS) {
      Headers.skipRowNumbers(table);
    }
    Optional<Row> named =
        layout == Layout.MATRIX
            ? Optional.empty()
            : Headers.named(
                table,
                (row, below) ->
                    namesPairs(table, row, below) || CircleReader.isHeader(row, options));
    if (named.isPresent() && isCircles(table, named.get())) {
      requireNoLikeness(table, "A table of circles");
      return new CircleReader(table, named.get()).read();
    }
    if (named.isPresent()) {
      return new PairListReader(table, named).read();
    }
    if (!printed) {
      Headers.skipTitles(table);
    }
    if (table.ahead().stream().noneMatch(Row::hasNumber)) {
      throw table.error(
          table.ahead().get(0).line(),
          "No distances were found at or below "
              + Source.quote(table.ahead().get(0).text())
              + ". Expected rows like a,b,distance, or a matrix.");
    }
    if (layout == Layout.AUTO && Condensed.recognizes(table)) {
      return of(table, Condensed.read(table));
    }
    Optional<Recognition.Candidate> matrix =
        layout == Layout.PAIRS ? Optional.empty() : Recognition.of(table);
    return matrix.isPresent()
        ? of(table, matrix.get().read(table))
        : new PairListReader(table, Headers.unnamed(table)).read();
  }

  private static DistanceFile of(Table table, Parsed matrix) {
    new Measurements(table).cells().doubtTitle(table.origin().name());
    return new DistanceFile(matrix.problem(), table.notes(matrix.layout()), List.of());
  }
}

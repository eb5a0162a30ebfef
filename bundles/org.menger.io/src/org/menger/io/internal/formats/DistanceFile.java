package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.io.Layout;
import org.menger.io.ReadOptions;
import org.menger.io.Reading;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Headers;
import org.menger.io.internal.table.MatrixFrame;
import org.menger.io.internal.table.Table;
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
 * @param atoms each point's atom, if the file names them; otherwise empty
 * @param map the map that the problem is drawn on, if its anchors are geographic
 */
public record DistanceFile(
    Problem content, List<String> notes, List<AtomName> atoms, Optional<EarthMap> map)
    implements Reading<Problem> {
  /** A table with more columns than this, and more rows than were sampled, is a matrix. */
  private static final int WIDEST_PAIR_LIST = 50;

  DistanceFile(Problem content, List<String> notes, List<AtomName> atoms) {
    this(content, notes, atoms, Optional.empty());
  }

  /** Reads a source. */
  public static DistanceFile read(Source source, ReadOptions options) {
    return read(source, options, Site.UNKNOWN);
  }

  /** Reads a source in the unit of a site's anchors, and gives it those anchors. */
  public static DistanceFile read(Source source, ReadOptions options, Site site) {
    return Table.read(source, options, site, DistanceFile::read).at(site);
  }

  /** Returns this with a site's anchors, if it has any. */
  DistanceFile at(Site site) {
    Site.Anchored anchored = site.anchor(content);
    return new DistanceFile(
        anchored.problem(),
        Stream.concat(notes.stream(), anchored.notes().stream()).toList(),
        atoms,
        anchored.map().or(() -> map));
  }

  /** Reads a log, whose header is known by the name of its column of times. */
  private static DistanceFile readLog(Table table, Layout layout, String time) throws IOException {
    if (layout == Layout.PHYLIP || layout == Layout.MATRIX_MARKET) {
      throw table.error(
          "The layout " + TextFormat.name(layout) + " has no column of times. Leave out --time.");
    }
    Set<String> anchors = table.site().stationary();
    Optional<Row> header =
        Headers.named(
            table,
            (row, below) ->
                Numbers.isCount(time)
                    ? PairColumns.isHeader(row, below)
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
    boolean guess = layout == Layout.AUTO;
    if (layout == Layout.MATRIX_MARKET || guess && MatrixMarketReader.banner(table).isPresent()) {
      return new MatrixMarketReader(table).read();
    }
    if (layout == Layout.PHYLIP || guess && PhylipReader.recognizes(table.ahead())) {
      return new PhylipReader(table).read();
    }
    Optional<Row> named =
        layout == Layout.MATRIX
            ? Optional.empty()
            : Headers.named(
                table,
                (row, below) ->
                    PairColumns.isHeader(row, below) || CircleReader.isHeader(row, options));
    if (named.isPresent()) {
      return isCircles(table, named.get())
          ? new CircleReader(table, named.get()).read()
          : new PairListReader(table, named).read();
    }
    Headers.skipTitles(table);
    if (table.ahead().stream().noneMatch(Row::hasNumber)) {
      throw table.error(
          table.ahead().get(0).line(),
          "No distances were found at or below "
              + Source.quote(table.ahead().get(0).text())
              + ". Expected rows like a,b,distance, or a matrix.");
    }
    if (layout == Layout.PAIRS || guess && isPairList(table)) {
      return new PairListReader(table, Headers.unnamed(table)).read();
    }
    return new MatrixReader(table).read();
  }

  /** A pair list has labels in its second column, or is too long for a matrix of its width. */
  private static boolean isPairList(Table table) {
    List<Row> rows = table.ahead();
    List<Row> body = rows.subList(rows.get(0).hasNumber() ? 0 : 1, rows.size());
    int widest = rows.stream().mapToInt(Row::width).max().orElseThrow();
    if (2 * body.stream().filter(row -> Numbers.isText(row.cell(1))).count() >= body.size()) {
      return true;
    }
    if (widest > WIDEST_PAIR_LIST || widest < 3) {
      return false;
    }
    MatrixFrame frame = MatrixFrame.of(rows, table.isWhole(), table.options().header());
    if (frame.header() && rows.get(0).cell(0).isEmpty() && frame.rowLabels()) {
      return false;
    }
    if (body.size() > widest + 1) {
      return true;
    }
    // As few rows as a matrix would have: only its diagonal or its shape can tell.
    int offset = frame.rowLabels() ? 1 : 0;
    List<Row> values = rows.subList(frame.header() ? 1 : 0, rows.size());
    long filledDiagonal =
        IntStream.range(0, values.size())
            .mapToObj(index -> values.get(index).cell(index + offset))
            .filter(
                cell -> Numbers.isNumber(cell) && !MatrixFrame.isZero(cell) && !cell.equals("-1"))
            .count();
    boolean twoLabels =
        body.stream()
            .allMatch(
                row ->
                    row.filledWidth() >= 3
                        && !row.cell(0).isEmpty()
                        && (Numbers.isCount(row.cell(1)) || Numbers.isText(row.cell(1))));
    return twoLabels && (filledDiagonal > 0 || values.size() != body.get(0).filledWidth() - offset);
  }
}

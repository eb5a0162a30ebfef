package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.menger.io.Layout;
import org.menger.io.internal.arrays.ArrayRows;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Format;
import org.menger.io.internal.file.Format.Suitability;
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
import org.menger.io.internal.table.Lookalikes;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.ValueCells;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/** The ways in which rows can hold measurements, and the choice among them. */
final class LayoutChoice {
  /** The layouts that show in a file's first rows, before any header is sought. */
  private static final List<Format<Table, DistanceFile>> OF_FILES =
      List.of(
          Format.of(Suitability.CERTAIN, LayoutChoice::isLog, LayoutChoice::readLog),
          Format.of(
              Suitability.CERTAIN,
              table -> table.origin() instanceof ArrayRows,
              LayoutChoice::readArray),
          Format.of(
              Suitability.CERTAIN,
              MatrixMarketReader::recognizes,
              table -> finish(table, MatrixMarketReader.read(table))),
          matrix(Layout.PHYLIP, PhylipReader::recognizes, PhylipReader::read),
          matrix(Layout.CONDENSED, Condensed::recognizes, Condensed::read),
          Format.otherwise(LayoutChoice::readTable));

  /** The layouts that show in a header. */
  private static final List<Format<Headed, DistanceFile>> OF_HEADERS =
      List.of(
          Format.of(Suitability.LIKELY, CircleReader::recognizes, CircleReader::read),
          Format.of(Suitability.LIKELY, WideLogReader::recognizes, WideLogReader::read),
          Format.otherwise(rows -> PairListReader.read(rows.table(), Optional.of(rows.header()))));

  private LayoutChoice() {}

  static DistanceFile read(Table table) throws IOException {
    if (table.options().timeWindow() > 0 && !isLog(table)) {
      throw table.error(
          "A window of time needs times.", Advice.choose("Name their column", "time"));
    }
    DistanceFile file = Format.read(OF_FILES, table);
    Lookalikes.amongPoints(table, file.content());
    return new DistanceFile(file.content(), file.notes(), table.doubts(), file.atoms());
  }

  /** Returns a layout that the user may name, and that is otherwise known by a test. */
  private static Format<Table, DistanceFile> matrix(
      Layout layout, Predicate<Table> test, Format.Reader<Table, Parsed> reader) {
    return new Format<>(
        table ->
            table.layout() == layout
                ? Suitability.CERTAIN
                : Suitability.LIKELY.when(table.layout() == Layout.AUTO && test.test(table)),
        table -> finish(table, reader.read(table)));
  }

  private static boolean isLog(Table table) {
    return table.options().timeColumn().isPresent();
  }

  private static DistanceFile readLog(Table table) throws IOException {
    if (!Set.of(Layout.AUTO, Layout.PAIRS, Layout.MATRIX).contains(table.layout())) {
      throw table.error(
          "The layout " + TextFormat.name(table.layout()) + " has no column of times.",
          Advice.choose("Name none", "time"));
    }
    table.requireRanges("A log");
    Optional<Row> header = Headers.find(table, (row, below) -> headsLog(table, row, below));
    if (header.isEmpty() && table.layout() == Layout.MATRIX) {
      throw table.error("A log with a column for each anchor needs a header that names them.");
    }
    return header.isPresent() && !table.ahead().isEmpty()
        ? Format.read(OF_HEADERS, new Headed(table, header.get()))
        : PairListReader.read(table, header);
  }

  /** A log's header is known by the name of its column of times, unless that is given by number. */
  private static boolean headsLog(Table table, Row row, List<Row> below) {
    String time = table.options().timeColumn().orElseThrow();
    return Numbers.isCount(time)
        ? namesPairs(table, row, below)
            || row.any(ColumnNames::isTime) && row.any(table.site().stationary()::contains)
        : row.filledCount() > 2 && ColumnNames.find(row, time) >= 0;
  }

  /** Points may be called a, b and d too, or V1 and V2; then the rows below show the matrix. */
  private static boolean namesPairs(Table table, Row row, List<Row> below) {
    return ColumnNames.headPairs(row)
        && (table.options().layout() == Layout.PAIRS
            || !Recognition.labelsMatrix(table, row, below));
  }

  private static DistanceFile readArray(Table table) throws IOException {
    Optional<Parsed> matrix = ArrayReader.read(table, ((ArrayRows) table.origin()).array());
    return matrix.isPresent()
        ? finish(table, matrix.get())
        : PairListReader.read(table, Optional.empty());
  }

  private static DistanceFile readTable(Table table) throws IOException {
    Layout layout = table.layout();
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
                    namesPairs(table, row, below) || CircleReader.isHeader(row, table.options()));
    if (named.isPresent()) {
      return Format.read(OF_HEADERS, new Headed(table, named.get()));
    }
    if (!printed) {
      Headers.skipTitles(table);
    }
    Row top = table.ahead().get(0);
    if (table.ahead().stream().noneMatch(Row::hasNumber)) {
      throw table.error(
          top.line(),
          "No distances were found at or below %s. Expected rows like a,b,distance, or a matrix."
              .formatted(Source.quote(top.text())));
    }
    if (layout == Layout.AUTO && Condensed.recognizes(table)) {
      return finish(table, Condensed.read(table));
    }
    Optional<Parsed> matrix = layout == Layout.PAIRS ? Optional.empty() : Recognition.read(table);
    return matrix.isPresent()
        ? finish(table, matrix.get())
        : PairListReader.read(table, Headers.unnamed(table));
  }

  private static DistanceFile finish(Table table, Parsed matrix) {
    new ValueCells(table).doubtTitle(table.origin().name());
    return new DistanceFile(table, matrix.problem(), matrix.layout());
  }
}

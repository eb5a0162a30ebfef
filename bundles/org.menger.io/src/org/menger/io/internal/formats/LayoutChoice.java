package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.io.Column;
import org.menger.io.Layout;
import org.menger.io.internal.arrays.ArrayRows;
import org.menger.io.internal.arrays.StoredArray;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Format;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.matrix.ArrayReader;
import org.menger.io.internal.matrix.Condensed;
import org.menger.io.internal.matrix.MatrixMarketReader;
import org.menger.io.internal.matrix.PhylipReader;
import org.menger.io.internal.matrix.PrintedBlocks;
import org.menger.io.internal.matrix.Recognition;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Headers;
import org.menger.io.internal.table.LabelColumn;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.Timeline;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/** The ways in which rows can hold measurements, and the choice among them. */
final class LayoutChoice {
  /** The layouts that show in a file's first rows, before any header is sought. */
  private static final List<Format<Table, Problem>> OF_FILES =
      List.of(
          Format.of(
              Suitability.CERTAIN,
              LogReader::recognizes,
              table -> new LogReader(table, LogReader.layout(table, false)).finish()),
          Format.of(Suitability.CERTAIN, LayoutChoice::isLog, LayoutChoice::readLog),
          Format.of(
              Suitability.CERTAIN,
              table -> table.origin() instanceof ArrayRows,
              LayoutChoice::readArray),
          Format.of(Suitability.CERTAIN, MatrixMarketReader::recognizes, MatrixMarketReader::read),
          named(Layout.PHYLIP, PhylipReader::recognizes, PhylipReader::read),
          named(Layout.CONDENSED, Condensed::recognizes, Condensed::read),
          Format.otherwise(LayoutChoice::readTable));

  private LayoutChoice() {}

  static Problem read(Table table) throws IOException {
    if (table.options().timeWindow() > 0 && !isLog(table) && !LogReader.recognizes(table)) {
      throw table.error(
          "A window of time needs times.", Advice.choose("Name their column", "time"));
    }

    return Format.read(OF_FILES, table);
  }

  /** Returns a layout that the user may name, and that is otherwise known by a test. */
  private static Format<Table, Problem> named(
      Layout layout, Predicate<Table> test, Format.Reader<Table, Problem> reader) {
    Predicate<Table> suits =
        table -> table.layout() == layout || table.layout() == Layout.AUTO && test.test(table);
    return Format.of(Suitability.CERTAIN, suits, reader);
  }

  /** Reads a list, whose header has been taken if it has one. */
  private static Problem readList(Table table) {
    if (table.ahead().isEmpty()) {
      throw table.error("The file holds a header and no data.");
    }
    if (table.header().isPresent() && CircleReader.recognizes(table)) {
      return new CircleReader(table).read();
    }
    boolean wide = table.header().isPresent() && isLog(table) && WideLogReader.recognizes(table);
    return wide
        ? new LogReader(table, new WideLogReader(table, Timeline.UNNAMED).withKind()).finish()
        : new PairListReader(table).read();
  }

  private static boolean isLog(Table table) {
    return table.options().timeColumn().isPresent();
  }

  private static Problem readLog(Table table) {
    if (!Set.of(Layout.AUTO, Layout.PAIRS, Layout.MATRIX).contains(table.layout())) {
      throw table.error(
          "The layout " + TextFormat.name(table.layout()) + " has no column of times.",
          Advice.choose("Name none", "time"));
    }
    table.requireRanges("A log");
    Headers.take(table, (row, below) -> headsLog(table, row, below));
    if (table.header().isEmpty() && table.layout() == Layout.MATRIX) {
      throw table.error("A log with a column for each anchor needs a header that names them.");
    }
    return readList(table);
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

  /**
   * Columns called A and B are points too, if they hold values beside a name for each row. Those
   * are known from labels by their fractions, by never recurring, or by being the anchors'.
   */
  private static boolean namesStations(Table table, Row row, List<Row> below) {
    int first = row.find(ColumnNames.as(Column.A));
    int second = row.find(ColumnNames.as(Column.B));
    LabelColumn names = new LabelColumn(below, 0);
    if (table.layout() != Layout.AUTO
        || Math.min(first, second) < 1
        || ColumnNames.isTime(row.cell(0))
        || row.any(ColumnNames::spellsLength)
        || !names.isText()
        || names.repeats()) {
      return false;
    }
    LabelColumn ends =
        new LabelColumn(
            below.stream()
                .flatMap(data -> Stream.of(data.cell(first), data.cell(second)))
                .toList());
    boolean anchors =
        table.site().stationary().containsAll(List.of(row.cell(first), row.cell(second)));
    return !ends.isText()
        && (anchors
            || !ends.isPlausible()
            || table.isWhole() && below.size() > 2 && !ends.repeats());
  }

  private static Problem readArray(Table table) {
    StoredArray array = ((ArrayRows) table.origin()).array();
    return ArrayReader.read(table, array).orElseGet(() -> readList(table));
  }

  private static Problem readTable(Table table) {
    Layout layout = table.layout();
    boolean printed = layout != Layout.PAIRS && PrintedBlocks.unwrap(table);
    if (layout != Layout.PAIRS) {
      Headers.skipRowNumbers(table);
    }
    BiPredicate<Row, List<Row>> known =
        (row, below) ->
            namesPairs(table, row, below) && !namesStations(table, row, below)
                || CircleReader.isHeader(row, table.options());
    if (layout != Layout.MATRIX && Headers.takeNamed(table, known)) {
      return readList(table);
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
      return Condensed.read(table);
    }
    Optional<Problem> matrix = layout == Layout.PAIRS ? Optional.empty() : Recognition.read(table);
    if (matrix.isEmpty()) {
      Headers.takeUnnamed(table);
    }
    return matrix.orElseGet(() -> readList(table));
  }
}

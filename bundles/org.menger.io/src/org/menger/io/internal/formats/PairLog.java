package org.menger.io.internal.formats;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.menger.io.Column;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.Timeline;
import org.menger.io.internal.table.ValueCells;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.Stamp;

/** A log with a row for each reading, as one of several files or as a live feed. */
final class PairLog implements LogLayout {
  private final Table table;
  private final PairColumns columns;
  private final Function<Row, Optional<Stamp>> times;
  private final String unnamed;
  private final String ownAnchor;
  private Optional<ValueCells> cells = Optional.empty();

  /**
   * Starts on a table, given the name of a tag and that of an anchor which the rows do not name.
   */
  PairLog(Table table, String unnamed, String ownAnchor) {
    this.table = table;
    this.ownAnchor = ownAnchor;
    columns = new PairColumns(table, true, table.site().stationary().contains(ownAnchor));
    times = LogReader.times(table, columns.time(), columns.names());
    int anchor = columns.of(Column.B);
    boolean alone = anchor < 0 || table.column(anchor).distinct() == 1;
    this.unnamed = alone ? Timeline.UNNAMED : unnamed;
  }

  @Override
  public void prepare(PairCollector collector) {
    int value = columns.of(Column.DISTANCE);
    if (value < 0 || columns.of(Column.WEIGHT) >= 0 && columns.of(Column.SIGMA) >= 0) {
      throw table.error(
          columns.names().line(),
          "One column of values is needed here, with at most one of sigmas or of weights.",
          Advice.NAME_COLUMNS);
    }
    table.takeFor("a log of pairs");
    table.recognizeNumbers(
        List.of(value, columns.of(Column.WEIGHT), columns.of(Column.SIGMA), columns.time())
            ::contains);
    table.note(columns.description());
    collector.name(columns.names(), List.of(value), columns.of(Column.SIGMA));
    cells = Optional.of(collector.cells());
  }

  @Override
  public void read(Row row, Consumer<LogEntry> readings) {
    int column = columns.of(Column.DISTANCE);
    table.requireReaching(row, Math.max(column, columns.time()) + 1);
    table.requireWithin(row, columns.width());
    double value = cells.orElseThrow().distance(row, column);
    Censoring censoring = Censoring.of(row.cell(column));
    double weight =
        Double.isNaN(value) ? 1 : columns.weightOf(row, cells.get(), censoring == Censoring.NONE);
    readings.accept(
        new LogEntry(
            times.apply(row),
            label(row, Column.A, unnamed),
            label(row, Column.B, ownAnchor),
            Double.isNaN(value) ? "" : label(row, Column.REFERENCE, ""),
            value,
            censoring,
            weight));
  }

  private String label(Row row, Column role, String otherwise) {
    return columns.of(role) < 0 ? otherwise : table.label(row, columns.of(role));
  }
}

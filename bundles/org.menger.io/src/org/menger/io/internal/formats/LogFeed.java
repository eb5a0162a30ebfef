package org.menger.io.internal.formats;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.io.ReadOptions;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.FeedRows;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.ValueCells;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.FeedLines;
import org.menger.io.internal.text.Moment;
import org.menger.io.internal.text.Stamp;
import org.menger.io.site.Anchoring;

/**
 * Reads a log line by line, as it is written. A line that cannot be read is reported and passed
 * over.
 */
public final class LogFeed {
  private final Table table;
  private final LogLayout layout;
  private final PairCollector values;
  private double latest = Double.NaN;

  /** Takes what a feed holds. */
  public interface Listener {
    /**
     * Takes a reading that has a time and a value.
     *
     * @param seconds its time, which runs on past midnight
     * @param value a length, or decibels
     * @param place that of its anchor, if the line gives it, and otherwise empty
     */
    void take(LogEntry entry, double seconds, double value, double[] place);

    /** Takes the reason why a line was passed over, which names the line. */
    void skip(String reason);
  }

  /**
   * Waits for as many lines as show the layout.
   *
   * @param waited gives the nanoseconds that have been spent waiting for the stream
   */
  public LogFeed(
      String name, InputStream stream, LongSupplier waited, ReadOptions options, Anchoring site) {
    Source source = new Source(name, () -> stream);
    table =
        Table.live(
            source,
            options,
            new FeedRows(new FeedLines(source, stream, options.encoding()), options, waited),
            site);
    if (table.ahead().isEmpty()) {
      throw table.error("It ended without any readings.");
    }
    layout = LogReader.layout(table, false);
    values = new PairCollector(table);
    layout.prepare(values);
  }

  /** Returns what the values are. */
  public Values kind() {
    return table.kind();
  }

  /** Returns whether the lines give their anchors' places. */
  public boolean hasAnchors() {
    return layout.hasPlaces();
  }

  /** Returns how the lines are read, so far. */
  public List<Message> notes() {
    return Stream.concat(table.notes().stream(), table.doubts().stream()).toList();
  }

  /** Reads to the end of the stream. */
  public void readAll(Listener listener) {
    List<LogEntry> entries = new ArrayList<>();
    table.forEachRow(
        row -> {
          entries.clear();
          try {
            layout.read(row, entries::add);
            if (entries.stream().anyMatch(entry -> entry.time().isEmpty() && !layout.isSerial())) {
              throw table.error(row.line(), "It has no time.");
            }
          } catch (InvalidInputException garbled) {
            listener.skip(garbled.explanation().statement());
            return;
          }
          entries.stream().filter(this::isUsable).forEach(entry -> hand(entry, listener));
        });
  }

  /** A radio writes 0 where it heard nothing. */
  private boolean isUsable(LogEntry entry) {
    return entry.time().isPresent()
        && entry.censoring() == Censoring.NONE
        && entry.weight() > 0
        && Double.isFinite(entry.weight())
        && !values.leavesOut(entry.value(), false)
        && Double.isFinite(entry.value());
  }

  private void hand(LogEntry entry, Listener listener) {
    Stamp time = entry.time().orElseThrow();
    double seconds = time.seconds();
    if (time.moment().kind() == Moment.Kind.CLOCK && !Double.isNaN(latest)) {
      seconds += Moment.DAY_SECONDS * Math.rint((latest - seconds) / Moment.DAY_SECONDS);
    }
    latest = seconds;
    double[] place =
        layout.anchors().map(stated -> stated.place(entry.anchor())).orElse(new double[0]);
    listener.take(
        entry,
        seconds,
        kind() == Values.RSSI ? ValueCells.decibels(entry.value()) : entry.value(),
        place);
  }
}

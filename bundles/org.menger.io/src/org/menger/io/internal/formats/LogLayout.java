package org.menger.io.internal.formats;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.text.Row;

/** A way in which rows hold timed readings. It serves a whole file and a live feed alike. */
interface LogLayout {
  /** Notes how the rows are read, and tells a collector what their values are. */
  void prepare(PairCollector collector);

  /** Hands over a row's readings, or refuses the row. */
  void read(Row row, Consumer<LogEntry> readings);

  /** Returns the devices that are known before any row is read. */
  default List<String> devices() {
    return List.of();
  }

  /**
   * Returns the anchors that the rows themselves have named, if the format tells them from tags.
   */
  default Optional<StatedAnchors> anchors() {
    return Optional.empty();
  }

  /** Returns whether the rows give the places of those anchors too. */
  default boolean hasPlaces() {
    return false;
  }

  /** Returns whether the rows come from a serial port, where a garbled one is no reason to stop. */
  default boolean isSerial() {
    return false;
  }
}

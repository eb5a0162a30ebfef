package org.menger.io.internal.formats;

import java.util.Optional;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.Stamp;

/**
 * One reading of a log.
 *
 * @param reference the station whose range a difference subtracts; empty for other values
 * @param value as {@link org.menger.io.internal.table.ValueCells} gives it, and NaN if it is
 *     missing
 */
public record LogEntry(
    Optional<Stamp> time,
    String device,
    String anchor,
    String reference,
    double value,
    Censoring censoring,
    double weight) {
  static LogEntry range(Optional<Stamp> time, String device, String anchor, double value) {
    return new LogEntry(time, device, anchor, "", value, Censoring.NONE, 1);
  }
}

package org.menger.io.internal.formats;

import java.util.Optional;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.table.FeedRows;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Stamp;
import org.menger.text.TextFormat;

/**
 * Gives times to lines that have none: a period apart, or as far as a live feed kept them waiting.
 */
final class LineClock {
  private final Table table;
  private final double period;
  private long periods = -1;
  private long waited;

  LineClock(Table table) {
    this.table = table;
    period = 1e6 / table.options().rate();
  }

  /** Returns the time of the next line. */
  Optional<Stamp> next() {
    long total = table.origin() instanceof FeedRows feed ? feed.waited() : 0;
    if (periods < 0) {
      table.note(
          "The lines have no times, so they were taken to come %s a second."
              .formatted(TextFormat.figure(table.options().rate(), 6)),
          Advice.choose("They may come at another rate", "rate"));
    }
    periods += periods < 0 ? 1 : Math.max(1, Math.round((total - waited) / 1e3 / period));
    waited = total;
    return Optional.of(Stamp.ofMicroseconds(Math.round(periods * period)));
  }
}

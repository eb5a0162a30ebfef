package org.menger.io.internal.table;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.menger.core.Remedy;
import org.menger.io.internal.text.Moment;

/** Puts a log's times on one line, across leap seconds and, for times of day, across midnight. */
final class TimeAxis {
  /** A clock that steps back by more than this, three quarters of a day, has passed midnight. */
  private static final double WRAP = 0.75 * Moment.DAY_SECONDS;

  /** Readings that arrive late put a log out of order by less than so many seconds. */
  private static final double LATE = 60;

  /** The values at which the leap seconds that have been met begin. */
  private final NavigableSet<Double> leaps = new TreeSet<>();

  private boolean clock;
  private boolean ordered = true;
  private boolean restarted;
  private int midnights;
  private double first = Double.NaN;
  private double last = Double.NaN;

  /** Goes to the next row's time, and returns whether it lies in a leap second not met before. */
  boolean advance(Moment next) {
    clock = next.kind() == Moment.Kind.CLOCK;
    double step = next.value() - last;
    midnights += step < -WRAP ? 1 : 0;
    ordered &= !(step < -LATE && step >= -WRAP || step > WRAP);
    restarted |=
        next.kind() == Moment.Kind.NUMBER
            && next.value() >= 0
            && next.value() < LATE
            && endsDay(last);
    last = next.value();
    first = Double.isNaN(first) ? last : first;
    return next.leap() && leaps.add(Math.floor(last));
  }

  /** Returns whether a number is a day's last minute: in seconds, or as NMEA's hhmmss. */
  private static boolean endsDay(double time) {
    return time >= Moment.DAY_SECONDS - LATE && time <= Moment.DAY_SECONDS
        || time >= 235_900 && time < 235_961;
  }

  /** Returns a time's value, with the leap seconds before it added. */
  double place(Moment moment) {
    double value = moment.value();
    return leaps.isEmpty()
        ? value
        : value + leaps.headSet(Math.floor(value), !moment.leap()).size();
  }

  /** Returns after how long the places come round again; infinity unless they are times of day. */
  double period() {
    return clock ? Moment.DAY_SECONDS + leaps.size() : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the place at which the log begins. Those below it belong to the next day, which shows
   * in a pause that is far longer than the one at midnight.
   */
  double start(Table table, DoubleStream places) {
    if (restarted) {
      table.doubt(
          "The times start again near 0, as a clock does at midnight, but were put in order as plain numbers.",
          Remedy.of("If they are times of day, write them as in 23:59:58"));
    }
    double[] sorted = clock ? places.sorted().toArray() : new double[0];
    if (sorted.length < 2 || sorted[sorted.length - 1] >= period()) {
      return Double.NEGATIVE_INFINITY;
    }
    if (ordered && midnights * period() + last - first >= period()) {
      table.doubt(
          "The times of day go on for more than a day, so those of different days were mixed.",
          Remedy.of("Write the date with each time"));
    }
    int after = 1;
    for (int at = 2; at < sorted.length; at++) {
      after = sorted[at] - sorted[at - 1] > sorted[after] - sorted[after - 1] ? at : after;
    }
    double pause = sorted[after] - sorted[after - 1];
    if (pause > 2 * (sorted[0] + period() - sorted[sorted.length - 1])
        && (midnights > 0 || pause > WRAP)) {
      table.note(
          "The log passes midnight, so the early times of day were taken as the next day's.");
      return sorted[after];
    }
    return Double.NEGATIVE_INFINITY;
  }
}

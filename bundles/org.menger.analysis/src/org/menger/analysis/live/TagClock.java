package org.menger.analysis.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/**
 * Puts one tag's readings in order, and groups them by time. It copes with a time that is garbled,
 * with readings that overtake each other, and with a clock that starts again.
 */
public final class TagClock {
  /**
   * So many readings in a row from before the latest time show that the clock has been set back.
   */
  private static final int SET_BACK = 12;

  /**
   * A time that lies ahead by more than so many of the usual steps needs a second reading to
   * confirm it.
   */
  private static final double LEAP = 10;

  /** A clock that has stopped must not fill the memory. */
  private static final int MOST_AT_ONE_TIME = 1000;

  private final Ground ground;
  private final Consumer<Optional<TagState>> fixes;
  private final PriorityQueue<Report> held =
      new PriorityQueue<>(
          Comparator.comparingDouble(Report::time).thenComparingLong(Report::number));
  private final List<Report> open = new ArrayList<>();
  private final List<Report> behind = new ArrayList<>();
  private Optional<Report> unconfirmed = Optional.empty();
  private Pursuit pursuit;
  private double latest = Double.NEGATIVE_INFINITY;
  private double closed = Double.NEGATIVE_INFINITY;
  private double step;
  private double disorder;
  private long late;

  /**
   * A reading with its time.
   *
   * @param number counts the readings as they came
   * @param label the time as the user wrote it
   * @param reference the station whose length a difference subtracts
   */
  public record Report(
      long number, double time, String label, Sighting sighting, Optional<Sighting> reference) {}

  /** Starts a tag. Each of its times is handed over once, and is empty if it has no fix. */
  public TagClock(Ground ground, Consumer<Optional<TagState>> fixes) {
    this.ground = ground;
    this.fixes = fixes;
    pursuit = new Pursuit(ground, fixes);
  }

  /** Returns how many readings were dropped for their times since this was last asked. */
  public long takeLate() {
    long count = late;
    late = 0;
    return count;
  }

  /** Returns the latest time that has been confirmed. */
  public double latest() {
    return latest;
  }

  /** Returns the free coordinates and their velocities as they now seem, unless the tag is lost. */
  public Optional<double[]> state() {
    return pursuit.state();
  }

  /** Takes a reading, and gives the fixes whose lag has passed. */
  public void add(Report report) {
    if (unconfirmed.isPresent()) {
      Report ahead = unconfirmed.get();
      unconfirmed = Optional.empty();
      if (report.time
          > (Double.isFinite(latest) ? (latest + ahead.time) / 2 : ahead.time - patience())) {
        accept(ahead);
      } else {
        late++;
      }
    }
    if (report.time > latest + patience()) {
      unconfirmed = Optional.of(report);
    } else {
      accept(report);
    }
  }

  private double patience() {
    return Math.max(ground.lag(), LEAP * step);
  }

  private void accept(Report report) {
    boolean stale = report.time <= closed || !open.isEmpty() && report.time < open.get(0).time;
    if (stale || report.time == latest && open.size() > MOST_AT_ONE_TIME) {
      late++;
      fallBehind(report);
      return;
    }
    behind.clear();
    if (report.time > latest && Double.isFinite(latest)) {
      step =
          step == 0
              ? report.time - latest
              : step + (Math.min(report.time - latest, LEAP * step) - step) / LEAP;
    }
    latest = Math.max(latest, report.time);
    held.add(report);
    passUpTo(latest - disorder);
    pursuit.release(latest);
  }

  /**
   * From now on readings are held back long enough for one this late, if half the lag allows that.
   */
  private void fallBehind(Report report) {
    double lateness = latest - report.time;
    if (lateness <= ground.lag() / 2) {
      disorder = Math.min(ground.lag() / 2, Math.max(disorder, 2 * lateness));
    } else if (lateness > patience()) {
      behind.add(report);
    }
    if (behind.size() == SET_BACK) {
      List<Report> again = List.copyOf(behind);
      behind.clear();
      flush();
      late -= SET_BACK;
      pursuit = new Pursuit(ground, fixes);
      latest = Double.NEGATIVE_INFINITY;
      closed = latest;
      again.forEach(this::add);
    }
  }

  private void passUpTo(double time) {
    while (!held.isEmpty()
        && (held.peek().time <= time
            || held.peek().time == latest && held.size() > MOST_AT_ONE_TIME)) {
      if (!open.isEmpty() && held.peek().time > open.get(0).time) {
        close();
      }
      open.add(held.remove());
    }
    if (!open.isEmpty() && open.get(0).time < time) {
      close();
    }
  }

  /** Gives every fix that is still waiting. Later readings go on from there. */
  public void flush() {
    unconfirmed.ifPresent(this::accept);
    unconfirmed = Optional.empty();
    passUpTo(Double.POSITIVE_INFINITY);
    pursuit.release(Double.POSITIVE_INFINITY);
  }

  /** Differences that share a station become arrivals of one clock, since they share its error. */
  private void close() {
    List<Sighting> rows = new ArrayList<>();
    Map<String, Sighting> compared = new HashMap<>();
    int clocks =
        open.stream().anyMatch(report -> report.sighting.clock() != Sighting.NO_CLOCK) ? 1 : 0;
    for (Report report : open) {
      Sighting own = report.sighting;
      if (report.reference.isEmpty()) {
        rows.add(own);
        continue;
      }
      Sighting base = compared.get(report.reference.get().anchor());
      Sighting other = compared.get(own.anchor());
      if (base == null && other == null
          || base != null && other != null && base.clock() != other.clock()) {
        base = report.reference.get().with(0, clocks++);
        other = null;
        rows.add(base);
        compared.put(base.anchor(), base);
      }
      if (base == null || other == null) {
        Sighting added =
            base == null
                ? report.reference.get().with(other.value() - own.value(), other.clock())
                : own.with(base.value() + own.value(), base.clock());
        rows.add(added);
        compared.put(added.anchor(), added);
      }
    }
    closed = open.get(0).time;
    pursuit.release(closed);
    pursuit.add(new Epoch(closed, open.get(0).label, rows, clocks));
    open.clear();
  }
}

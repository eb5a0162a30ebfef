package org.menger.analysis.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.menger.core.internal.statistics.Statistics;

/** A tag's latest times, each with what the leader made of it. Times are counted from 0. */
final class History {
  /**
   * So many times are kept besides those that wait: half for a fresh start, and half for the
   * replays that follow it.
   */
  private static final int KEPT = 1024;

  private final List<Entry> entries = new ArrayList<>();
  private long dropped;

  /** How many times have had their fixes. */
  private long given;

  /** A time, and what its readings cost the leader. */
  private static final class Entry {
    private final Epoch epoch;
    private double cost;
    private double trouble;

    Entry(Epoch epoch) {
      this.epoch = epoch;
    }
  }

  void add(Epoch epoch) {
    entries.add(new Entry(epoch));
    int needless = (int) Math.min(entries.size() - KEPT, given - dropped);
    if (2 * needless >= entries.size()) {
      entries.subList(0, needless).clear();
      dropped += needless;
    }
  }

  long size() {
    return dropped + entries.size();
  }

  Epoch get(long step) {
    return entries.get((int) (step - dropped)).epoch;
  }

  /** Returns the times from one on. */
  List<Epoch> from(long step) {
    return since(step).map(entry -> entry.epoch).toList();
  }

  private Stream<Entry> since(long step) {
    return entries.subList((int) (step - dropped), entries.size()).stream();
  }

  void setCost(long step, double cost) {
    entries.get((int) (step - dropped)).cost = cost;
  }

  long given() {
    return given;
  }

  /** Counts the oldest waiting time as given, and returns the trouble that was noted for it. */
  double give() {
    return entries.get((int) (given++ - dropped)).trouble;
  }

  /** Notes the size of the errors that have made trouble in the last so many readings. */
  void noteTrouble(double size, int readings) {
    if (size > 0) {
      since(reachBack(0, readings, 0))
          .forEach(entry -> entry.trouble = Math.max(entry.trouble, size));
    }
  }

  double costFrom(long step) {
    return since(step).mapToDouble(entry -> entry.cost).sum();
  }

  /** Returns the usual step between the latest times, or 0 if there is only one. */
  double usualStep() {
    int count = Math.min(entries.size() - 1, 32);
    return Statistics.quantile(
        count, at -> get(size() - 1 - at).time() - get(size() - 2 - at).time(), 0.75);
  }

  /**
   * Returns the latest time from which on there are so many readings and, if that is possible, so
   * many anchors. It is not before a given time.
   */
  long reachBack(long earliest, int readings, int anchors) {
    long first = Math.max(earliest, size() - KEPT / 2);
    long found = size() - 1;
    Set<String> heard = new HashSet<>();
    int count = 0;
    for (long step = size() - 1;
        step >= first && (count < readings || heard.size() < anchors);
        step--) {
      int before = heard.size();
      get(step).rows().forEach(row -> heard.add(row.anchor()));
      found = count < readings || heard.size() > before ? step : found;
      count += get(step).constraints();
    }
    return found;
  }
}

package org.menger.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.core.Track;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Moment;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.site.DeviceLabels;
import org.menger.text.TextFormat;

/** Gives each moving device of a log one point for each of its times. Anchors stand still. */
public final class Timeline {
  /** The name of the moving device in a log that does not name it. */
  public static final String UNNAMED = "tag";

  private final Table table;
  private final PairCollector measurements;
  private final int column;
  private final Set<String> stationary;
  private final double window;
  private final TimeAxis axis = new TimeAxis();
  private final Map<String, NavigableMap<Double, Integer>> devices = new LinkedHashMap<>();

  /** The latest cell that was parsed and its time, which several rows in a row usually share. */
  private String text = "";

  private Optional<Moment> moment = Optional.empty();
  private long untimed;
  private long firstUntimed;

  /** Starts a log whose times are in the given column. With -1 there is none, and nothing moves. */
  public Timeline(Table table, PairCollector measurements, int column) {
    this.table = table;
    this.measurements = measurements;
    this.column = column;
    stationary = table.site().stationary();
    window = table.options().timeWindow();
  }

  /** Returns whether there is a column of times. */
  public boolean isLog() {
    return column >= 0;
  }

  /** Returns whether a device needs a time. */
  public boolean moves(String device) {
    return isLog() && !stationary.contains(device);
  }

  /** Makes sure of an anchor's point, though it may never be heard. */
  public void mention(String device) {
    if (!moves(device)) {
      measurements.point(device);
    }
  }

  /** Goes to a row's time. If it has none, the row is counted and false is returned. */
  public boolean advance(Row row) {
    if (!isLog()) {
      return true;
    }
    String cell = row.cell(column);
    if (Numbers.isMissing(cell)) {
      firstUntimed = untimed++ == 0 ? row.line() : firstUntimed;
      return false;
    }
    if (!cell.equals(text)) {
      Moment next = parse(row);
      text = cell;
      moment = Optional.of(next);
      if (axis.advance(next)) {
        // The leap second needs room before any later times that have come ahead of it.
        double leap = Math.floor(axis.place(next));
        devices.values().forEach(points -> delay(points, points.tailMap(leap), 1));
      }
    }
    return true;
  }

  private Moment parse(Row row) {
    String cell = row.cell(column);
    Optional<Moment> next = Moment.of(cell, table.numberOrNaN(cell));
    if (next.isEmpty()) {
      throw table.error(
          row, column, "is not a time. Write a number, or ISO 8601 as in 2026-03-01T14:05:09.25Z.");
    }
    if (moment.isPresent() && moment.get().kind() != next.get().kind()) {
      String above = Source.quote(text) + " above it is " + phrase(moment.get());
      throw table.error(
          row,
          column,
          "is " + phrase(next.get()) + ", but " + above + ". Write all times in one way.");
    }
    return next.get();
  }

  private static String phrase(Moment time) {
    return switch (time.kind()) {
      case NUMBER -> "a number";
      case CLOCK -> "a time of day";
      case LOCAL -> "a date without a time zone";
      case ZONED -> "a date with a time zone";
    };
  }

  private static void delay(Map<Double, Integer> points, Map<Double, Integer> part, double span) {
    Map<Double, Integer> moved = new HashMap<>(part);
    part.clear();
    moved.forEach((time, point) -> points.put(time + span, point));
  }

  /** Returns the point of a device at the time of the row that was last gone to. */
  public int point(Row row, String device) {
    if (!moves(device)) {
      return measurements.point(device);
    }
    double time = axis.place(moment.orElseThrow());
    NavigableMap<Double, Integer> points = devices.computeIfAbsent(device, name -> new TreeMap<>());
    // Logs are mostly in order, and then the latest point is the only one to look at.
    Map.Entry<Double, Integer> before = points.lastEntry();
    if (before != null && before.getKey() > time) {
      before = points.floorEntry(time);
      Map.Entry<Double, Integer> after = points.higherEntry(time);
      if (!isNear(before, time) && isNear(after, time)) {
        return after.getValue();
      }
    }
    if (isNear(before, time)) {
      return before.getValue();
    }
    // A round of readings may span midnight.
    if (time < window && isNear(points.lastEntry(), time + axis.period())) {
      return points.lastEntry().getValue();
    }
    String label = DeviceLabels.label(device, text);
    int count = measurements.pointCount();
    if (measurements.point(label) < count) {
      throw table.error(
          row.line(),
          Source.quote(label) + " is both an anchor and a device at a time. Rename the anchor.");
    }
    points.put(time, count);
    return count;
  }

  private boolean isNear(Map.Entry<Double, Integer> point, double time) {
    return point != null && Math.abs(point.getKey() - time) < Math.max(window, Double.MIN_VALUE);
  }

  /** Returns the problem with its tracks, and notes what they are. */
  public Problem finish() {
    Problem problem = measurements.finish();
    if (!isLog()) {
      return problem;
    }
    if (devices.isEmpty()) {
      throw table.error(
          "Nothing moves in this log, since every device with a range is among the anchors.",
          Advice.choose(
              "Take the moving ones out of the anchors, and give their height apart", "height"));
    }
    Stream<Double> all = devices.values().stream().flatMap(points -> points.keySet().stream());
    double start = axis.start(table, all.mapToDouble(Double::doubleValue));
    List<Track> tracks = new ArrayList<>();
    List<String> names = List.copyOf(devices.keySet());
    for (String name : names) {
      NavigableMap<Double, Integer> points = devices.get(name);
      delay(points, points.headMap(start), axis.period());
      double[] times = points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
      tracks.add(
          new Track(name, points.values().stream().map(problem.labels()::get).toList(), times));
    }
    long steps = devices.values().stream().mapToLong(Map::size).sum();
    String moving =
        TextFormat.list(names) + " as moving, with " + TextFormat.count(steps, "position");
    String loose = ". Without anchors, nothing ties one time to another.";
    table.note("Took " + moving + (stationary.isEmpty() ? loose : "; the anchors stand still."));
    if (problem.pairCount() < 2 * steps && !stationary.isEmpty()) {
      table.note(
          "Most times have only one range.",
          Advice.choose(
              "If the anchors are asked in turn, join the readings of one round", "timeWindow"));
    }
    table.note(
        untimed, "row", "Left out %s without a time, the first on line " + firstUntimed + ".");
    return problem.withTracks(tracks);
  }
}

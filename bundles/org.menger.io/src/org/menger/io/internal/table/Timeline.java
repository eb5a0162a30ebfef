package org.menger.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.Track;
import org.menger.core.internal.collections.Labels;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Moment;
import org.menger.io.internal.text.Stamp;
import org.menger.io.site.DeviceLabels;
import org.menger.text.TextFormat;

/** Gives each moving device of a log one point for each of its times. Anchors stand still. */
public final class Timeline {
  /** The name of the moving device in a log that does not name it. */
  public static final String UNNAMED = "tag";

  private final Table table;
  private final PairCollector measurements;
  private final boolean log;
  private final Set<String> stationary;

  /** The devices whose places the anchors give at some times, which must stay as they are. */
  private final Set<String> placed;

  private final double window;
  private final TimeAxis axis = new TimeAxis();
  private final Map<String, Steps> devices = new LinkedHashMap<>();
  private Optional<Stamp> now = Optional.empty();
  private long untimed;
  private long firstUntimed;
  private long lastUntimed;

  /** Starts a log, or else a list in which nothing moves. */
  public Timeline(Table table, PairCollector measurements, boolean log) {
    this.table = table;
    this.measurements = measurements;
    this.log = log;
    stationary = new HashSet<>(table.site().stationary());
    placed = stationary.stream().map(DeviceLabels::withoutTime).collect(Collectors.toSet());
    window = table.options().timeWindow();
  }

  /** Returns whether there are times. */
  public boolean isLog() {
    return log;
  }

  /** Returns whether a device needs a time. */
  public boolean moves(String device) {
    return log && !stationary.contains(device);
  }

  /** Takes a device for an anchor, since the log's format says so. */
  public void standStill(String device) {
    stationary.add(device);
  }

  /** Makes sure of an anchor's point, though it may never be heard. */
  public void mention(String device) {
    if (!moves(device)) {
      measurements.point(device);
    }
  }

  /** Goes to a line's time. If it has none, the line is counted and false is returned. */
  public boolean advance(Optional<Stamp> time, long line) {
    if (time.isEmpty()) {
      firstUntimed = untimed == 0 ? line : firstUntimed;
      untimed += line == lastUntimed ? 0 : 1;
      lastUntimed = line;
      return false;
    }
    Stamp next = time.get();
    Stamp last = now.orElse(next);
    if (last.moment().kind() != next.moment().kind() || last.ticks() != next.ticks()) {
      throw table.error(
          "The times %s and %s are written in different ways. Write all in one."
              .formatted(Source.quote(last.text()), Source.quote(next.text())));
    }
    now = time;
    if (axis.advance(next.moment())) {
      // The leap second needs room before any later times that have come ahead of it.
      double leap = Math.floor(axis.place(next.moment()));
      devices.values().forEach(steps -> steps.delay(place -> place >= leap, 1));
    }
    return true;
  }

  /** Returns the point of a device at the time that was last gone to. */
  public int point(long line, String device) {
    if (!moves(device)) {
      return measurements.point(device);
    }
    double time = axis.place(now.orElseThrow().moment());
    Steps steps = devices.computeIfAbsent(device, name -> new Steps(window));
    int point = steps.join(time);
    // A round of readings may span midnight.
    if (point < 0 && time < window && Double.isFinite(axis.period())) {
      point = steps.join(time + axis.period());
    }
    if (point >= 0) {
      return point;
    }
    String label = DeviceLabels.label(device, now.get().text());
    int count = measurements.pointCount();
    if (measurements.point(label) < count) {
      throw table.error(
          line,
          Source.quote(label) + " is both an anchor and a device at a time. Rename the anchor.");
    }
    steps.add(time, count);
    return count;
  }

  /** Returns a device's track. The label of each window is given the mean time of its readings. */
  private Track track(String name, List<String> labels) {
    Steps steps = devices.get(name);
    int[] order = steps.inOrder();
    double ticks = now.orElseThrow().ticks();
    double[] times = new double[order.length];
    for (int at = 0; at < order.length; at++) {
      double time = steps.time(order[at]);
      double before = at == 0 ? Double.NEGATIVE_INFINITY : times[at - 1];
      double after = at + 1 == order.length ? Double.POSITIVE_INFINITY : steps.time(order[at + 1]);
      double mean = time + steps.lag(order[at]);
      if (Double.compare(mean, time) != 0
          && mean / ticks > before
          && mean < after
          && !placed.contains(name)) {
        int point = steps.point(order[at]);
        labels.set(
            point,
            DeviceLabels.label(
                name, Moment.shift(DeviceLabels.timeOf(labels.get(point)), mean - time)));
        time = mean;
      }
      times[at] = Math.max(time / ticks, Math.nextUp(before));
    }
    return new Track(
        name, Labels.select(labels, IntStream.of(order).map(steps::point).toArray()), times);
  }

  private static Problem relabelled(Problem problem, List<String> labels) {
    ProblemBuilder points =
        problem.hasSigmas() ? Problem.builder().weightsAreInverseSigmas() : Problem.builder();
    labels.forEach(points::point);
    return points
        .build()
        .withMeasurements(problem.pairCount(), problem::measurement)
        .withUnit(problem.unit().orElse(""))
        .withNoisyBounds(problem.hasNoisyBounds());
  }

  /** Returns the problem with its tracks, and notes what they are. */
  public Problem finish() {
    Problem problem = measurements.finish();
    if (!log) {
      return problem;
    }
    if (devices.isEmpty()) {
      throw table.error(
          "Nothing moves in this log, since every device with a range is among the anchors.",
          Advice.choose(
              "Take the moving ones out of the anchors, and give their height apart", "height"));
    }
    double start = axis.start(table, devices.values().stream().flatMapToDouble(Steps::times));
    devices.values().forEach(own -> own.delay(time -> time < start, axis.period()));
    List<String> names = List.copyOf(devices.keySet());
    List<String> labels = window > 0 ? new ArrayList<>(problem.labels()) : problem.labels();
    List<Track> tracks = names.stream().map(name -> track(name, labels)).toList();
    problem = window > 0 ? relabelled(problem, labels) : problem;
    long steps = devices.values().stream().mapToLong(Steps::size).sum();
    String moving =
        TextFormat.list(names) + " as moving, with " + TextFormat.count(steps, "position");
    String loose = ". Without anchors, nothing ties one time to another.";
    table.note("Took " + moving + (stationary.isEmpty() ? loose : "; the anchors stand still."));

    table.note(
        untimed, "row", "Left out %s without a time, the first on line " + firstUntimed + ".");
    return problem.withTracks(tracks);
  }
}

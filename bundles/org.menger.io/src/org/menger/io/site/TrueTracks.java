package org.menger.io.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.core.Track;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.statistics.Statistics;
import org.menger.io.internal.text.Moment;
import org.menger.text.TextFormat;

/**
 * True positions at the times of a problem's tracks. A reference system has its own rate, so its
 * positions are interpolated along straight lines, but not across a gap or beyond their ends.
 */
public final class TrueTracks {
  /** A step of more than so many usual ones is a gap. */
  private static final double LONGEST_STEP = 3.5;

  /** Another unit of time is taken only if the two spans then share this much. */
  private static final double LEAST_OVERLAP = 0.05;

  private final Coordinates truth;
  private final Consumer<String> notes;
  private final List<String> labels = new ArrayList<>();
  private final DoubleStream.Builder values = DoubleStream.builder();
  private final DoubleSummaryStatistics squaredErrors = new DoubleSummaryStatistics();

  private record Sample(double time, int row) {}

  private TrueTracks(Coordinates truth, Consumer<String> notes) {
    this.truth = truth;
    this.notes = notes;
  }

  /** Returns true positions under a problem's labels, with notes on how they were brought there. */
  public static Coordinates of(Problem problem, Coordinates given, Consumer<String> notes) {
    List<String> respelt = new DeviceLabels(problem).respell(given.labels());
    Coordinates truth = new Coordinates(respelt, given.dimension(), given.toArray());
    if (problem.tracks().isEmpty()) {
      return truth;
    }
    TrueTracks tracks = new TrueTracks(truth, notes);
    Map<String, List<Integer>> rows =
        IntStream.range(0, given.size())
            .boxed()
            .collect(Collectors.groupingBy(row -> deviceOf(given.labels().get(row), problem)));
    int[] exact = truth.indicesOf(problem.labels());
    IntStream.of(exact)
        .filter(row -> row >= 0)
        .forEach(row -> tracks.add(respelt.get(row), row, row, 0));
    int[][] points =
        Labels.indicesOfEach(
            problem.labels(), problem.tracks().stream().map(Track::labels).toList());
    for (int index = 0; index < points.length; index++) {
      Track track = problem.tracks().get(index);
      int[] own = points[index];
      tracks.interpolate(
          track,
          tracks.samples(track, given.labels(), rows.getOrDefault(track.name(), List.of())),
          step -> exact[own[step]] < 0);
    }
    return tracks.labels.isEmpty() ? truth : tracks.finish();
  }

  /** With one track, a time alone will do. */
  private static String deviceOf(String label, Problem problem) {
    boolean bare = DeviceLabels.timeOf(label).equals(label);
    return bare && problem.tracks().size() == 1
        ? problem.tracks().get(0).name()
        : DeviceLabels.withoutTime(label);
  }

  /** Returns the rows in the order of their times, on the track's clock. */
  private List<Sample> samples(Track track, List<String> given, List<Integer> rows) {
    double first = track.time(0);
    double last = track.time(track.labels().size() - 1);
    List<Sample> raw = new ArrayList<>();
    boolean numbers = false;
    for (int row : rows) {
      Optional<Moment> time = Moment.of(DeviceLabels.timeOf(given.get(row)));
      if (time.isPresent()) {
        double value = time.get().value();
        boolean nextDay =
            time.get().kind() == Moment.Kind.CLOCK
                && value < (first + last - Moment.DAY_SECONDS) / 2;
        raw.add(new Sample(nextDay ? value + Moment.DAY_SECONDS : value, row));
        numbers |= time.get().kind() == Moment.Kind.NUMBER;
      }
    }
    raw.sort(Comparator.comparingDouble(Sample::time));
    if (raw.size() < 2 || !numbers) {
      return raw;
    }
    // The truth may count in another unit than the log. Only the right one makes the spans alike.
    double written =
        Moment.of(DeviceLabels.timeOf(track.labels().get(track.labels().size() - 1)))
            .map(Moment::value)
            .orElse(last);
    double own =
        written == last || last == 0
            ? 1
            : Math.pow(1000, Math.rint(Math.log10(written / last) / 3));
    ToDoubleFunction<Double> overlap =
        ticks -> {
          double from = raw.get(0).time / ticks;
          double to = raw.get(raw.size() - 1).time / ticks;
          return (Math.min(to, last) - Math.max(from, first))
              / (Math.max(to, last) - Math.min(from, first));
        };
    double best =
        Stream.of(1.0, 1e3, 1e6, 1e9).max(Comparator.comparingDouble(overlap)).orElseThrow();
    double ticks =
        overlap.applyAsDouble(best) > Math.max(LEAST_OVERLAP, overlap.applyAsDouble(own))
            ? best
            : own;
    if (ticks != own) {
      notes.accept(
          "Took the times of the truth to count "
              + TextFormat.whole((long) ticks)
              + " a second, unlike the log's.");
    }
    return raw.stream().map(sample -> new Sample(sample.time / ticks, sample.row)).toList();
  }

  private void interpolate(Track track, List<Sample> samples, IntPredicate wanted) {
    if (samples.size() < 3) {
      return;
    }
    double longest =
        LONGEST_STEP
            * Statistics.quantile(
                samples.size() - 1, at -> samples.get(at + 1).time - samples.get(at).time, 0.75);
    int next = 1;
    for (int step = 0; step < track.labels().size(); step++) {
      double time = track.time(step);
      while (next < samples.size() - 1 && samples.get(next).time < time) {
        next++;
      }
      Sample before = samples.get(next - 1);
      Sample after = samples.get(next);
      double share = (time - before.time) / (after.time - before.time);
      if (wanted.test(step)
          && share >= 0
          && share <= 1
          && (after.time - before.time <= longest || Math.min(share, 1 - share) <= 0)) {
        add(track.labels().get(step), before.row, after.row, share);
        int first = Math.min(next - 1, samples.size() - 3);
        squaredErrors.accept(
            Math.pow(
                bend(samples.subList(first, first + 3))
                    * (time - before.time)
                    * (after.time - time),
                2));
      }
    }
  }

  /** Returns the second divided difference of three samples, which is half the acceleration. */
  private double bend(List<Sample> three) {
    double squares = 0;
    for (int axis = 0; axis < truth.dimension(); axis++) {
      double change = 0;
      for (int at = 0; at < 2; at++) {
        Sample from = three.get(at);
        Sample to = three.get(at + 1);
        change =
            (truth.get(to.row, axis) - truth.get(from.row, axis)) / (to.time - from.time) - change;
      }
      squares += Double.isFinite(change) ? change * change : 0;
    }
    return Math.sqrt(squares) / (three.get(2).time - three.get(0).time);
  }

  private void add(String label, int before, int after, double share) {
    labels.add(label);
    for (int axis = 0; axis < truth.dimension(); axis++) {
      values.add(
          truth.get(before, axis) + share * (truth.get(after, axis) - truth.get(before, axis)));
    }
  }

  private Coordinates finish() {
    if (squaredErrors.getCount() > 0) {
      notes.accept(
          "Interpolated the truth to %s, which its bends suggest is good to about %s."
              .formatted(
                  TextFormat.count(squaredErrors.getCount(), "time"),
                  TextFormat.figure(Math.sqrt(squaredErrors.getAverage()), 1)));
    }
    return new Coordinates(labels, truth.dimension(), values.build().toArray());
  }
}

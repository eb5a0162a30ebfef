package org.menger.study.live;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.menger.api.Observation;
import org.menger.api.Tracker;
import org.menger.api.Tracker.Count;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.Message;
import org.menger.core.Options;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.LogEntry;
import org.menger.io.internal.formats.LogFeed;
import org.menger.io.site.Anchoring;
import org.menger.io.site.DeviceLabels;
import org.menger.io.site.EarthMap;
import org.menger.io.site.Positions;
import org.menger.text.TextFormat;

/** Leads a feed's readings through a tracker, and says what goes amiss without stopping for it. */
final class TrackRun implements LogFeed.Listener {
  /** A pause this much longer than the lag, in seconds, is not one of the pipe's own. */
  private static final double PAUSE = 1;

  private final TrackJob job;
  private final TrackJob.Listener listener;
  private final Tracker tracker;
  private final FixTable table;
  private final Set<Message> said = new HashSet<>();

  /** For each count that is warned of, the value at which that is next done. */
  private final Map<Count, Long> nextWarning =
      new EnumMap<>(
          Map.of(Count.UNANCHORED, 1L, Count.LATE, 1L, Count.AMBIGUOUS, 100L, Count.UNFIXED, 100L));

  private Values kind = Values.DISTANCE;
  private Runnable firstNotes = () -> {};
  private long garbled;
  private long nextGarbled = 1;

  TrackRun(TrackJob job, TrackJob.Listener listener) {
    this.job = job;
    this.listener = listener;
    Options options = job.options();
    boolean heights =
        options.height().isPresent() || options.below().isPresent() || options.above().isPresent();
    Optional<EarthMap> map =
        job.anchors()
            .filter(Positions::geographic)
            .map(given -> EarthMap.about(given, heights ? 3 : given.known().dimension()));
    KnownPositions known =
        job.anchors()
            .map(given -> map.map(earth -> earth.project(given)).orElse(given).known())
            .orElse(new KnownPositions(List.of(), 3, new double[0], new double[0]));
    if (known.labels().stream().map(DeviceLabels::withoutTime).distinct().count() < known.size()) {
      throw InvalidInputException.of(
          "Anchors that move cannot be given for a live feed. Solve the log afterwards.");
    }
    table = new FixTable(known.dimension(), map);
    tracker =
        new Tracker(
            known, options, job.model(), job.lag(), fix -> listener.fix(fix, () -> table.row(fix)));
    map.ifPresent(tracker::setSurface);
    if (!job.model().deviceOffsets().isEmpty()
        && known.size() > 0
        && Collections.disjoint(known.labels(), job.model().deviceOffsets().keySet())) {
      throw InvalidInputException.of(
          "The calibration has offsets for "
              + TextFormat.list(job.model().deviceOffsets().keySet().stream().sorted().toList())
              + ", and none of them is among these anchors.");
    }
  }

  void follow(Feed feed) {
    LogFeed log =
        new LogFeed(
            feed.name(),
            feed,
            feed::waited,
            job.reading(),
            new Anchoring(job.anchors(), OptionalInt.empty()));
    kind = log.kind();
    firstNotes = () -> log.notes().stream().filter(said::add).forEach(listener::note);
    firstNotes.run();
    if (kind == Values.RSSI != job.model().signals()) {
      throw InvalidInputException.of(
          kind == Values.RSSI
              ? "Signal strengths need a calibration. Make one with menger solve --values rssi --smooth --report FILE."
              : "The calibration is one of signal strengths, but the readings are not.");
    }
    if (job.anchors().isEmpty() && !log.hasAnchors()) {
      throw InvalidInputException.of(
          feed.name() + ": The lines do not say where the anchors are. Give them with --anchors.");
    }
    if (job.model().errors().isEmpty()) {
      listener.note(
          Message.of(
              "The noise and the motion are learned as the readings come, and no offsets are. A calibration from menger solve --smooth is more accurate."));
    }
    listener.begin(table.header());
    feed.onIdle(
        seconds -> {
          if (seconds > job.lag() + PAUSE) {
            tracker.flush();
          }
          listener.flush();
        });
    try {
      log.readAll(this);
    } finally {
      tracker.flush();
      listener.flush();
      summarize();
    }
  }

  @Override
  public void take(LogEntry entry, double seconds, double value, double[] place) {
    if (place.length > 0
        && job.anchors().isEmpty()
        && DoubleStream.of(place).allMatch(Double::isFinite)) {
      tracker.place(entry.anchor(), place);
    }
    Observation reading =
        switch (kind) {
          case RSSI -> Observation.signalStrength(seconds, entry.device(), entry.anchor(), value);
          case ARRIVAL -> Observation.arrival(seconds, entry.device(), entry.anchor(), value);
          case DIFFERENCE ->
              Observation.difference(
                  seconds, entry.device(), entry.anchor(), entry.reference(), value);
          default -> Observation.range(seconds, entry.device(), entry.anchor(), value);
        };
    tracker.add(reading.withWeight(entry.weight()).withLabel(entry.time().orElseThrow().text()));
    if (tracker.count(Count.READINGS) == 1) {
      firstNotes.run();
    }
    nextWarning.replaceAll(
        (count, next) -> {
          if (tracker.count(count) < next) {
            return next;
          }
          listener.warn(
              warning(
                  count,
                  " so far, at "
                      + Source.quote(entry.device())
                      + " - "
                      + Source.quote(entry.anchor())
                      + " at time "
                      + entry.time().orElseThrow().text()));
          return 10 * tracker.count(count);
        });
  }

  private Message warning(Count count, String when) {
    long number = tracker.count(count);
    return switch (count) {
      case UNANCHORED ->
          Message.of(
              "Passed over %s without one tag and one anchor of known place%s."
                  .formatted(TextFormat.count(number, "reading"), when));
      case LATE ->
          Message.of(
              "Passed over %s out of order%s."
                  .formatted(TextFormat.count(number, "reading"), when));
      case UNFIXED ->
          Message.of(
              "Too few anchors were heard to give a fix for %s%s."
                  .formatted(TextFormat.count(number, "time"), when));
      default ->
          Message.of(
              "Another place fits about as well for %s%s."
                  .formatted(TextFormat.count(number, "time"), when),
              Remedy.of(
                  "If the anchors lie in one plane, give the tags' height", Setting.of("height")),
              Remedy.of("Or give their side of it", Setting.of("below")));
    };
  }

  @Override
  public void skip(String reason) {
    if (++garbled == nextGarbled) {
      nextGarbled *= 10;
      listener.warn(
          Message.of(
              reason + " Passed over " + TextFormat.count(garbled, "such line") + " so far."));
    }
  }

  private void summarize() {
    Function<Count, String> whole = count -> TextFormat.whole(tracker.count(count));
    listener.note(
        Message.of(
            "Readings: %s, of which %s late and %s without an anchor. Garbled lines: %s. Fixes: %s, of which %s weak and %s ambiguous. Times without a fix: %s."
                .formatted(
                    whole.apply(Count.READINGS),
                    whole.apply(Count.LATE),
                    whole.apply(Count.UNANCHORED),
                    TextFormat.whole(garbled),
                    whole.apply(Count.FIXES),
                    whole.apply(Count.WEAK),
                    whole.apply(Count.AMBIGUOUS),
                    whole.apply(Count.UNFIXED))));
    if (10 * tracker.count(Count.AMBIGUOUS) > tracker.count(Count.FIXES)) {
      listener.warn(warning(Count.AMBIGUOUS, ""));
    }
  }
}

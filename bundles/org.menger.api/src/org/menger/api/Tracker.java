package org.menger.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.analysis.live.Ground;
import org.menger.analysis.live.Sighting;
import org.menger.analysis.live.TagClock;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.MeasurementKind;
import org.menger.core.Options;
import org.menger.core.Surface;

/**
 * Turns readings into fixes as they come. Each time of each tag gives one fix, as soon as a reading
 * shows that the lag has passed, unless too few anchors were heard to place it. The memory does not
 * grow with time. A tracker is for one thread, and calls its listener on that thread.
 *
 * <pre>{@code
 * Tracker tracker = new Tracker(anchors, Options.defaults(), TrackerModel.of(earlier), 2, fixes::add);
 * tracker.add(Observation.range(0.25, "T1", "A", 11.3));
 * tracker.flush();
 * }</pre>
 */
public final class Tracker {
  /**
   * A tag is taken as silent when the others have gone on for the lag, or at least so many seconds.
   */
  private static final double LEAST_SILENCE = 1;

  /** Beyond so many tags, the one that has been silent for longest is forgotten. */
  private static final int MOST_TAGS = 4096;

  /** A garbled value is cut to this, so that its square stays finite. */
  private static final double LARGEST = 1e30;

  private final int dimension;
  private final Options options;
  private final TrackerModel model;
  private final double lag;
  private final Consumer<LiveFix> listener;
  private final Map<String, double[]> anchors = new HashMap<>();
  private final Map<String, Double> heights = new HashMap<>();

  /**
   * The tags that may have fixes to give, and the silent ones, each in the order in which they were
   * heard.
   */
  private final Map<String, Tag> active = new LinkedHashMap<>();

  private final Map<String, Tag> silent = new LinkedHashMap<>();
  private final long[] counts = new long[Count.values().length];
  private Optional<Surface> surface = Optional.empty();

  /** How far the quickest of the tags' clocks has run. They need not agree. */
  private double elapsed;

  /** What a tracker counts. Later releases may add constants. */
  public enum Count {
    /** The readings that it was given. */
    READINGS,
    /** Those that do not join one tag to anchors of known place. */
    UNANCHORED,
    /** Those that came too late to be put in order, or whose time the next ones belied. */
    LATE,
    /** The fixes that it gave. */
    FIXES,
    /** Those with the status WEAK. */
    WEAK,
    /** Those with the status AMBIGUOUS. */
    AMBIGUOUS,
    /** The times that got no fix, since too few anchors were heard. */
    UNFIXED
  }

  private static final class Tag {
    private final TagClock clock;
    private final double height;
    private double heard;

    Tag(TagClock clock, double height) {
      this.clock = clock;
      this.height = height;
    }
  }

  /**
   * Starts with no tags.
   *
   * @param known the anchors, in up to three dimensions. A row that gives only the last coordinate
   *     is the height of a tag
   * @param options only the height and its limits are used
   * @param lag for how many seconds a fix waits for the later readings that improve it
   */
  public Tracker(
      KnownPositions known,
      Options options,
      TrackerModel model,
      double lag,
      Consumer<LiveFix> listener) {
    dimension = known.dimension();
    this.options = options;
    this.model = model;
    this.lag = lag;
    this.listener = listener;
    if (!(lag >= 0 && Double.isFinite(lag))) {
      throw new InvalidInputException("The lag must be 0 or more seconds, not " + lag + ".");
    }
    if (dimension > 3 || options.height().isPresent() && dimension < 3) {
      throw new InvalidInputException(
          "Tags are followed in up to 3 dimensions, and a known height needs anchors that have heights.");
    }
    double least = options.above().orElse(Double.NEGATIVE_INFINITY);
    double most = options.below().orElse(Double.POSITIVE_INFINITY);
    if (least >= most
        || options.height().stream().anyMatch(height -> height < least || height > most)) {
      throw new InvalidInputException("The height and its limits contradict each other.");
    }
    for (int point = 0; point < known.size(); point++) {
      int row = point;
      double[] place =
          IntStream.range(0, dimension).mapToDouble(axis -> known.get(row, axis)).toArray();
      if (DoubleStream.of(place).allMatch(Double::isFinite)) {
        anchors.put(known.labels().get(point), place);
      } else if (dimension == 3
          && Double.isNaN(place[0])
          && Double.isFinite(place[dimension - 1])) {
        heights.put(known.labels().get(point), place[dimension - 1]);
      }
    }
  }

  /** Adds an anchor, or moves one for the readings that follow. */
  public void place(String anchor, double... position) {
    if (position.length != dimension || !DoubleStream.of(position).allMatch(Double::isFinite)) {
      throw new InvalidInputException(
          "Anchor " + anchor + " needs " + dimension + " finite coordinates.");
    }
    anchors.put(anchor, position.clone());
  }

  /** States that the coordinates are a map of a curved world, in which the ranges are measured. */
  public void setSurface(Surface world) {
    surface = Optional.of(world);
  }

  /**
   * Takes a reading, and hands over the fixes whose lag has passed.
   *
   * @throws InvalidInputException if it is a signal's strength and the model is not, or the reverse
   */
  public void add(Observation reading) {
    if (model.signals() != (reading.kind() == MeasurementKind.SIGNAL_STRENGTH)) {
      throw InvalidInputException.of(
          model.signals()
              ? "The calibration is one of signal strengths, but the readings are not."
              : "Signal strengths need the calibration of an earlier solve of such readings.");
    }
    counts[Count.READINGS.ordinal()]++;
    List<String> devices = reading.devices();
    int side = anchors.containsKey(devices.get(0)) ? 1 : 0;
    String name = devices.get(side);
    if (anchors.containsKey(name)
        || !anchors.containsKey(devices.get(1 - side))
        || devices.size() > 2
            && (!anchors.containsKey(devices.get(2))
                || devices.get(2).equals(devices.get(1 - side)))) {
      counts[Count.UNANCHORED.ordinal()]++;
      return;
    }
    Tag tag =
        Optional.ofNullable(active.remove(name))
            .or(() -> Optional.ofNullable(silent.remove(name)))
            .orElseGet(() -> start(name));
    active.put(name, tag);
    double before = tag.clock.latest();
    tag.clock.add(report(reading, tag, name, devices.get(1 - side)));
    counts[Count.LATE.ordinal()] += tag.clock.takeLate();
    double step = tag.clock.latest() - before;
    elapsed = step > 0 && Double.isFinite(step) ? Math.max(elapsed, tag.heard + step) : elapsed;
    tag.heard =
        step > 0 && Double.isFinite(step)
            ? Math.max(tag.heard + step, elapsed - LEAST_SILENCE / 2)
            : Math.max(tag.heard, elapsed - LEAST_SILENCE / 2);
    silence(elapsed - Math.max(lag, LEAST_SILENCE) - LEAST_SILENCE / 2);
  }

  private Tag start(String name) {
    double height = heights.getOrDefault(name, options.height().orElse(Double.NaN));
    boolean free = Double.isNaN(height);
    Ground ground =
        new Ground(
            free ? dimension : dimension - 1,
            free ? options.above().orElse(Double.NEGATIVE_INFINITY) : Double.NEGATIVE_INFINITY,
            free ? options.below().orElse(Double.POSITIVE_INFINITY) : Double.POSITIVE_INFINITY,
            model.signals(),
            model.noise(),
            Math.max(1, model.errors().map(Motion.Errors::correlation).orElse(1.0)),
            lag);
    Tag tag =
        new Tag(
            new TagClock(ground, state -> give(state.map(own -> new LiveFix(name, own, height)))),
            height);
    tag.heard = elapsed;
    return tag;
  }

  private void give(Optional<LiveFix> fix) {
    counts[(fix.isPresent() ? Count.FIXES : Count.UNFIXED).ordinal()]++;
    if (fix.isPresent()) {
      counts[Count.WEAK.ordinal()] += fix.get().status() == LiveFix.Status.WEAK ? 1 : 0;
      counts[Count.AMBIGUOUS.ordinal()] += fix.get().status() == LiveFix.Status.AMBIGUOUS ? 1 : 0;
      listener.accept(fix.get());
    }
  }

  private TagClock.Report report(Observation reading, Tag tag, String name, String anchor) {
    Optional<String> reference = reading.devices().stream().skip(2).findFirst();
    double offset =
        model.offsetOf(anchor)
            + reference
                .map(base -> -model.offsetOf(base))
                .orElse(model.offset() + model.offsetOf(name));
    double value =
        Math.max(-LARGEST, Math.min(LARGEST, (reading.value() - offset) / model.slope()));
    if (surface.isPresent() && !model.signals()) {
      value -= excess(tag, anchor) - reference.map(base -> excess(tag, base)).orElse(0.0);
    }
    int clock =
        reading.kind() == MeasurementKind.ARRIVAL && reference.isEmpty() ? 0 : Sighting.NO_CLOCK;
    return new TagClock.Report(
        count(Count.READINGS),
        reading.time(),
        reading.label(),
        sighting(tag, anchor, value, reading.weight(), clock),
        reference.map(base -> sighting(tag, base, 0, reading.weight(), clock)));
  }

  private Sighting sighting(Tag tag, String anchor, double value, double weight, int clock) {
    double[] place = anchors.get(anchor);
    return Double.isNaN(tag.height)
        ? new Sighting(anchor, place, 0, value, weight, clock)
        : new Sighting(
            anchor,
            Arrays.copyOf(place, dimension - 1),
            Math.pow(place[dimension - 1] - tag.height, 2),
            value,
            weight,
            clock);
  }

  /** Returns by how much the length to an anchor is greater in the world than on the map. */
  private double excess(Tag tag, String anchor) {
    Optional<double[]> state = tag.clock.state();
    if (state.isEmpty()) {
      return 0;
    }
    double[] ends = Arrays.copyOf(anchors.get(anchor), 2 * dimension);
    System.arraycopy(state.get(), 0, ends, dimension, dimension);
    ends[2 * dimension - 1] = Double.isNaN(tag.height) ? ends[2 * dimension - 1] : tag.height;
    Coordinates pair = new Coordinates(List.of("anchor", "tag"), dimension, ends);
    return surface.orElseThrow().trueLengths(pair).applyAsDouble(0, 1) - pair.distance(0, 1);
  }

  /** Gives the waiting fixes of the tags that were last heard before some time. */
  private void silence(double before) {
    for (Iterator<Map.Entry<String, Tag>> tags = active.entrySet().iterator(); tags.hasNext(); ) {
      Map.Entry<String, Tag> eldest = tags.next();
      if (eldest.getValue().heard >= before && active.size() <= MOST_TAGS) {
        break;
      }
      silent.put(eldest.getKey(), eldest.getValue());
      eldest.getValue().clock.flush();
      counts[Count.LATE.ordinal()] += eldest.getValue().clock.takeLate();
      tags.remove();
    }
    while (!silent.isEmpty() && active.size() + silent.size() > MOST_TAGS) {
      silent.remove(silent.keySet().iterator().next());
    }
  }

  /**
   * Hands over every fix that is still waiting, as when the feed has ended or paused. It may go on.
   */
  public void flush() {
    silence(Double.POSITIVE_INFINITY);
  }

  /** Returns how many there have been of something. */
  public long count(Count kind) {
    return counts[kind.ordinal()];
  }
}

package org.menger.io.site;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.core.Problem;
import org.menger.core.Track;
import org.menger.core.internal.collections.Labels;
import org.menger.io.internal.text.Moment;

/** Which device and time each point of a problem stands for. A moving one is labelled NAME@TIME. */
public final class DeviceLabels {
  private static final char AT = '@';

  private final List<String> labels;
  private final Track[] trackOf;
  private final Map<String, Track> tracks = new HashMap<>();

  /** Each track's labels by their times, made when one is first sought. */
  private final Map<String, Map<Moment, String>> timed = new HashMap<>();

  /** Looks at a problem's tracks. */
  public DeviceLabels(Problem problem) {
    labels = problem.labels();
    trackOf = new Track[labels.size()];
    List<Track> moving = problem.tracks();
    int[][] points = Labels.indicesOfEach(labels, moving.stream().map(Track::labels).toList());
    for (int index = 0; index < points.length; index++) {
      tracks.put(moving.get(index).name(), moving.get(index));
      for (int point : points[index]) {
        trackOf[point] = moving.get(index);
      }
    }
  }

  /** Returns the label of a device at a time. */
  public static String label(String device, String time) {
    return device + AT + time;
  }

  /** Returns whether any of some labels is that of a device at a time. */
  public static boolean anyTimed(List<String> labels) {
    return labels.stream().anyMatch(label -> label.indexOf(AT) > 0);
  }

  /** Returns a label without its time, if it has the form of a device's at some time. */
  public static String withoutTime(String label) {
    return label.lastIndexOf(AT) > 0 ? label.substring(0, label.lastIndexOf(AT)) : label;
  }

  /** Returns whether a point is one of a track's. */
  public boolean moves(int point) {
    return trackOf[point] != null;
  }

  /** Returns the name of a point's device. */
  public String name(int point) {
    return moves(point) ? trackOf[point].name() : labels.get(point);
  }

  /** Returns the name of each point's device. */
  public List<String> names() {
    return tracks.isEmpty()
        ? labels
        : IntStream.range(0, labels.size()).mapToObj(this::name).toList();
  }

  /** Returns a point's time as the user wrote it; empty if it stands still. */
  public String time(int point) {
    return moves(point) ? timeOf(labels.get(point)) : "";
  }

  /** Returns what follows the name in a label, or all of a label that names no device. */
  public static String timeOf(String label) {
    return label.substring(label.lastIndexOf(AT) + 1);
  }

  /** Returns whether a label is a moving device's name, with or without a time. */
  public boolean namesTrack(String label) {
    return tracks.containsKey(label) || tracks.containsKey(withoutTime(label));
  }

  /**
   * Returns the labels that the problem has for those of another file, where a time may be spelled
   * differently. With one track, a time alone will do. What matches nothing is left as it is.
   */
  public List<String> respell(List<String> given) {
    if (tracks.isEmpty()) {
      return given;
    }
    int[] points = Labels.indices(labels, given);
    String[] found = new String[points.length];
    Arrays.setAll(
        found, at -> points[at] >= 0 ? given.get(at) : find(given.get(at)).orElse(given.get(at)));
    return List.of(found);
  }

  /**
   * Returns the label of the window that begins at a label's time, since a window is labelled with
   * the mean time of its readings. What matches nothing is left as it is.
   */
  public String windowFrom(String label, double window) {
    Track track = tracks.get(withoutTime(label));
    Optional<Moment> first = Moment.of(timeOf(label));
    if (track == null || first.isEmpty() || track.labels().contains(label)) {
      return label;
    }
    double period =
        first.get().kind() == Moment.Kind.CLOCK ? Moment.DAY_SECONDS : Double.POSITIVE_INFINITY;
    return track.labels().stream()
        .filter(
            own ->
                moment(own)
                    .map(mean -> mean.value() - first.get().value())
                    .filter(lag -> (lag < 0 ? lag + period : lag) < window)
                    .isPresent())
        .findFirst()
        .orElse(label);
  }

  private Optional<String> find(String label) {
    if (tracks.containsKey(label)) {
      List<String> all = tracks.get(label).labels();
      return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }
    boolean only = label.indexOf(AT) < 0 && tracks.size() == 1;
    Track track = only ? tracks.values().iterator().next() : tracks.get(withoutTime(label));
    return track == null
        ? Optional.empty()
        : moment(label).map(timed.computeIfAbsent(track.name(), name -> byTime(track))::get);
  }

  private static Map<Moment, String> byTime(Track track) {
    Map<Moment, String> found = new HashMap<>();
    track.labels().forEach(label -> moment(label).ifPresent(time -> found.put(time, label)));
    return found;
  }

  /** A time may be spelled as a date in one file, and as its number of seconds in another. */
  private static Optional<Moment> moment(String label) {
    return Moment.of(timeOf(label))
        .map(time -> new Moment(time.value(), Moment.Kind.NUMBER, time.leap()));
  }
}

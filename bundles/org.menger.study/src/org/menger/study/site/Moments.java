package org.menger.study.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.menger.core.Track;

/** The times at which any device of a log has a point, in order. */
public final class Moments {
  private final List<Track> tracks;
  private final List<double[]> own;
  private final double[] times;
  private final Map<String, Integer> steps = new HashMap<>();
  private final String[] texts;

  /** Sorts the times of some tracks. */
  public Moments(List<Track> tracks) {
    this.tracks = tracks;
    own = tracks.stream().map(Moments::timesOf).toList();
    times = own.stream().flatMapToDouble(Arrays::stream).sorted().distinct().toArray();
    texts = new String[times.length];
    for (Track track : tracks) {
      for (int index = 0; index < track.labels().size(); index++) {
        String label = track.labels().get(index);
        int step = Arrays.binarySearch(times, track.time(index));
        steps.put(label, step);
        texts[step] = label.substring(label.lastIndexOf('@') + 1);
      }
    }
  }

  /** Returns a track's times. */
  public static double[] timesOf(Track track) {
    return IntStream.range(0, track.labels().size()).mapToDouble(track::time).toArray();
  }

  /** Returns how many there are. */
  public int size() {
    return times.length;
  }

  /** Returns the seconds from the first time to a step. */
  public double elapsed(int step) {
    return times[step] - times[0];
  }

  /** Returns the last step that is at most so many seconds after the first. */
  public int stepAt(double elapsed) {
    int found = Arrays.binarySearch(times, times[0] + elapsed);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** Returns a time as the user wrote it. */
  public String text(int step) {
    return texts[step];
  }

  /** Returns the step of a point, if it is a moving one. */
  public OptionalInt stepOf(String label) {
    return steps.containsKey(label) ? OptionalInt.of(steps.get(label)) : OptionalInt.empty();
  }

  /**
   * Returns the latest point, at a step, of each device that has been heard by then and will be
   * heard again or is just now.
   */
  public List<String> pointsAt(int step) {
    List<String> points = new ArrayList<>();
    for (int track = 0; track < tracks.size(); track++) {
      int found = Arrays.binarySearch(own.get(track), times[step]);
      int next = -found - 1;
      if (found >= 0 || next > 0 && next < own.get(track).length) {
        points.add(tracks.get(track).labels().get(found >= 0 ? found : next - 1));
      }
    }
    return points;
  }
}

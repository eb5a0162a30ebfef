package org.menger.core;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.menger.core.internal.collections.PackedLabels;

/** One moving device: the points of a problem that stand for it at successive times. Immutable. */
public final class Track {
  private final String name;
  private final List<String> labels;
  private final double[] times;

  /**
   * Creates a track. The times are copied.
   *
   * @param labels the device's points, in the order of time
   * @param times one for each point, each later than the one before
   */
  public Track(String name, List<String> labels, double[] times) {
    this.name = Objects.requireNonNull(name);
    this.labels = PackedLabels.copyOf(labels);
    this.times = times.clone();
    if (times.length != labels.size() || times.length == 0) {
      throw new InvalidInputException(
          "The track of %s needs at least one point and a time for each, but has %s and %s."
              .formatted(name, labels.size(), times.length));
    }
    for (int at = 0; at < times.length; at++) {
      if (!Double.isFinite(times[at]) || at > 0 && times[at] <= times[at - 1]) {
        throw new InvalidInputException(
            "The times of %s must be finite and rise, but %s has the time %s."
                .formatted(name, labels.get(at), times[at]));
      }
    }
  }

  /** Returns the device's name. */
  public String name() {
    return name;
  }

  /** Returns the labels of the device's points, in the order of time. */
  public List<String> labels() {
    return PackedLabels.copyOf(labels);
  }

  /**
   * Returns the time of one of its points. A log's are in seconds, and its dates count from 1970.
   */
  public double time(int index) {
    return times[index];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Track that
        && name.equals(that.name)
        && Arrays.equals(times, that.times)
        && labels.equals(that.labels);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, labels, Arrays.hashCode(times));
  }
}

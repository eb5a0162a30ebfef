package org.menger.api;

import java.util.List;
import java.util.Objects;
import org.menger.core.InvalidInputException;
import org.menger.core.MeasurementKind;

/** One reading of a tag, for a {@link Tracker}. Times are in seconds. Immutable. */
public final class Observation {
  private final MeasurementKind kind;
  private final double time;
  private final List<String> devices;
  private final double value;
  private final double weight;
  private final String label;

  private Observation(
      MeasurementKind kind,
      double time,
      List<String> devices,
      double value,
      double weight,
      String label) {
    if (!Double.isFinite(time + value + weight) || weight <= 0) {
      throw new InvalidInputException(
          "A reading needs a finite time and value and a positive weight, not %s, %s and %s."
              .formatted(time, value, weight));
    }
    this.kind = kind;
    this.time = time;
    this.devices = devices;
    this.value = value;
    this.weight = weight;
    this.label = Objects.requireNonNull(label);
  }

  /** Returns a range between a tag and an anchor, which may be named in either order. */
  public static Observation range(double time, String tag, String anchor, double range) {
    return new Observation(MeasurementKind.DISTANCE, time, List.of(tag, anchor), range, 1, "");
  }

  /** Returns the strength of a signal. The tracker needs a calibration to make use of it. */
  public static Observation signalStrength(
      double time, String tag, String anchor, double decibels) {
    return new Observation(
        MeasurementKind.SIGNAL_STRENGTH, time, List.of(tag, anchor), decibels, 1, "");
  }

  /** Returns a range plus an unknown constant, which the tag's arrivals of that time share. */
  public static Observation arrival(double time, String tag, String anchor, double value) {
    return new Observation(MeasurementKind.ARRIVAL, time, List.of(tag, anchor), value, 1, "");
  }

  /** Returns the range to an anchor less that to a reference. */
  public static Observation difference(
      double time, String tag, String anchor, String reference, double value) {
    return new Observation(
        MeasurementKind.ARRIVAL, time, List.of(tag, anchor, reference), value, 1, "");
  }

  /** Returns this with a factor on its error, such as 1/σ. It is 1 at first. */
  public Observation withWeight(double factor) {
    return new Observation(kind, time, devices, value, factor, label);
  }

  /**
   * Returns this with a text that the fix of its time hands back, such as the time as it was
   * written.
   */
  public Observation withLabel(String text) {
    return new Observation(kind, time, devices, value, weight, text);
  }

  MeasurementKind kind() {
    return kind;
  }

  double time() {
    return time;
  }

  /** Returns the two devices, and then any reference. */
  List<String> devices() {
    return devices;
  }

  double value() {
    return value;
  }

  double weight() {
    return weight;
  }

  String label() {
    return label;
  }
}

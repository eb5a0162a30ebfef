package org.menger.study.source;

import org.menger.core.Problem;
import org.menger.io.site.DeviceLabels;

/** A pair by its two labels, which are put in order so that direction does not matter. */
public record PairName(String first, String second) {
  /** Orders the labels. */
  public PairName {
    if (first.compareTo(second) > 0) {
      String later = first;
      first = second;
      second = later;
    }
  }

  /** Returns the name of a problem's pair. */
  public static PairName of(Problem problem, int pair) {
    return new PairName(
        problem.labels().get(problem.first(pair)), problem.labels().get(problem.second(pair)));
  }

  /** Returns the name of the link between a pair's devices, which stands for it at all times. */
  public static PairName ofDevices(Problem problem, DeviceLabels devices, int pair) {
    return new PairName(devices.name(problem.first(pair)), devices.name(problem.second(pair)));
  }

  /** Returns this pair with each window of time that is named by its beginning under its label. */
  public PairName inWindows(DeviceLabels devices, Origin origin) {
    double window = origin instanceof Origin.Measured log ? log.reading().timeWindow() : 0;
    return new PairName(devices.windowFrom(first, window), devices.windowFrom(second, window));
  }

  @Override
  public String toString() {
    return first + " - " + second;
  }
}

package org.menger.core;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.menger.core.internal.graph.MergedPairs;
import org.menger.core.internal.graph.PairList;

/**
 * The pairs of a problem, in flat arrays, and the rules that each must meet.
 *
 * @param pairs the values and their repeats
 * @param common what the values stand for, but for those with a clock
 * @param clocks each pair's clock; empty if none has one
 */
record PairStore(MergedPairs pairs, MeasurementKind common, int[] clocks) {
  /** The largest distance or weight, and the reciprocal of the smallest weight. */
  static final double LARGEST = 1e60;

  static PairStore of(List<String> labels, int count, IntFunction<Measurement> measurements) {
    PairList pairs = new PairList();
    pairs.expect(count, labels.size());
    int[] counts = new int[count];
    double[] spreads = new double[count];
    int[] clocks = new int[count];
    MeasurementKind common = MeasurementKind.DISTANCE;
    for (int pair = 0; pair < count; pair++) {
      Measurement given = measurements.apply(pair);
      boolean arrival = given.kind() == MeasurementKind.ARRIVAL;
      common = pair == 0 && !arrival ? given.kind() : common;
      clocks[pair] = given.clock();
      String cause =
          arrival
              ? fault(given.first(), given.second(), given.lower(), given.weight())
              : fault(given.first(), given.second(), given.lower(), given.upper(), given.weight());
      if ((arrival ? MeasurementKind.DISTANCE : given.kind()) != common) {
        cause = "would mix signal strengths with lengths";
      } else if (arrival
          ? given.clock() < 0 || given.upper() != given.lower()
          : given.clock() != Measurement.NO_CLOCK) {
        cause =
            "must have a clock and a plain value if it is an arrival, and no clock if it is not";
      }
      if (!cause.isEmpty() || isVoid(given.lower(), given.upper(), given.weight())) {
        throw refusal(
            labels::get, given.first(), given.second(), cause.isEmpty() ? "says nothing" : cause);
      }
      pairs.add(
          Objects.checkIndex(given.first(), labels.size()),
          Objects.checkIndex(given.second(), labels.size()),
          given.lower(),
          given.upper(),
          given.weight());
      counts[pair] = given.repeats().count();
      spreads[pair] = given.repeats().spread();
    }
    return new PairStore(
        new MergedPairs(pairs.toNetwork(labels.size()), counts, spreads),
        common,
        Arrays.stream(clocks).allMatch(clock -> clock == Measurement.NO_CLOCK)
            ? new int[0]
            : clocks);
  }

  MeasurementKind kind(int pair) {
    return clock(pair) == Measurement.NO_CLOCK ? common : MeasurementKind.ARRIVAL;
  }

  Set<MeasurementKind> kinds() {
    Set<MeasurementKind> kinds = EnumSet.noneOf(MeasurementKind.class);
    for (int pair = 0;
        pair < Math.max(clocks.length, Math.min(1, pairs.network().pairCount()));
        pair++) {
      kinds.add(kind(pair));
    }
    return kinds;
  }

  int clock(int pair) {
    return clocks.length == 0 ? Measurement.NO_CLOCK : clocks[pair];
  }

  /** Returns what is wrong with a value of either sign, to follow its pair's name, or nothing. */
  static String fault(int first, int second, double value, double weight) {
    return Math.abs(value) <= LARGEST
        ? fault(first, second, 0, 0, weight)
        : "has the value " + value + ", but such values lie within ±" + LARGEST;
  }

  /** Returns what is wrong with a pair, to follow its name, or nothing. */
  static String fault(int first, int second, double lower, double upper, double weight) {
    if (first == second) {
      return "joins a point to itself";
    }
    if (!(lower >= 0 && lower <= LARGEST)) {
      return "has the distance " + lower + ", but distances run from 0 to " + LARGEST;
    }
    if (!(upper >= lower)) {
      return "has the upper bound " + upper + ", below its lower bound " + lower;
    }
    return weight == 0 || weight >= 1 / LARGEST && weight <= LARGEST
        ? ""
        : "has the weight "
            + weight
            + ", but weights are 0 or from "
            + 1 / LARGEST
            + " to "
            + LARGEST;
  }

  /** Returns whether a pair says nothing, since it has no weight or is open on both sides. */
  static boolean isVoid(double lower, double upper, double weight) {
    return weight == 0 || lower == 0 && upper > LARGEST;
  }

  static InvalidInputException refusal(
      IntFunction<String> labels, int first, int second, String cause) {
    return new InvalidInputException(
        "The pair " + labels.apply(first) + " - " + labels.apply(second) + " " + cause + ".");
  }
}

package org.menger.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Repeats;
import org.menger.core.internal.statistics.Statistics;

/**
 * Finds the readings that lie far from the median of their pair's repeats. The scatter is the
 * pair's own or that of all pairs, whichever is larger, since a few repeats may agree by chance.
 */
final class RepeatScreen {
  /** Of two readings, either could be the wild one. */
  private static final int FEWEST_REPEATS = 3;

  /** A reading is wild beyond this many standard deviations. */
  private static final double DEVIATIONS = 6;

  /** The median size of a standard normal value. */
  private static final double MEDIAN_SIZE = 0.6745;

  /** Where most repeats are equal, a reading is wild beyond this share of its pair's median. */
  private static final double SHARE_WITHOUT_SCATTER = 0.05;

  /** One pair's readings, their median, and each one's weighted distance from it. */
  private record Link(int[] readings, double median, double[] deviations) {}

  private RepeatScreen() {}

  /**
   * Returns the indices of the wild readings.
   *
   * @param scale gives a reading on the scale in which its noise is even
   */
  static BitSet wild(Network readings, DoubleUnaryOperator scale) {
    List<Link> links = new ArrayList<>();
    Repeats.forEachPair(readings, all -> link(readings, all, scale).ifPresent(links::add));
    // The reading that is the median says nothing of the scatter.
    Stream<DoubleStream> scatters = links.stream().map(link -> Arrays.stream(link.deviations));
    double common =
        Statistics.median(scatters.flatMapToDouble(all -> all.sorted().skip(1)).toArray());
    BitSet wild = new BitSet();
    for (Link link : links) {
      double scatter = Math.max(common, Statistics.median(link.deviations)) / MEDIAN_SIZE;
      double share = SHARE_WITHOUT_SCATTER * Math.abs(link.median);
      for (int at = 0; at < link.readings.length; at++) {
        double limit =
            scatter > 0 ? DEVIATIONS * scatter : share * readings.weight(link.readings[at]);
        wild.set(link.readings[at], link.deviations[at] > limit);
      }
    }
    return wild;
  }

  private static Optional<Link> link(Network readings, int[] all, DoubleUnaryOperator scale) {
    int[] plain = Arrays.stream(all).filter(readings::isPlain).toArray();
    if (plain.length < FEWEST_REPEATS) {
      return Optional.empty();
    }
    double[] values =
        Arrays.stream(plain).mapToDouble(at -> readings.lower()[at]).map(scale).toArray();
    double median = Statistics.median(values);
    Arrays.setAll(values, at -> Math.abs(values[at] - median) * readings.weight(plain[at]));
    return Optional.of(new Link(plain, median, values));
  }
}

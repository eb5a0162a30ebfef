package org.menger.analysis.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;

/** Finds the places that fit a few readings, with no earlier belief. */
final class Locator {
  /**
   * The widths shrink by this factor from a third of the site, so that gross errors drop out late.
   */
  private static final double SHRINKING = 0.4;

  /** The tag may have moved by this share of the site while the anchors were asked. */
  private static final double BLUR = 0.01;

  /** A seed is this much less sure than its readings would make it, since they are taken again. */
  private static final double WIDENING = 4;

  private Locator() {}

  /**
   * Returns the first reading of each anchor among some times as one time, and all of an arrival's
   * clock.
   */
  static Epoch round(List<Epoch> epochs) {
    Set<String> heard = new HashSet<>();
    List<Sighting> rows = new ArrayList<>();
    int clocks = 0;
    for (Epoch epoch : epochs) {
      if (epoch.constraints() > 0
          && epoch.rows().stream().anyMatch(row -> !heard.contains(row.anchor()))) {
        for (Sighting row : epoch.rows()) {
          if (heard.add(row.anchor()) || row.clock() != Sighting.NO_CLOCK) {
            rows.add(
                row.clock() == Sighting.NO_CLOCK
                    ? row
                    : row.with(row.value(), clocks + row.clock()));
          }
        }
        clocks += epoch.clocks();
      }
    }
    return new Epoch(epochs.get(0).time(), "", rows, clocks);
  }

  static PrincipalAxes anchors(Epoch round) {
    double[] places =
        round.rows().stream().map(Sighting::place).flatMapToDouble(Arrays::stream).toArray();
    return PrincipalAxes.of(places, places.length / round.rows().size());
  }

  /**
   * Returns a length that is typical of a round: its median range, or the spread of its anchors.
   */
  static double size(Epoch round, Ground ground) {
    double spread = round.reach(anchors(round).centre());
    if (round.clocks() > 0) {
      return spread;
    }
    double median = Statistics.median(round.rows().stream().mapToDouble(Sighting::value).toArray());
    return Math.max(spread, ground.logarithmic() ? Math.exp(median) : median);
  }

  /** Returns how long it took to hear the anchors of a round. */
  static double span(List<Epoch> epochs, Epoch round) {
    String last = round.rows().get(round.rows().size() - 1).anchor();
    return epochs.stream()
            .filter(epoch -> epoch.rows().stream().anyMatch(row -> row.anchor().equals(last)))
            .findFirst()
            .orElseThrow()
            .time()
        - round.time();
  }

  /** Returns a belief for each local best fit to a round that took so many seconds. */
  static List<Belief> seeds(
      Epoch round, Ground ground, Noise noise, double velocityVariance, double span) {
    PrincipalAxes anchors = anchors(round);
    double size = size(round, ground);
    double unit = (ground.logarithmic() ? 1 : size) * round.weight();
    double least = Math.max(BLUR * unit, noise.width(size));
    List<Belief> found = new ArrayList<>();
    for (int start = 0; start < 2 * ground.axes(); start++) {
      double[] place = anchors.centre().clone();
      Vectors.add(place, start % 2 == 0 ? size : -size, anchors.across(start / 2).normal());
      // Off the axes, since symmetry would keep a start on them.
      Vectors.add(place, size / 7, anchors.across((start / 2 + 1) % ground.axes()).normal());
      for (double width = unit / 3; width > least; width *= SHRINKING) {
        place = fit(round, ground, place, size, width, 0).mean.data;
      }
      place = fit(round, ground, place, size, least, 0).mean.data;
      Belief seed = fit(round, ground, place, size, WIDENING * least, velocityVariance);
      System.arraycopy(place, 0, seed.mean.data, 0, ground.axes());
      if (found.stream().noneMatch(other -> WIDENING * WIDENING * other.separation(seed) < 1)) {
        found.add(seed);
      }
    }
    double blur = Math.min(velocityVariance * span * span, size * size / WIDENING / WIDENING);
    found.forEach(
        seed ->
            IntStream.range(0, ground.axes())
                .forEach(axis -> seed.covariance.add(axis, axis, blur)));
    return found;
  }

  private static Belief fit(
      Epoch round,
      Ground ground,
      double[] place,
      double size,
      double width,
      double velocityVariance) {
    Belief belief =
        new Belief(
            ground, round.time(), place, size * size / WIDENING / WIDENING, velocityVariance);
    belief.update(round, Noise.even(width, size));
    return belief;
  }
}

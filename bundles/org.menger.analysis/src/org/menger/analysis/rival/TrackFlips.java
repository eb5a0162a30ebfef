package org.menger.analysis.rival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.menger.analysis.rigidity.Uniqueness;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Trail;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;

/**
 * Settles flips along a track, where one time alone cannot: a device does not jump to its mirror
 * image and back. Each time has two states, its place and its rival, and steps have a Cauchy
 * distribution of the track's own typical speed. The likeliest path through them is taken
 * (Viterbi's algorithm).
 *
 * <p>That path weighs the evidence of all times. The odds that are reported do not: a small error
 * of the anchors recurs at every time, and summed it would pass for proof. A rival is outweighed
 * only by the continuity with times that have none.
 */
public final class TrackFlips {
  /** A rival that the track makes this much less likely than the answer is dropped. */
  private static final double SETTLED = Math.log(1000);

  /**
   * What a time without a rival says of others fades by this factor at each step, and so reaches
   * some tens of them. Among thousands of doubtful times, one may lack its rival by mere chance.
   */
  private static final double FADING = 0.98;

  private final int dimension;
  private final double[] times;

  /** For each time its place and its rival's, the same if it has none, and what the rival costs. */
  private final double[][][] places;

  private final double[] costs;
  private final double speed;
  private final double noise;

  private TrackFlips(
      Trail path, double[] layout, int dimension, Map<Integer, RivalMove> rivals, double noise) {
    this.dimension = dimension;
    this.noise = noise;
    times = path.times();
    places = new double[times.length][][];
    costs = new double[times.length];
    for (int time = 0; time < times.length; time++) {
      double[] place = Points.select(layout, dimension, path.points()[time]);
      double[] other = place.clone();
      RivalMove rival = rivals.get(path.points()[time]);
      costs[time] = rival == null ? Double.POSITIVE_INFINITY : -Math.log(rival.likelihoodRatio());
      if (rival != null) {
        Vectors.add(other, 1, rival.shifts());
      }
      places[time] = new double[][] {place, other};
    }
    speed =
        Statistics.quantile(
            times.length - 1,
            time ->
                IntStream.range(0, 4)
                        .mapToDouble(states -> step(time, states / 2, states % 2))
                        .min()
                        .orElseThrow()
                    / (times[time + 1] - times[time]),
            0.5);
  }

  /**
   * Moves the points of a layout that their tracks put elsewhere, and returns what is left open.
   *
   * @param sound whether all rows are taken to be sound. If some may be wrong, the true place may
   *     be neither of a time's two, and the track dismisses nothing
   */
  public static Ambiguity settle(
      Ambiguity found,
      List<Trail> paths,
      double[] layout,
      int dimension,
      double noise,
      boolean sound) {
    Map<Integer, RivalMove> single = new HashMap<>();
    found.rivals().stream()
        .filter(rival -> rival.points().length == 1)
        .forEach(rival -> single.putIfAbsent(rival.points()[0], rival));
    BitSet replaced = new BitSet();
    BitSet loose = (BitSet) found.rigidity().loose().clone();
    List<RivalMove> open = new ArrayList<>();
    for (Trail path : paths) {
      if (path.points().length > 2 && Arrays.stream(path.points()).anyMatch(single::containsKey)) {
        TrackFlips flips = new TrackFlips(path, layout, dimension, single, noise);
        double[] best = flips.advantages(false);
        double[] sure = flips.advantages(true);
        for (int time = 0; time < best.length; time++) {
          RivalMove rival = single.get(path.points()[time]);
          if (rival != null) {
            boolean flipped = best[time] < 0;
            double logOdds = (flipped ? -1 : 1) * (sure[time] + flips.costs[time]);
            Points.place(flips.places[time][flipped ? 1 : 0], dimension, rival.points(), layout);
            replaced.set(rival.points()[0]);
            if (logOdds < SETTLED || !sound) {
              open.add(
                  new RivalMove(
                      rival.points(),
                      Vectors.scaled(rival.shifts(), flipped ? -1 : 1),
                      sound
                          ? Math.exp(-Math.max(0, logOdds))
                          : Math.max(rival.likelihoodRatio(), flipped ? 1 : 0),
                      rival.bars()));
            } else {
              loose.clear(rival.points()[0]);
            }
          }
        }
      }
    }
    Uniqueness.Rigidity rigidity =
        new Uniqueness.Rigidity(
            loose,
            found.rigidity().undecided(),
            found.rigidity().weakAnchors() && !loose.isEmpty());
    return new Ambiguity(
            rigidity,
            found.rivals().stream()
                .filter(rival -> rival.points().length > 1 || !replaced.get(rival.points()[0]))
                .toList(),
            found.slack(),
            found.disputed(),
            found.unchecked(),
            found.swinging())
        .plus(open);
  }

  /**
   * Returns for each time by how much the best path through its rival costs more than that without.
   */
  private double[] advantages(boolean continuityAlone) {
    double[][] forward = sweep(1, continuityAlone);
    double[][] backward = sweep(-1, continuityAlone);
    double[] advantages = new double[times.length];
    Arrays.setAll(
        advantages,
        time ->
            forward[time][1]
                + backward[time][1]
                - forward[time][0]
                - backward[time][0]
                + (continuityAlone ? 0 : costs[time]));
    return advantages;
  }

  /** Returns the least cost of all that comes before each time and state, in one direction. */
  private double[][] sweep(int direction, boolean continuityAlone) {
    double[][] least = new double[times.length][2];
    for (int time = direction > 0 ? 1 : times.length - 2;
        time >= 0 && time < times.length;
        time += direction) {
      int before = time - direction;
      double own = continuityAlone && Double.isFinite(costs[before]) ? 0 : costs[before];
      for (int state = 0; state < 2; state++) {
        least[time][state] =
            Math.min(
                least[before][0] + transition(before, 0, time, state),
                least[before][1] + own + transition(before, 1, time, state));
      }
      least[time][1] = (continuityAlone ? FADING : 1) * (least[time][1] - least[time][0]);
      least[time][0] = 0;
    }
    return least;
  }

  private double transition(int from, int fromState, int to, int toState) {
    double length = from < to ? step(from, fromState, toState) : step(to, toState, fromState);
    double usual = speed * Math.abs(times[to] - times[from]) + noise;
    return (dimension + 1) / 2.0 * Math.log1p(Math.pow(length / usual, 2));
  }

  private double step(int time, int state, int nextState) {
    return Points.distance(places[time][state], 0, places[time + 1][nextState], 0, dimension);
  }
}

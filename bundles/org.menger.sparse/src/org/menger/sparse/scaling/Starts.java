package org.menger.sparse.scaling;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.menger.core.internal.runtime.Run;

/**
 * The best of several starts.
 *
 * @param best its unknowns
 * @param count how many starts were made
 * @param agreeing how many of them, itself included, ended about as low
 */
public record Starts(double[] best, int count, int agreeing) {
  /** The shares of a point's own stiffness with which an extra axis is pressed flat. */
  static final List<Double> PENALTIES = List.of(0.003, 0.02, 0.15);

  /** Separates points that a start puts at one place. */
  static final double JITTER = 1e-3;

  /**
   * Minima within this share of each other, or this near to none, differ by a few points at most.
   */
  private static final double SAME = 0.01;

  private static final double NONE = 1e-4;

  /**
   * Where one start ended.
   *
   * @param values the unknowns
   * @param misfit a stress, or the like
   */
  record Minimum(double[] values, double misfit) {}

  /** One way to a minimum for each index. */
  interface Start {
    Minimum descend(int index, Run own);
  }

  /** Runs the starts on all threads. Only the first is sure to be made if the run is stopped. */
  static Starts search(int count, Start start, Run run) {
    Minimum[] found = new Minimum[count];
    run.workers()
        .forEach(
            count,
            (int index) ->
                found[index] =
                    index > 0 && run.stopped() ? null : start.descend(index, run.task(index)));
    List<Minimum> minima =
        Stream.of(found)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingDouble(Minimum::misfit))
            .toList();
    double bar = (1 + SAME) * minima.get(0).misfit + NONE;
    return new Starts(
        minima.get(0).values,
        minima.size(),
        (int) minima.stream().filter(minimum -> minimum.misfit <= bar).count());
  }

  /** Returns as many starts as a budget of pairs allows, within limits. */
  static int affordable(long budget, int pairs, int fewest, int most) {
    return (int) Math.max(fewest, Math.min(most, budget / Math.max(1, pairs)));
  }
}

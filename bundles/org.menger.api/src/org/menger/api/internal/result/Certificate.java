package org.menger.api.internal.result;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.statistics.Statistics;

/**
 * Decides whether a layout meets the lower bounds on its objective. Each part is held to its own,
 * and each pair is allowed its own rounding, so that nothing large can cover for something small.
 */
final class Certificate {
  /** An objective meets its bound if it is within this share of it. */
  private static final double GAP = 1e-6;

  /** The share of a squared distance to which EMBED's eigenvectors reproduce exact data. */
  private static final double ROUNDING = 1e-8;

  /** Pairs shorter than this quantile of their part's are allowed as much rounding as it is. */
  private static final double SHORT = 0.1;

  private Certificate() {}

  /** Returns whether no layout has a lower objective, given each point's part. */
  static boolean holds(
      Problem problem, Coordinates coordinates, int[] parts, double[] lowerBounds) {
    if (lowerBounds.length != Arrays.stream(parts).max().orElseThrow() + 1) {
      return false;
    }
    Buckets pairs =
        Buckets.of(problem.pairCount(), lowerBounds.length, pair -> parts[problem.first(pair)]);
    return IntStream.range(0, lowerBounds.length)
        .allMatch(part -> meets(problem, coordinates, pairs.get(part), lowerBounds[part]));
  }

  /** A bound above the objective is no bound, so it certifies nothing either. */
  private static boolean meets(
      Problem problem, Coordinates coordinates, int[] pairs, double bound) {
    double shortDistance =
        Statistics.quantile(
            pairs.length,
            index -> problem.lower(pairs[index]) > 0 ? problem.lower(pairs[index]) : Double.NaN,
            SHORT);
    double least = 0;
    double most = 0;
    for (int pair : pairs) {
      double length = coordinates.distance(problem.first(pair), problem.second(pair));
      double measured = problem.lower(pair);
      double error = Math.abs((length - measured) * (length + measured));
      double rounding = ROUNDING * Math.pow(Math.max(measured, shortDistance), 2);
      least += Math.pow(problem.weight(pair) * Math.max(0, error - rounding), 2);
      most += Math.pow(problem.weight(pair) * (error + rounding), 2);
    }
    return least <= bound * (1 + GAP) && most >= bound * (1 - GAP);
  }
}

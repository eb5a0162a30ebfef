package org.menger.core.internal.sampling;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.internal.geometry.NeighbourSearch;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Memory;
import org.menger.text.TextFormat;

/**
 * Which distances between known points are measured, and with how much noise.
 *
 * @param radius pairs within it are measured, with multiplicative noise (65); if empty, any pair
 *     may be, with additive noise (64)
 * @param fraction the chance that such a pair is measured
 * @param noiseFactor the size of the noise; 0 gives exact distances
 * @param seed fixes the choice and the noise
 */
public record Sampling(OptionalDouble radius, double fraction, double noiseFactor, long seed) {
  /** The heap that one pair takes on its way through sampling and solving, in bytes. */
  private static final int BYTES_PER_PAIR = 100;

  /** Checks the values. */
  public Sampling {
    if (radius.isPresent()
        && !(radius.getAsDouble() > 0 && Double.isFinite(radius.getAsDouble()))) {
      throw new InvalidInputException(
          "The radius must be a positive number, not " + radius.getAsDouble() + ".");
    }
    if (!(fraction > 0 && fraction <= 1)) {
      throw new InvalidInputException(
          "The fraction must be above 0 and at most 1, not " + fraction + ".");
    }
    if (!(noiseFactor >= 0 && Double.isFinite(noiseFactor))) {
      throw new InvalidInputException(
          "The noise factor must be 0 or more, not " + noiseFactor + ".");
    }
  }

  /** Returns the unit-ball rule (65). */
  public static Sampling unitBall(double radius, double noiseFactor, long seed) {
    return new Sampling(OptionalDouble.of(radius), 1, noiseFactor, seed);
  }

  /** Returns the random rule (64). */
  public static Sampling randomShare(double fraction, double noiseFactor, long seed) {
    return new Sampling(OptionalDouble.empty(), fraction, noiseFactor, seed);
  }

  /** Measures labelled points. Every point is in the problem, in order, measured or not. */
  public Problem measure(Coordinates truth) {
    return labelled(measure(truth.toArray(), truth.dimension()), truth.labels());
  }

  /** Adds this rule's noise to given distances, all of which are kept. */
  public Problem perturb(Problem given) {
    return labelled(perturb(ProblemPairs.of(given), new SplittableRandom(seed)), given.labels());
  }

  /** Returns a sentence that states the rule, with a unit after the radius. */
  public String describe(String unit) {
    String pairs =
        (fraction < 1 ? TextFormat.percent(fraction) + " of the pairs" : "all pairs")
            + (radius.isPresent()
                ? " within " + TextFormat.figure(radius.getAsDouble(), 6) + unit
                : "");
    return "Sampled "
        + pairs
        + (noiseFactor > 0
            ? ", with "
                + TextFormat.percent(noiseFactor)
                + (radius.isPresent() ? " multiplicative" : " additive")
                + " noise"
            : ", without noise")
        + " (seed "
        + seed
        + ").";
  }

  private static Problem labelled(Network network, List<String> labels) {
    ProblemBuilder builder = Problem.builder();
    labels.forEach(builder::point);
    for (int pair = 0; pair < network.pairCount(); pair++) {
      builder.pair(
          network.first(pair),
          network.second(pair),
          network.lower()[pair],
          network.lower()[pair],
          1);
    }
    return builder.build();
  }

  /** Measures a layout. */
  public Network measure(double[] points, int dimension) {
    SplittableRandom random = new SplittableRandom(seed);
    return perturb(choose(points, dimension, random.split()), random);
  }

  private Network perturb(Network exact, SplittableRandom random) {
    double[] distances = exact.lower().clone();
    double mean = Vectors.sum(distances) / Math.max(1, distances.length);
    double deviation = Math.sqrt(Math.max(0, exact.scale() * exact.scale() - mean * mean));
    for (int pair = 0; pair < distances.length; pair++) {
      double size = radius.isPresent() ? distances[pair] : deviation;
      distances[pair] = Math.abs(distances[pair] + noiseFactor * size * random.nextGaussian());
    }
    return exact.withDistances(distances);
  }

  private Network choose(double[] points, int dimension, SplittableRandom random) {
    int count = points.length / dimension;
    PairList pairs = new PairList();
    if (radius.isPresent()) {
      new NeighbourSearch(points, dimension, radius.getAsDouble())
          .forEachPair(
              (first, second, distance) -> {
                if (fraction == 1 || random.nextDouble() < fraction) {
                  requireRoom(pairs.size());
                  pairs.add(first, second, distance, distance, 1);
                }
              });
    } else {
      requireRoom(fraction * count * (count - 1.0) / 2);
      for (int first = 0; first < count; first++) {
        for (long second = first + gap(random); second < count; second += gap(random)) {
          double distance = Points.distance(points, dimension, first, (int) second);
          pairs.add(first, (int) second, distance, distance, 1);
        }
      }
    }
    return pairs.toNetwork(count);
  }

  /** Returns the geometric step to the next chosen pair, so that the others cost nothing. */
  private long gap(SplittableRandom random) {
    return 1L + (int) (Math.log1p(-random.nextDouble()) / Math.log1p(-fraction));
  }

  private static void requireRoom(double pairs) {
    if (pairs * BYTES_PER_PAIR > Memory.HEAP) {
      throw new InvalidInputException(
          "This sampling gives "
              + TextFormat.whole((long) pairs)
              + " pairs or more, too many for a heap of "
              + TextFormat.bytes(Memory.HEAP)
              + ". Choose a smaller radius or fraction.");
    }
  }
}

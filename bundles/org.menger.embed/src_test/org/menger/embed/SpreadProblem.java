package org.menger.embed;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;

/**
 * A random problem whose weights differ widely.
 *
 * @param network the noisy distances and their weights
 * @param truth the layout that was measured
 */
record SpreadProblem(Network network, double[] truth) {
  /** How the weights are drawn. Each is a power of the spread between 0 and 1. */
  enum Weights {
    /** Products of point weights, which on complete data have a bound. */
    PRODUCT,
    /** Each pair has its own. */
    INDEPENDENT,
    /** A tenth of the pairs are heavy, and the others light. */
    FEW_HEAVY
  }

  /** Measures all pairs in a unit cube, or each point's dozen nearest, with 5% noise. */
  static SpreadProblem of(
      int size, int dimension, boolean complete, Weights kind, double spread, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] truth = random.doubles(size * dimension).toArray();
    double[] ofPoint = random.doubles(size).toArray();
    double[] reach = new double[size];
    Arrays.setAll(
        reach,
        point ->
            IntStream.range(0, size)
                .mapToDouble(other -> Points.distance(truth, dimension, point, other))
                .sorted()
                .toArray()[complete ? size - 1 : Math.min(12, 2 * size / 3)]);
    PairList pairs = new PairList();
    for (int first = 0; first < size; first++) {
      for (int second = 0; second < first; second++) {
        double length = Points.distance(truth, dimension, first, second);
        double power =
            switch (kind) {
              case PRODUCT -> (ofPoint[first] + ofPoint[second]) / 2;
              case INDEPENDENT -> random.nextDouble();
              case FEW_HEAVY -> random.nextInt(10) == 0 ? 1 : 0;
            };
        if (length <= Math.max(reach[first], reach[second])) {
          double distance = length * Math.exp(0.05 * random.nextGaussian());
          pairs.add(first, second, distance, distance, Math.pow(spread, power));
        }
      }
    }
    return new SpreadProblem(pairs.toNetwork(size), truth);
  }
}

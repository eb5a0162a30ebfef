package org.menger.refine.objective;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.runtime.Workers;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;

class LossTest {
  static Stream<Arguments> cases() {
    return Stream.of(
            Loss.SQUARES,
            new Loss(0.1, 0.1, false),
            new Loss(0, 0.1, true),
            new Loss(0.1, 0.1, true))
        .flatMap(
            loss ->
                IntStream.rangeClosed(1, 4)
                    .boxed()
                    .flatMap(
                        dimension ->
                            IntStream.of(0, 1, 2)
                                .mapToObj(bounds -> Arguments.of(loss, dimension, bounds))));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theGradientMatchesFiniteDifferences(Loss loss, int dimension, int boundsInTwoPairs) {
    double[] points = Layouts.cube(30, dimension, 2, 1).toArray();
    Network exact = Sampling.randomShare(1, 0.5, 1).measure(points, dimension);
    SplittableRandom random = new SplittableRandom(1);
    PairList pairs = new PairList();
    for (int pair = 0; pair < exact.pairCount(); pair++) {
      pairs.add(
          exact.first()[pair],
          exact.second()[pair],
          exact.lower()[pair],
          exact.lower()[pair] + (pair % 2 < boundsInTwoPairs ? 0.2 : 0),
          random.nextDouble(0.5, 2));
    }
    PairTerm cost = new PairTerm(pairs.toNetwork(30), dimension, loss, Workers.SERIAL);
    double[] gradient = new double[points.length];
    cost.evaluate(points, gradient);
    for (int at = 0; at < points.length; at++) {
      points[at] += 1e-6;
      double ahead = cost.evaluate(points, new double[points.length]);
      points[at] -= 2e-6;
      double behind = cost.evaluate(points, new double[points.length]);
      points[at] += 1e-6;
      assertEquals((ahead - behind) / 2e-6, gradient[at], 1e-4 * (1 + Math.abs(gradient[at])));
    }
  }
}

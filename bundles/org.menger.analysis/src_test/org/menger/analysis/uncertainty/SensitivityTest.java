package org.menger.analysis.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Estimate;
import org.menger.refine.objective.Loss;

class SensitivityTest {
  private static final int COUNT = 50;
  private static final double NOISE = 0.002;

  private final double[] truth = Layouts.cube(COUNT, 2, 3, 2).toArray();
  private final Network network = Sampling.unitBall(1.5, 0, 0).measure(truth, 2);

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void errorBarsMatchTheScatterOfSimulatedFits(int anchorCount) {
    Part part =
        new Part(network, 2, Anchors.at(IntStream.range(0, anchorCount).toArray(), truth, 2));
    double[] predicted =
        new Sensitivity(Estimate.of(part, truth, Loss.SQUARES), NOISE, Run.unwatched(0))
            .covariances(new BitSet())
            .orElseThrow();
    double[] scatter = new double[predicted.length];
    SplittableRandom random = new SplittableRandom(1);
    int trials = 1500;
    for (int trial = 0; trial < trials; trial++) {
      double[] points = truth.clone();
      Network noisy =
          network.withDistances(
              Arrays.stream(network.lower())
                  .map(distance -> distance + NOISE * random.nextGaussian())
                  .toArray());
      new Descent(part.with(noisy), Run.unwatched(0)).minimize(points, Loss.SQUARES, Effort.FULL);
      double[] error =
          anchorCount > 0 ? points : RigidMotion.fit(points, truth, 2, false).apply(points);
      Vectors.add(error, -1, truth);
      Arrays.setAll(
          scatter, at -> scatter[at] + error[at / 2] * error[at / 4 * 2 + at % 2] / trials);
    }
    assertAlike(scatter, predicted, 0.15);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void theSampledFormForLargePartsAgreesWithTheExactOne(int anchorCount) {
    Part part =
        new Part(network, 2, Anchors.at(IntStream.range(0, anchorCount).toArray(), truth, 2));
    Sensitivity sensitivity =
        new Sensitivity(Estimate.of(part, truth, Loss.SQUARES), NOISE, Run.unwatched(0));
    double[] exact = sensitivity.exact(new BitSet());
    double[] sampled = sensitivity.simulated(new BitSet());
    assertAlike(
        Arrays.copyOfRange(exact, 4 * anchorCount, exact.length),
        Arrays.copyOfRange(sampled, 4 * anchorCount, exact.length),
        0.4);
  }

  @Test
  void leveragesSumToTheNumberOfCoordinatesFitted() {
    assertEquals(
        2 * COUNT - 3,
        Vectors.sum(
            new Sensitivity(
                    Estimate.of(new Part(network, 2, Anchors.NONE), truth, Loss.SQUARES),
                    NOISE,
                    Run.unwatched(0))
                .allLeverages()),
        1e-4);
  }

  private static void assertAlike(double[] expected, double[] actual, double share) {
    for (int at = 0; at < expected.length; at++) {
      assertEquals(
          expected[at],
          actual[at],
          share * (expected[at / 4 * 4] + expected[at / 4 * 4 + 3]),
          "entry " + at);
    }
  }
}

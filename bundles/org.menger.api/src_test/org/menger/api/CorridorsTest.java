package org.menger.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.Coordinates;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.linear.Vectors;

/** A grid of corridors, whose growth has to join fronts that have come different ways. */
class CorridorsTest {
  private static final double NOISE = 0.01;

  /** Three corridors along each axis, in which each point is measured to its nine nearest. */
  @ParameterizedTest
  @ValueSource(longs = {4, 7})
  void corridorsThatCloseLoopsFitToTheirNoise(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int length = 100;
    double[] points = new double[12 * length];
    for (int point = 0; point < 6 * length; point++) {
      int corridor = point / length;
      points[2 * point + corridor % 2] = 0.5 * (point % length);
      points[2 * point + 1 - corridor % 2] = 24 * (corridor / 2) + random.nextDouble(2);
    }
    Coordinates truth = new Coordinates(Labels.numbered(6 * length), 2, points);
    ProblemBuilder builder = Problem.builder();
    Set<Integer> measured = new HashSet<>();
    for (int point = 0; point < truth.size(); point++) {
      int own = point;
      double[] nearness = new double[truth.size()];
      Arrays.setAll(nearness, other -> -truth.distance(own, other));
      for (int other : Arrays.copyOfRange(Vectors.indicesAbove(nearness, -length), 1, 10)) {
        if (measured.add(Math.min(point, other) * truth.size() + Math.max(point, other))) {
          builder.distance(
              "p" + point, "p" + other, Math.abs(NOISE * random.nextGaussian() - nearness[other]));
        }
      }
    }
    Options options =
        Options.defaults().withDimension(2).withNoise(NoiseModel.ADDITIVE).withRadioRange(0);
    assertEquals(
        NOISE, Menger.solve(builder.build(), options).noiseSize().orElseThrow(), 0.05 * NOISE);
  }
}

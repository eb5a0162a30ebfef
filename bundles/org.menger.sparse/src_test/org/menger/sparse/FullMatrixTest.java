package org.menger.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.finish.Settings;
import org.menger.refine.model.Model;
import org.menger.refine.objective.Loss;

/** A full matrix has little room for folds, unless its map misses it by far. */
class FullMatrixTest {
  private static final int COUNT = 400;

  @ParameterizedTest
  @CsvSource({"0.02, 0", "1, 2"})
  void onlyOneThatFitsBadlyGetsASecondStart(double furtherAxes, int minima) {
    SplittableRandom random = new SplittableRandom(1);
    int width = 12;
    double[] points = new double[COUNT * width];
    Arrays.setAll(points, at -> (at % width < 2 ? 1 : furtherAxes) * random.nextGaussian());
    PairList pairs = new PairList();
    for (int one = 0; one < COUNT; one++) {
      for (int other = 0; other < one; other++) {
        double distance = Points.distance(points, width, one, other);
        pairs.add(other, one, distance, distance, 1);
      }
    }
    Network matrix = pairs.toNetwork(COUNT);
    SparseEngine engine =
        new SparseEngine(
            Model.of(new Part(matrix.inUnits(matrix.scale(), 1), 2, Anchors.NONE)),
            Settings.SQUARES,
            Run.unwatched(0));
    engine.improve(engine.fit(engine.settle(engine.firstLayout())));
    assertEquals(minima, Math.min(2, engine.minima(Loss.SQUARES).size()));
  }
}

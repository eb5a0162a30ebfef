package org.menger.sparse.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.menger.core.Coordinates;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;

class StartsTest {
  @Test
  void pivotScalingIsExactOnCompleteData() {
    double[] truth = Layouts.helix(100).toArray();
    assertEquals(
        0,
        error(
            PivotScaling.layout(
                Sampling.randomShare(1, 0, 0).measure(truth, 3), 3, Run.unwatched(0)),
            truth,
            3),
        1e-4);
  }

  @Test
  void patchesSolveTheBentFieldOnWhichPathsMislead() {
    Coordinates square = Layouts.field(2000, 1);
    double side = Math.sqrt(2000);
    double[] truth =
        square
            .select(
                IntStream.range(0, 2000)
                    .filter(
                        point ->
                            square.get(point, 0) < -0.2 * side
                                || Math.abs(square.get(point, 1)) > 0.2 * side)
                    .toArray())
            .toArray();
    Network network = Sampling.unitBall(Layouts.radiusFor(24), 0.05, 1).measure(truth, 2);
    assertTrue(error(PivotScaling.layout(network, 2, Run.unwatched(0)), truth, 2) > 4);
    assertEquals(
        0, error(Patches.layout(network, 2, Run.unwatched(0)).orElseThrow(), truth, 2), 0.5);
  }

  private static double error(double[] points, double[] truth, int dimension) {
    return Points.rmsd(
        RigidMotion.fit(points, truth, dimension, true).apply(points), truth, dimension);
  }
}

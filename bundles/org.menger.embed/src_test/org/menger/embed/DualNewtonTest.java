package org.menger.embed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;

class DualNewtonTest {
  private static final int SIZE = 14;

  private final DiagonalWeights weights =
      DiagonalWeights.of(new SplittableRandom(1).doubles(SIZE, 0.3, 1).toArray(), true);
  private final Network network =
      Sampling.randomShare(1, 0.8, 1).measure(Layouts.cube(SIZE, 2, 1, 1).toArray(), 2);
  private final WeightedData data =
      new WeightedData(network, weights, JavaAlgebra.INSTANCE, Run.unwatched(0));
  private final Target target = Target.of(squared(), weights, JavaAlgebra.INSTANCE);
  private final DualNewton newton =
      new DualNewton(data, DualNewton.Spectrum.FULL, Eigenpairs.none(SIZE));

  @Test
  void aDecompositionThatCannotEndInTimeIsNotBegun() {
    int size = 400;
    Network large =
        Sampling.randomShare(1, 0.1, 1).measure(Layouts.cube(size, 2, 1, 1).toArray(), 2);
    Run run = Run.unwatched(0);
    WeightedData own =
        new WeightedData(large, DiagonalWeights.of(large), JavaAlgebra.INSTANCE, run);
    DualNewton full = new DualNewton(own, DualNewton.Spectrum.FULL, Eigenpairs.none(size));
    Projection found =
        own.withTarget(
                filled -> {
                  run.monitor().expire();
                  return full.minimize(filled, new double[size], size, 1e-10, 50);
                })
            .orElseThrow();
    assertTrue(found.spectrum().count() <= 2 * DualNewton.AXES_WHEN_STOPPED);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, SIZE})
  void gradientAndHessianMatchFiniteDifferences(int rankLimit) {
    double[] at = new SplittableRandom(2).doubles(SIZE, -0.2, 0.2).toArray();
    Projection here = newton.project(target, at, rankLimit, 0);
    DualHessian hessian = new DualHessian(data, target, here);
    for (int point = 0; point < SIZE; point++) {
      double[] direction = new double[SIZE];
      direction[point] = 1;
      Projection ahead = newton.project(target, moved(at, 1e-6, direction), rankLimit, 0);
      Projection behind = newton.project(target, moved(at, -1e-6, direction), rankLimit, 0);
      assertEquals((ahead.value() - behind.value()) / 2e-6, here.gradient()[point], 1e-6);
      double[] product = new double[SIZE];
      hessian.apply(direction, product);
      assertArrayEquals(
          Vectors.scaled(moved(ahead.gradient(), -1, behind.gradient()), 1 / 2e-6), product, 1e-6);
      assertEquals(product[point], hessian.diagonal()[point], 1e-12);
    }
  }

  @Test
  void theWeightedNearestMatrixIsTheOneThatDykstrasProjectionsFind() {
    DMatrixRMaj given = squared();
    CommonOps_DDRM.multRows(Vectors.scaled(weights.roots(), -1), given);
    CommonOps_DDRM.multCols(given, weights.roots());
    DMatrixRMaj expected = DenseReference.nearestByProjections(given, weights.unit(), 3000);
    Projection found = newton.minimize(target, new double[SIZE], SIZE, 1e-12, 10);
    assertTrue(Vectors.norm(found.gradient()) < 1e-11, "Ten Newton steps should be plenty.");
    double[] points = weights.coordinates(found.spectrum(), found.rank());
    for (int at = 0; at < SIZE * SIZE; at++) {
      assertEquals(
          -expected.get(at) / weights.roots()[at / SIZE] / weights.roots()[at % SIZE],
          Points.squaredDistance(points, found.rank(), at / SIZE, at % SIZE),
          1e-7);
    }
  }

  private DMatrixRMaj squared() {
    return data.filled().orElseThrow();
  }

  private static double[] moved(double[] from, double length, double[] direction) {
    double[] moved = from.clone();
    Vectors.add(moved, length, direction);
    return moved;
  }
}

package org.menger.refine.descent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.sampling.Sampling;
import org.menger.refine.model.Layout;
import org.menger.refine.objective.Loss;

class StraighteningTest {
  private static final int COUNT = 1200;
  private static final double LENGTH = 100;

  @Test
  void aStripThatIsBentComesOutStraight() {
    SplittableRandom random = new SplittableRandom(1);
    double[] truth = new double[2 * COUNT];
    Arrays.setAll(truth, at -> at % 2 == 0 ? LENGTH * at / truth.length : random.nextDouble(2));
    Part part = new Part(Sampling.unitBall(1, 0.001, 1).measure(truth, 2), 2, Anchors.NONE);
    double radius = LENGTH / 2;
    double[] curled = new double[truth.length];
    for (int at = 0; at < truth.length; at += 2) {
      curled[at] = (radius - 1 + truth[at + 1]) * Math.sin(truth[at] / radius);
      curled[at + 1] = (radius - 1 + truth[at + 1]) * Math.cos(truth[at] / radius);
    }
    assertTrue(error(curled, truth) > 5);
    new Descent(part, Run.unwatched(0)).straighten(Layout.of(curled), Loss.SQUARES);
    assertEquals(0, error(curled, truth), 1);
  }

  private static double error(double[] points, double[] truth) {
    return Points.rmsd(RigidMotion.fit(points, truth, 2, true).apply(points), truth, 2);
  }
}

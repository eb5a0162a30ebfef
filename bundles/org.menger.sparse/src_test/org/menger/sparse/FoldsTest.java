package org.menger.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Estimate;
import org.menger.refine.objective.Loss;
import org.menger.refine.range.RadioRange;
import org.menger.refine.search.Search;

class FoldsTest {
  private static final int SIDE = 24;
  private static final int TAB = 3;
  private static final double NOISE = 0.1;

  /** A jittered square grid, and beyond its straight right edge a tab of three by three points. */
  private static double[] squareWithTab() {
    SplittableRandom random = new SplittableRandom(1);
    double[] points = new double[2 * (SIDE * SIDE + TAB * TAB)];
    for (int point = 0; point < points.length / 2; point++) {
      int extra = point - SIDE * SIDE;
      int column = extra < 0 ? point / SIDE : SIDE + extra / TAB;
      int row = extra < 0 ? point % SIDE : SIDE / 2 + extra % TAB;
      points[2 * point] =
          0.6 * column
              + (column == SIDE - 1 ? 0.3 : 0.2 * random.nextDouble())
              + (extra < 0 ? 0 : 0.4);
      points[2 * point + 1] = 0.6 * row + 0.2 * random.nextDouble();
    }
    return points;
  }

  private static Search search(Estimate estimate) {
    return new Search(estimate, Search.Rivals.NONE, Run.unwatched(0));
  }

  private static Estimate fitted(Part part, double[] points) {
    Loss loss = Loss.multiplicative(part.network(), NOISE);
    new Descent(part, Run.unwatched(0)).minimize(points, loss, Effort.FULL);
    return Estimate.of(part, points, loss);
  }

  private static double tabError(double[] points, double[] truth) {
    double[] placed = RigidMotion.fit(points, truth, 2, true).apply(points);
    int last = truth.length / 2 - 1;
    return Math.sqrt(Points.squaredDistance(placed, last, truth, last, 2));
  }

  @Test
  void aFoldWithoutStrainIsFoundByThePointsThatItLiesOn() {
    double[] truth = squareWithTab();
    Part part = new Part(Sampling.unitBall(1.4, NOISE, 4).measure(truth, 2), 2, Anchors.NONE);
    double[] start = truth.clone();
    for (int point = SIDE * SIDE; point < truth.length / 2; point++) {
      start[2 * point] = 2 * (0.6 * (SIDE - 1) + 0.3) - truth[2 * point];
    }
    Estimate folded = fitted(part, start);
    assertTrue(tabError(folded.points(), truth) > 2);
    assertTrue(Folds.mendStrained(search(folded), new BitSet()).isEmpty());
    assertEquals(0, tabError(Folds.mendCrowded(search(folded)).orElseThrow(), truth), 0.5);
    assertTrue(Folds.mendCrowded(search(fitted(part, truth.clone()))).isEmpty());
  }

  @Test
  void strainThatNoRegionMendsIsTriedInLargeOnesOnlyOnce() {
    double[] truth = Layouts.field(4000, 3).toArray();
    Network sound = Sampling.unitBall(Layouts.radiusFor(25), NOISE, 1).measure(truth, 2);
    Network faulty = sound.mapped((pair, value) -> sound.first(pair) == 0 ? 0.3 * value : value);
    Estimate estimate = fitted(new Part(faulty, 2, Anchors.NONE), truth.clone());
    BitSet givenUp = new BitSet();
    long[] work = new long[2];
    for (int round = 0; round < work.length; round++) {
      Run run = Run.unwatched(0);
      Folds.mendStrained(new Search(estimate, Search.Rivals.NONE, run), givenUp);
      work[round] = run.monitor().evaluatedPairs();
    }
    assertTrue(givenUp.get(0));
    assertTrue(3 * work[1] < work[0], Arrays.toString(work));
  }

  @Test
  void pointsThatAWallKeepsApartAreLeftWhereTheyAre() {
    double[] truth = Arrays.copyOf(squareWithTab(), 2 * SIDE * SIDE);
    Network all = Sampling.unitBall(1.9, NOISE, 1).measure(truth, 2);
    Network heard =
        all.keepingPairs(
            pair -> {
              int one = all.first(pair);
              int other = all.second(pair);
              return one / SIDE < 12 == other / SIDE < 12 || one % SIDE >= 4 || other % SIDE >= 4;
            });
    Part part = new Part(heard, 2, Anchors.NONE);
    Estimate sound = fitted(part, truth.clone());
    assertTrue(
        new RadioRange(part, Run.unwatched(0)).crowded(sound.points(), sound.loss()).length > 0);
    assertTrue(Folds.mendCrowded(search(sound)).isEmpty());
  }
}

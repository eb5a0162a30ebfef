package org.menger.analysis.rival;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.search.Budget;
import org.menger.refine.search.Fragment;
import org.menger.refine.search.Search;

/**
 * Proposes starts from which a part may fall into a neighbouring minimum. Each is the fit to data
 * that has been spoilt on purpose, so the layout yields wherever it is soft, whatever the shape of
 * the move.
 */
final class Shakes {
  /** Errors this many times the noise carry a layout over the barriers that real ones might. */
  private static final double AMPLITUDE = 3;

  /**
   * Two shakes in three also throw points about a typical distance: this share of all, or a group.
   */
  private static final double THROWN_SHARE = 0.15;

  private static final int LARGEST_GROUP = 16;

  /** The group lies around the most strained of so many random points. */
  private static final int CANDIDATES = 4;

  /** The fit to the spoilt data has only to get over the barrier. */
  private static final Effort EFFORT = Effort.ROUGH.limitedTo(60);

  /** A part is shaken so many times in each round, times its {@link Budget#thoroughness}. */
  private static final int COUNT = 36;

  private int made;

  /** Returns the proposer of one round, whose shakes differ from those of the rounds before. */
  Search.Proposer at(double noise) {
    return search -> {
      for (int count = 1;
          count <= COUNT * Budget.thoroughness(search.part()) && !search.context().stopped();
          count++) {
        search.attempt(
            search.whole(),
            of(search.estimate(), noise, made++, search.context().task(0)),
            Effort.ROUGH,
            Budget.unlimited());
      }
    };
  }

  private static Layout of(Estimate incumbent, double noise, int index, Run run) {
    Part part = incumbent.part();
    Network network = part.network();
    SplittableRandom random = run.random(index);
    double[] points = incumbent.points().clone();
    double[] distances = network.lengths(points, part.dimension());
    Arrays.setAll(
        distances,
        pair ->
            Math.abs(
                network.typical(pair)
                    + AMPLITUDE
                        * noise
                        * random.nextGaussian()
                        / incumbent.loss().factor(network.weight(pair), distances[pair])));
    int[] thrown =
        switch (index % 3) {
          case 0 -> new int[0];
          case 1 ->
              random
                  .ints((long) (THROWN_SHARE * part.pointCount()), 0, part.pointCount())
                  .toArray();
          default -> group(part, incumbent, random);
        };
    for (int at = 0; at < thrown.length * part.dimension(); at++) {
      points[thrown[at / part.dimension()] * part.dimension() + at % part.dimension()] +=
          random.nextGaussian();
    }
    part.pin(points);
    new Descent(part.with(network.withDistances(distances)), run)
        .minimize(points, Loss.SQUARES, EFFORT);
    return incumbent.layout().at(points);
  }

  private static int[] group(Part part, Estimate incumbent, SplittableRandom random) {
    double[] strain = new Residuals(part, incumbent.points(), incumbent.loss()).strain();
    boolean[] fixed = part.anchors().mask(strain.length);
    int seed =
        random
            .ints(CANDIDATES, 0, strain.length)
            .reduce((one, other) -> strain[other] > strain[one] ? other : one)
            .orElseThrow();
    return Fragment.grow(
            part.network().graph(),
            seed,
            random.nextInt(2, LARGEST_GROUP),
            Integer.MAX_VALUE,
            point -> !fixed[point])
        .order();
  }
}

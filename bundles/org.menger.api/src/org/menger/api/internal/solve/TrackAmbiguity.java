package org.menger.api.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.menger.analysis.rigidity.Uniqueness;
import org.menger.analysis.rival.Ambiguity;
import org.menger.analysis.rival.RivalMove;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.graph.Part;
import org.menger.refine.search.Hold;
import org.menger.sparse.track.Smoothed;

/**
 * What the data leaves open about smoothed tracks, in the terms that the verdict has for every
 * layout.
 */
final class TrackAmbiguity {
  /**
   * A knot whose error bar is this share of a typical distance is as good as free, and beyond the
   * first order.
   */
  private static final double FREE = 0.35;

  /**
   * It lacks a hold, and is not loose altogether, if it is this many times less certain in height
   * than in plan.
   */
  private static final double ELONGATION = 5;

  private TrackAmbiguity() {}

  static Ambiguity of(Smoothed smoothed) {
    Part part = smoothed.answer().trusted().model().measured();
    int dimension = part.dimension();
    double[] blocks = smoothed.spread().atKnots();
    IntList free = new IntList();
    List<Ambiguity.Unheld> unheld = new ArrayList<>();
    for (int knot = 0, start = 0; start < blocks.length; knot++, start += dimension * dimension) {
      double upward = blocks[start + dimension * dimension - 1];
      double across = 0;
      for (int axis = 0; axis + 1 < dimension; axis++) {
        across += blocks[start + axis * (dimension + 1)];
      }
      if (upward + across > FREE * FREE
          && dimension == 3
          && upward > ELONGATION * ELONGATION * across) {
        Hold.Slack slack =
            new Hold.Slack(
                new double[] {0, 0, 1}, Math.min(1, Math.sqrt(upward)), Math.sqrt(across), 0);
        Arrays.stream(smoothed.knots().pointsOf(new int[] {knot}))
            .forEach(point -> unheld.add(new Ambiguity.Unheld(point, slack)));
      } else if (upward + across > FREE * FREE) {
        free.add(knot);
      }
    }
    BitSet loose = new BitSet();
    Arrays.stream(free.size() == 0 ? new int[0] : smoothed.knots().pointsOf(free.toArray()))
        .forEach(loose::set);
    Arrays.stream(part.anchors().points()).forEach(loose::clear);
    return new Ambiguity(
        new Uniqueness.Rigidity(
            loose, 0, part.isTied() && part.anchors().count() < dimension && !loose.isEmpty()),
        smoothed.rivals().stream()
            .map(
                rival ->
                    new RivalMove(
                        rival.points(), rival.shifts(), rival.likelihoodRatio(), rival.bars()))
            .toList(),
        unheld,
        new BitSet(),
        0,
        part.freedom() - Math.round(smoothed.spread().degrees()));
  }
}

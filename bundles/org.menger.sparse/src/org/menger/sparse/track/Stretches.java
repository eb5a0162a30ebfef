package org.menger.sparse.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.search.Region;

/**
 * Splits the difference of two courses into the stretches in which they part, so that each can be
 * judged by itself.
 */
final class Stretches {
  /** Two courses part where they are this many error bars apart. */
  private static final double APART = 0.5;

  /** What a parting costs is spread over so many knots beyond it. */
  private static final int MARGIN = 3;

  private final Spline spline;

  /** The knots that follow each other or share a row. */
  private final Graph ties;

  /**
   * Knots that lie elsewhere in the other course.
   *
   * @param knots their numbers
   * @param extraCost how much more they cost there
   * @param bars the longest move, in error bars
   */
  record Stretch(int[] knots, double extraCost, double bars) {}

  Stretches(Spline spline, Network pairs) {
    this.spline = spline;
    Knots knots = spline.knots();
    PairList links = new PairList();
    for (int knot = 0; knot < knots.movingCount(); knot++) {
      if (knots.span(knot) > 0) {
        links.add(knot, knot + 1, 1, 1, 1);
      }
    }
    for (int row = 0; row < pairs.pairCount(); row++) {
      int one = knots.window(pairs.first(row));
      int other = knots.window(pairs.second(row));
      if (Math.max(one, other) < knots.movingCount()) {
        links.add(one, other, 1, 1, 1);
      }
    }
    ties = links.toNetwork(knots.count()).graph();
  }

  /** Returns how far each knot has moved, in its error bars. */
  double[] moves(Course own, Course other, double[] sigmas) {
    double[] moves = new double[sigmas.length];
    Arrays.setAll(
        moves,
        knot -> {
          int point = spline.knots().point(knot);
          double distance =
              Points.distance(
                  own.layout().points(), point, other.layout().points(), point, spline.dimension());
          return distance > Region.LEAST_SHIFT ? distance / sigmas[knot] : 0;
        });
    return moves;
  }

  /** Returns the stretches, given each knot's move and by how much its cost has risen. */
  List<Stretch> of(double[] moves, double[] rises) {
    List<Stretch> stretches = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int[] knots : ties.components(knot -> moves[knot] > APART)) {
      IntList reached = new IntList();
      Arrays.stream(knots).forEach(reached::add);
      for (int hop = 0, from = 0; hop < MARGIN; hop++) {
        for (int to = reached.size(); from < to; from++) {
          for (int next : ties.neighbours(reached.get(from))) {
            if (moves[next] <= APART && !taken.get(next)) {
              taken.set(next);
              reached.add(next);
            }
          }
        }
      }
      stretches.add(
          new Stretch(
              knots,
              Arrays.stream(reached.toArray()).mapToDouble(knot -> rises[knot]).sum(),
              Arrays.stream(knots).mapToDouble(knot -> moves[knot]).max().orElseThrow()));
    }
    return stretches;
  }

  /** Returns all that has moved as one stretch. */
  Stretch whole(double[] moves, double[] rises) {
    return new Stretch(
        IntStream.range(0, moves.length).filter(knot -> moves[knot] > APART).toArray(),
        Vectors.sum(rises),
        moves[Vectors.indexOfLargest(moves)]);
  }
}

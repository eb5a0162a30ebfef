package org.menger.refine.range;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.geometry.NeighbourSearch;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Estimate;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.search.Repair;

/**
 * The knowledge that unmeasured pairs are farther apart than a range. Only pairs that a layout
 * brings near become lower bounds, so the cost stays linear in the measured pairs.
 */
public final class RadioRange {
  /** Each descent can bring other pairs near, but fewer each time. */
  private static final int ROUNDS = 6;

  /** Pairs are taken in a little beyond the range, since the next descent may bring them inside. */
  private static final double MARGIN = 1.1;

  /** If more pairs than this for each measured one are near, a stated range cannot be right. */
  private static final int MOST_PER_MEASURED = 20;

  /** A range is inferred at this quantile of the fitted lengths, safely inside the true one. */
  private static final double INFERRED_QUANTILE = 0.65;

  /** It is believed if at most this many unmeasured pairs for each measured one lie within it. */
  private static final double FEW_EXCEPTIONS = 0.01;

  /** Makes an exception cost about what its rarity is worth in likelihood. */
  private static final double EXCEPTION_WEIGHT = 2;

  /** With more than this, unmeasured near pairs are the rule, and point to no fold. */
  private static final double MANY_EXCEPTIONS = 0.1;

  /**
   * A point is crowded if it has this many exceptions for each of its pairs, and a few at least.
   */
  private static final double CROWDED = 0.3;

  private static final int FEWEST_CROWDING = 3;

  /** Beyond this many pairs, the few flips that an inferred range mends no longer show. */
  private static final int MOST_PAIRS_TO_INFER = 300_000;

  /** In more dimensions the shell beyond the range holds more pairs than were measured. */
  private static final int MOST_AXES_FOR_EDGE = 3;

  /**
   * Mending may raise a point's strain by chance, but not to this far above the most that chance
   * gives.
   */
  private static final double TORN = 3;

  /** The chance that a true range is taken to be contradicted. */
  private static final double FALSE_ALARM = 1e-3;

  /** Against exact distances, bounds count as met to this share of a length. */
  private static final double LEAST_NOISE = 1e-3;

  private final Network heard;
  private final int dimension;
  private final Run run;

  /**
   * Takes all measured pairs: one that was set aside was still heard, so it is not out of range.
   */
  public RadioRange(Part whole, Run run) {
    heard = whole.network();
    dimension = whole.dimension();
    this.run = run;
  }

  /**
   * Moves a layout, in place, to respect a stated range, and returns the bounds that it needed. If
   * the distances contradict the range, it leaves the layout and returns nothing.
   */
  public Optional<Network> enforce(Part part, double range, double[] points, Loss loss) {
    double[] moved = points.clone();
    Part bounded = bound(part, range, moved, loss);
    double extra =
        new Descent(bounded, run).cost(moved, loss) - new Descent(part, run).cost(points, loss);
    // A true range only takes back errors of the fit, which come to one variance for each
    // coordinate.
    double allowed =
        2.0 * points.length
            + Math.pow(Statistics.tailThreshold(FALSE_ALARM, Math.max(3, part.redundancy())), 2);
    if (extra > allowed * Math.pow(Math.max(LEAST_NOISE, loss.size()), 2)
        && part.redundancy() > 0) {
      return Optional.empty();
    }
    System.arraycopy(moved, 0, points, 0, points.length);
    return Optional.of(bounded.network().keepingPairs(pair -> pair >= part.network().pairCount()));
  }

  private Part bound(Part part, double range, double[] points, Loss loss) {
    Network known = heard;
    Part bounded = part;
    for (int round = 0; round < ROUNDS && !run.stopped(); round++) {
      Network more =
          newBounds(known, points, range, MARGIN, MOST_PER_MEASURED)
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "The radio range is too large for this data: far more pairs lie within it"
                              + " than were measured. Check its units."));
      if (more.pairCount() == 0) {
        break;
      }
      known = known.plus(more);
      bounded = resolve(bounded, more, points, loss);
      new Descent(bounded, run).minimize(points, loss, Effort.FAIR);
    }
    return bounded;
  }

  /**
   * Where a layout shows that nearly every near pair was measured, the few that were not betray
   * flips that fit the distances as well as the truth does. This mends them, in place. The range
   * only chooses among local minima; it has no part in the final fit. Returns the range, if there
   * is one.
   */
  public Optional<Clearance> infer(Part part, double[] points, Loss loss) {
    if (!mayInfer(loss)) {
      return Optional.empty();
    }
    double range = inferredRange(points);
    return newBounds(heard, points, MARGIN * range, 1 / MARGIN, FEW_EXCEPTIONS)
        .map(
            exceptions -> {
              double[] before = points.clone();
              resolve(
                  part,
                  exceptions.withWeights(Vectors.scaled(exceptions.weights(), EXCEPTION_WEIGHT)),
                  points,
                  loss);
              // Where whole lobes pass through each other, moving single points would only tear
              // them.
              if (!Arrays.equals(before, points)
                  && strained(part, points, loss) > strained(part, before, loss)) {
                System.arraycopy(before, 0, points, 0, points.length);
              }
              // The odds against one more exception, by Laplace's rule of succession.
              return new Clearance(
                  MARGIN * range,
                  2
                      * Math.log(
                          INFERRED_QUANTILE * heard.pairCount() / (1 + exceptions.pairCount())));
            });
  }

  /**
   * Returns the points that lie among many to which they have no distance, the most crowded first.
   * A folded corner does, though it may fit too nearly as well to show any strain. So does a point
   * at a wall, which is why this only says where to look.
   */
  public int[] crowded(double[] points, Loss loss) {
    if (!mayInfer(loss)) {
      return new int[0];
    }
    return unmeasured(heard, points, inferredRange(points), MANY_EXCEPTIONS * heard.pairCount())
        .map(near -> Vectors.indicesAbove(crowding(near.graph()), CROWDED))
        .orElse(new int[0]);
  }

  private double[] crowding(Graph exceptions) {
    Graph graph = heard.graph();
    double[] shares = new double[graph.pointCount()];
    for (int point = 0; point < shares.length; point++) {
      int count = exceptions.degree(point);
      shares[point] = count < FEWEST_CROWDING ? 0 : (double) count / graph.degree(point);
    }
    return shares;
  }

  private double inferredRange(double[] points) {
    return Statistics.quantile(
        heard.pairCount(), pair -> heard.length(pair, points, dimension), INFERRED_QUANTILE);
  }

  private static int strained(Part part, double[] points, Loss loss) {
    return Vectors.indicesAbove(
            new Residuals(part, points, loss).strain(),
            Statistics.expectedExtreme(part.pointCount()) + TORN)
        .length;
  }

  /** Repair goes first: descent would spread a flipped point's conflict over its surroundings. */
  private Part resolve(Part part, Network bounds, double[] points, Loss loss) {
    BitSet clashing = new BitSet();
    for (int pair = 0; pair < bounds.pairCount(); pair++) {
      if (bounds.length(pair, points, dimension) * MARGIN < bounds.lower()[pair]) {
        clashing.set(bounds.first(pair));
        clashing.set(bounds.second(pair));
      }
    }
    Part bounded = part.with(part.network().plus(bounds));
    if (!clashing.isEmpty()) {
      new Repair(bounded, run).pass(Estimate.of(bounded, points, loss), clashing::get);
    }
    return bounded;
  }

  /** Returns lower bounds for the near pairs that are not known yet, unless there are too many. */
  private Optional<Network> newBounds(
      Network known, double[] points, double range, double margin, double mostPerMeasured) {
    double weight = heard.usualWeight();
    return unmeasured(known, points, margin * range, mostPerMeasured * heard.pairCount())
        .map(
            near -> {
              PairList bounds = new PairList(near.pairCount());
              for (int pair = 0; pair < near.pairCount(); pair++) {
                bounds.add(
                    near.first(pair), near.second(pair), range, Double.POSITIVE_INFINITY, weight);
              }
              return bounds.toNetwork(near.pointCount());
            });
  }

  /** Returns the pairs within a reach that are not known, unless there are more than the most. */
  static Optional<Network> unmeasured(Network known, double[] points, double reach, double most) {
    Graph graph = known.graph();
    int[] knownFrom = new int[known.pointCount()];
    PairList near = new PairList();
    NeighbourSearch search = new NeighbourSearch(points, points.length / knownFrom.length, reach);
    for (int point = 0; point < knownFrom.length && near.size() <= most; point++) {
      for (int neighbour : graph.neighbours(point)) {
        knownFrom[neighbour] = point + 1;
      }
      search.forEachPairFrom(
          point,
          (first, second, distance) -> {
            if (knownFrom[second] != first + 1) {
              near.add(first, second, distance, distance, 1);
            }
          });
    }
    return near.size() <= most ? Optional.of(near.toNetwork(knownFrom.length)) : Optional.empty();
  }

  /** Moves a layout, in place, to agree with the sharp edge of its range, if it shows one. */
  public Optional<RangeCutoff> sharpen(Part part, double[] points, Loss loss) {
    return mayInfer(loss) && dimension <= MOST_AXES_FOR_EDGE
        ? CutoffFit.apply(heard, part, points, loss, run)
        : Optional.empty();
  }

  private boolean mayInfer(Loss loss) {
    return heard.pairCount() <= MOST_PAIRS_TO_INFER
        && !loss.tails().areKept()
        && !heard.hasBounds()
        && !heard.isComplete()
        && loss.size() > Residuals.NEGLIGIBLE;
  }
}

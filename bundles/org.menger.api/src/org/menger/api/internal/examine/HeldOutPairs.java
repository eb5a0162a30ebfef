package org.menger.api.internal.examine;

import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.finish.Settings;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Model;
import org.menger.refine.search.Budget;
import org.menger.sparse.SparseEngine;

/**
 * How well a fit of round-trip times predicts pairs that it did not see.
 *
 * @param count how many were left out
 * @param median the median of their errors, as shares of their times
 * @param ninthDecile the same, of which nine in ten are smaller
 */
public record HeldOutPairs(int count, double median, double ninthDecile) {
  private static final double SHARE = 0.1;
  private static final int FEWEST = 10;

  /**
   * A point keeps so many pairs more than it has coordinates: one for its delay, and some to spare.
   */
  private static final int KEPT = 3;

  /** Above this {@link Budget#thoroughness} further starts are tried. */
  private static final double SEARCHED = 0.1;

  /** Fits from the start without some pairs, if enough can be spared. */
  public static Optional<HeldOutPairs> of(Model model, Settings settings, Run run) {
    Part part = model.measured();
    Network pairs = part.network();
    int[] degrees = IntStream.range(0, part.pointCount()).map(pairs.graph()::degree).toArray();
    SplittableRandom random = run.random(2);
    BitSet left = new BitSet();
    for (int pair = 0; pair < pairs.pairCount(); pair++) {
      if (random.nextDouble() < SHARE
          && pairs.lower()[pair] > 0
          && pairs.isPlain(pair)
          && Math.min(degrees[pairs.first(pair)], degrees[pairs.second(pair)])
              > part.dimension() + KEPT) {
        left.set(pair);
        degrees[pairs.first(pair)]--;
        degrees[pairs.second(pair)]--;
      }
    }
    Model kept = model.without(left);
    if (left.cardinality() < FEWEST
        || run.stopped()
        || Graph.ofTies(kept.measured().network()).isSplit()) {
      return Optional.empty();
    }
    // Among many pairs the first start is as good as any.
    SparseEngine engine = new SparseEngine(kept, settings, run.quiet());
    Estimate first = engine.fit(engine.settle(engine.firstLayout()));
    Estimate fit =
        (Budget.thoroughness(part) > SEARCHED ? engine.improve(first).orElse(first) : first)
            .with(model);
    Network worth = fit.part().network();
    double[] shares =
        left.stream()
            .mapToDouble(
                pair ->
                    Math.abs(
                            worth.length(pair, fit.points(), part.dimension())
                                - worth.lower()[pair])
                        / pairs.lower()[pair])
            .toArray();
    return Optional.of(
            new HeldOutPairs(
                shares.length,
                Statistics.median(shares),
                Statistics.quantile(shares.length, at -> shares[at], 0.9)))
        .filter(trial -> !run.stopped());
  }
}

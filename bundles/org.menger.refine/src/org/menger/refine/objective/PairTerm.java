package org.menger.refine.objective;

import java.util.Arrays;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.runtime.Workers;
import org.menger.refine.descent.Lbfgs;

/** The cost of a layout over all pairs, with its gradient, on all threads. */
public final class PairTerm implements Lbfgs.Cost {
  /** A block is worth a thread from about this many pairs, a third of a millisecond of work. */
  private static final int PAIRS_PER_BLOCK = 60_000;

  private static final int MOST_BLOCKS = 16;

  private final PairBlock[] blocks;
  private final Loss loss;
  private final Workers workers;

  /** Prepares the blocks. */
  public PairTerm(Network network, int dimension, Loss loss, Workers workers) {
    this.loss = loss;
    this.workers = workers;
    long pairs = network.pairCount();
    int count =
        Integer.highestOneBit((int) Math.max(1, Math.min(MOST_BLOCKS, pairs / PAIRS_PER_BLOCK)));
    blocks = new PairBlock[count];
    for (int block = 0; block < count; block++) {
      blocks[block] =
          new PairBlock(
              network,
              dimension,
              (int) (pairs * block / count),
              (int) (pairs * (block + 1) / count));
    }
  }

  @Override
  public double evaluate(double[] points, double[] gradient) {
    if (blocks.length == 1) {
      blocks[0].evaluate(loss, points);
    } else {
      workers.forEach(blocks.length, block -> blocks[block].evaluate(loss, points));
    }
    Arrays.fill(gradient, 0);
    double cost = 0;
    for (PairBlock block : blocks) {
      cost += block.addTo(gradient);
    }
    return cost;
  }
}

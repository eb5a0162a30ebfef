package org.menger.refine.objective;

import java.util.List;
import java.util.Optional;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Workers;

/** The cost of measured distances and bounds under a loss, on all threads. */
public final class PairTerm implements Term {
  /** A block is worth a thread from about this many pairs, a third of a millisecond of work. */
  private static final int PAIRS_PER_BLOCK = 60_000;

  /**
   * Each block has its own share of the gradient, so more would cost more to sum than they gain.
   */
  private static final int MOST_BLOCKS = 16;

  /** An interval that holds resists only once it is broken, so it counts as this much softer. */
  private static final double SLACK_STIFFNESS = 0.1;

  /** A fit absorbs some of the noise, but its squares hardly fall below this share of the rest. */
  private static final double LEAST_SHARE = 0.25;

  /** The misfit only sets a tolerance, for which so many evenly spread pairs are enough. */
  private static final int SAMPLE = 4096;

  private final Network network;
  private final Unknowns unknowns;
  private final int width;
  private final Response response;
  private Block[] blocks;
  private final Loss loss;
  private final Workers workers;

  /** Some of the pairs, which one thread evaluates into a share of the gradient of its own. */
  interface Block {
    /** Evaluates the pairs at a vector of unknowns. */
    void evaluate(double[] values);

    /** Adds the last evaluation's gradient to the whole, and returns its cost. */
    double addTo(double[] gradient);
  }

  /** Prepares for pairs whose values follow from their lengths by a response. */
  public PairTerm(
      Network network, Unknowns unknowns, Response response, Loss loss, Workers workers) {
    this.network = network;
    this.response = response;
    this.unknowns = unknowns;
    width = unknowns.width();
    this.loss = loss;
    this.workers = workers;
  }

  /** Curvature alone needs no blocks, so they are made for the first evaluation. */
  private Block[] makeBlocks() {
    long pairs = network.pairCount();
    int count =
        Integer.highestOneBit((int) Math.max(1, Math.min(MOST_BLOCKS, pairs / PAIRS_PER_BLOCK)));
    Optional<Block[]> dense =
        response.isNone() ? DenseBlock.of(network, width, loss, count) : Optional.empty();
    if (dense.isPresent()) {
      return dense.get();
    }
    Block[] listed = new Block[count];
    workers.forEach(
        count,
        block ->
            listed[block] =
                new PairBlock(
                    network,
                    unknowns,
                    loss,
                    response,
                    (int) (pairs * block / count),
                    (int) (pairs * (block + 1) / count)));
    return listed;
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    if (blocks == null) {
      blocks = makeBlocks();
    }
    if (blocks.length == 1) {
      blocks[0].evaluate(values);
    } else {
      workers.forEach(blocks.length, block -> blocks[block].evaluate(values));
    }
    double cost = 0;
    for (Block block : blocks) {
      cost += block.addTo(gradient);
    }
    return cost;
  }

  @Override
  public int pairCount() {
    return network.pairCount();
  }

  @Override
  public void linearize(double[] values, Curvature into) {
    if (loss.isSquares() && !network.hasBounds() && response.isNone()) {
      double[] squares =
          network.isUnweighted()
              ? new double[0]
              : Vectors.times(network.weights(), network.weights());
      into.add(new Curvature.Springs(network, squares, List.of()));
      return;
    }
    double[] lengths = network.lengths(values, width);
    // Each prediction gives way to its pair's stiffness.
    double[] stiffness = response.isNone() ? lengths : new double[lengths.length];
    if (!response.isNone()) {
      response.predict(values, unknowns.coordinateCount(), 0, lengths.length, lengths, stiffness);
    }
    workers.forRanges(
        stiffness.length, PAIRS_PER_BLOCK, (from, to) -> toStiffness(stiffness, lengths, from, to));
    into.add(
        response.isNone()
            ? new Curvature.Springs(network, stiffness, List.of())
            : response.springs(network, values, unknowns.coordinateCount(), lengths, stiffness));
  }

  private void toStiffness(double[] predicted, double[] lengths, int from, int to) {
    for (int pair = from; pair < to; pair++) {
      boolean slack =
          network.hasBounds()
              && predicted[pair] > network.lower()[pair]
              && predicted[pair] < network.upper()[pair];
      predicted[pair] =
          (slack ? SLACK_STIFFNESS : 1)
              * loss.stiffness(network, pair, predicted[pair], lengths[pair]);
    }
  }

  @Override
  public Misfit misfit(double[] values) {
    double data = 0;
    double squares = 0;
    int count = network.pairCount();
    int sample = Math.min(count, SAMPLE);
    double[] value = new double[1];
    for (int index = 0; index < sample; index++) {
      int pair = (int) ((long) index * count / sample);
      double length = network.length(pair, values, width);
      value[0] = length;
      if (!response.isNone()) {
        response.predict(values, unknowns.coordinateCount(), pair, 1, value, value);
      }
      double stiffness = loss.stiffness(network, pair, value[0], length);
      double error = value[0] - network.nearestAllowed(pair, value[0]);
      data += stiffness * (response.logarithmic() ? 1 : length * length);
      squares += stiffness * error * error;
    }
    double share = (double) count / Math.max(1, sample);
    return new Misfit(
        share * squares,
        share * data,
        loss.isSquares() ? 0 : LEAST_SHARE * loss.size() * loss.size() * network.pairCount());
  }
}

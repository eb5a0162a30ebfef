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

  private final Network network;
  private final int width;
  private final Optional<Response> response;
  private final PairBlock[] blocks;
  private final Loss loss;
  private final Workers workers;

  /** Prepares for pairs whose measurements are their lengths. */
  public PairTerm(Network network, Unknowns unknowns, Loss loss, Workers workers) {
    this(network, unknowns, Optional.empty(), loss, workers);
  }

  /** Prepares for pairs whose measurements may follow from their lengths by a response. */
  public PairTerm(
      Network network, Unknowns unknowns, Optional<Response> response, Loss loss, Workers workers) {
    this.network = network;
    this.response = response;
    width = unknowns.width();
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
              unknowns,
              response,
              (int) (pairs * block / count),
              (int) (pairs * (block + 1) / count));
    }
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    if (blocks.length == 1) {
      blocks[0].evaluate(loss, values);
    } else {
      workers.forEach(blocks.length, block -> blocks[block].evaluate(loss, values));
    }
    double cost = 0;
    for (PairBlock block : blocks) {
      cost += block.addTo(gradient);
    }
    return cost;
  }

  @Override
  public void linearize(double[] values, Curvature into) {
    double[] stiffness = Vectors.times(network.weight(), network.weight());
    double[] predicted =
        loss.isSquares() && !network.hasBounds() ? new double[0] : predicted(values);
    for (int pair = 0; pair < predicted.length; pair++) {
      boolean slack =
          predicted[pair] > network.lower()[pair] && predicted[pair] < network.upper()[pair];
      stiffness[pair] =
          (slack ? SLACK_STIFFNESS : 1) * loss.stiffness(network, pair, predicted[pair]);
    }
    into.add(
        response
            .map(known -> known.springs(values, network.lengths(values, width), stiffness))
            .orElse(new Curvature.Springs(network, stiffness, List.of())));
  }

  /** Returns the measurement that each pair would have at the given unknowns. */
  public double[] predicted(double[] values) {
    double[] lengths = network.lengths(values, width);
    response.ifPresent(known -> known.predict(values, 0, lengths.length, lengths, lengths));
    return lengths;
  }

  @Override
  public Misfit misfit(double[] values) {
    double data = 0;
    double squares = 0;
    double[] predicted = predicted(values);
    for (int pair = 0; pair < predicted.length; pair++) {
      double length = predicted[pair];
      double stiffness = loss.stiffness(network, pair, length);
      double error = length - network.nearestAllowed(pair, length);
      data += stiffness * length * length;
      squares += stiffness * error * error;
    }
    return new Misfit(
        squares,
        data,
        loss.isSquares() ? 0 : LEAST_SHARE * loss.size() * loss.size() * network.pairCount());
  }
}

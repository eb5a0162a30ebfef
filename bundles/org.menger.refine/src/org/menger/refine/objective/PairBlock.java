package org.menger.refine.objective;

import java.util.Arrays;
import org.menger.core.internal.graph.Differences;
import org.menger.core.internal.graph.Network;
import org.menger.refine.objective.PairTerm.Block;

/**
 * A block of listed pairs. Run by run it gathers their differences, applies the loss, and scatters
 * the forces.
 */
final class PairBlock implements Block {
  private static final int CHUNK = Differences.CHUNK;

  private final Network network;
  private final int from;
  private final int to;

  /** Where this block's share lies in the whole gradient. */
  private final int offset;

  private final double[] share;
  private final Differences differences;
  private final LossKernel kernel;
  private final Response response;
  private final double[] predicted;
  private final int firstParameter;
  private final double[] parameterShare;
  private final LossKernel.Kind[] kinds;
  private double cost;

  PairBlock(Network network, Unknowns unknowns, Loss loss, Response response, int from, int to) {
    this.network = network;
    this.response = response;
    this.from = from;
    this.to = to;
    firstParameter = unknowns.coordinateCount();
    parameterShare = new double[response.isNone() ? 0 : unknowns.count() - firstParameter];
    int[] span =
        to - from < network.pairCount()
            ? span(network, from, to)
            : new int[] {0, network.pointCount()};
    offset = span[0] * unknowns.width();
    share = new double[(span[1] - span[0]) * unknowns.width()];
    int chunk = Math.min(CHUNK, to - from);
    differences = new Differences(network, unknowns.width());
    kernel = new LossKernel(loss, chunk);
    predicted = new double[response.isNone() ? 0 : chunk];
    kinds = new LossKernel.Kind[(to - from + CHUNK - 1) / CHUNK];
    for (int start = from; start < to; start += CHUNK) {
      kinds[(start - from) / CHUNK] =
          LossKernel.Kind.of(network, start, Math.min(CHUNK, to - start));
    }
  }

  /** Returns the lowest point of some pairs, and one more than the highest. */
  private static int[] span(Network network, int from, int to) {
    int lowest = Integer.MAX_VALUE;
    int highest = 0;
    for (int pair = from; pair < to; pair++) {
      lowest = Math.min(lowest, Math.min(network.first(pair), network.second(pair)));
      highest = Math.max(highest, Math.max(network.first(pair), network.second(pair)));
    }
    return new int[] {lowest, highest + 1};
  }

  @Override
  public void evaluate(double[] values) {
    Arrays.fill(share, 0);
    Arrays.fill(parameterShare, 0);
    cost = 0;
    for (int start = from; start < to; start += CHUNK) {
      int count = Math.min(CHUNK, to - start);
      double[] lengths = differences.measure(values, start, count);
      LossKernel.Kind kind = kinds[(start - from) / CHUNK];
      cost +=
          predicted.length > 0
              ? respond(values, start, count, lengths)
              : kernel.evaluate(network, start, count, kind, lengths);
      differences.scatter(kernel.factors(), share, offset);
    }
  }

  private double respond(double[] values, int start, int count, double[] lengths) {
    response.predict(values, firstParameter, start, count, lengths, predicted);
    return kernel.evaluate(
        network,
        start,
        count,
        predicted,
        lengths,
        slopes ->
            response.pullBack(
                values, firstParameter, start, count, lengths, slopes, parameterShare));
  }

  @Override
  public double addTo(double[] gradient) {
    for (int at = 0; at < share.length; at++) {
      gradient[offset + at] += share[at];
    }
    for (int at = 0; at < parameterShare.length; at++) {
      gradient[firstParameter + at] += parameterShare[at];
    }
    return cost;
  }
}

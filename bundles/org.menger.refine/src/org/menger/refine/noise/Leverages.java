package org.menger.refine.noise;

import org.menger.core.internal.graph.Differences;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.refine.objective.Loss;

/**
 * Estimates, in linear time, the share of each pair's error that a fit absorbs. Each end of a pair
 * gives way as if its other pairs pulled evenly from all sides, and the whole is scaled so that the
 * shares sum to the number of coordinates fitted, as the exact ones do.
 */
public final class Leverages {
  /** The scale is found by a fixed-point iteration, which is within 1% after so many rounds. */
  private static final int ROUNDS = 6;

  /** How far a point gives way to its only pair: entirely, but within what a double can hold. */
  private static final double NEEDED = 1e6;

  /** The scale is fitted to so many evenly spread pairs. */
  private static final int SAMPLE = 8192;

  private final Network network;

  private final Loss loss;
  private final double[] totals;
  private double scale;

  /** Prepares for a fitted layout. */
  public Leverages(Part part, double[] points, Loss loss) {
    network = part.network();
    int count = network.pairCount();
    this.loss = loss;
    totals = new double[part.pointCount()];
    Differences differences = new Differences(network, part.dimension());
    for (int from = 0; from < count; from += Differences.CHUNK) {
      int size = Math.min(Differences.CHUNK, count - from);
      differences.addToEnds(
          toStiffness(from, size, differences.measure(points, from, size)), totals);
    }
    for (int anchor : part.anchors().points()) {
      totals[anchor] = Double.POSITIVE_INFINITY;
    }
    double[] gives = new double[Math.min(SAMPLE, count)];
    for (int index = 0; index < gives.length; index++) {
      int pair = (int) ((long) index * count / gives.length);
      gives[index] = give(pair, network.length(pair, points, part.dimension()));
    }
    double freedom = Math.min(count - 1, part.freedom()) * (double) gives.length / count;
    scale = part.dimension();
    for (int round = 0; round < ROUNDS; round++) {
      double sum = Double.MIN_NORMAL;
      for (double give : gives) {
        sum += scale * give / (1 + scale * give);
      }
      scale *= Math.min(2, freedom / sum * (gives.length - sum) / (gives.length - freedom));
    }
  }

  private double[] toStiffness(int from, int size, double[] lengths) {
    for (int at = 0; at < size; at++) {
      lengths[at] = stiffness(from + at, lengths[at]);
    }
    return lengths;
  }

  /** Returns the share, from 0 to 1, of a pair with a given fitted length. */
  public double of(int pair, double length) {
    double give = scale * give(pair, length);
    return give / (1 + give);
  }

  private double stiffness(int pair, double length) {
    return loss.squaredFactor(network.weight(pair), length * length);
  }

  private double give(int pair, double length) {
    double own = stiffness(pair, length);
    double give =
        own / (totals[network.first(pair)] - own) + own / (totals[network.second(pair)] - own);
    return own > 0 ? give < NEEDED ? give : NEEDED : 0;
  }
}

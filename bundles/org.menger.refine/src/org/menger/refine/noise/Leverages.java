package org.menger.refine.noise;

import java.util.Arrays;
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

  private Leverages() {}

  /** Returns each pair's share, from 0 to 1, given the fitted lengths. */
  public static double[] estimate(Part part, double[] lengths, Loss loss) {
    Network network = part.network();
    double[] gives = new double[lengths.length];
    double[] totals = new double[part.pointCount()];
    for (int pair = 0; pair < gives.length; pair++) {
      gives[pair] = loss.squaredFactor(network.weight()[pair], lengths[pair] * lengths[pair]);
      totals[network.first()[pair]] += gives[pair];
      totals[network.second()[pair]] += gives[pair];
    }
    Arrays.stream(part.anchors().points())
        .forEach(anchor -> totals[anchor] = Double.POSITIVE_INFINITY);
    for (int pair = 0; pair < gives.length; pair++) {
      double own = gives[pair];
      gives[pair] =
          own > 0
              ? Math.min(
                  NEEDED,
                  own / (totals[network.first()[pair]] - own)
                      + own / (totals[network.second()[pair]] - own))
              : 0;
    }
    double freedom = Math.min(gives.length - 1, part.freedom());
    double scale = part.dimension();
    for (int round = 0; round < ROUNDS; round++) {
      double sum = Double.MIN_NORMAL;
      for (double give : gives) {
        sum += scale * give / (1 + scale * give);
      }
      scale *= Math.min(2, freedom / sum * (gives.length - sum) / (gives.length - freedom));
    }
    for (int pair = 0; pair < gives.length; pair++) {
      gives[pair] = scale * gives[pair] / (1 + scale * gives[pair]);
    }
    return gives;
  }
}

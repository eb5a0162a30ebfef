package org.menger.refine.finish;

import java.util.Arrays;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.runtime.Run;

/** Bounds are not noisy, so in the end they outweigh plain distances. */
final class HardenBounds implements Stage {
  /**
   * A bound then yields a thousandth as much as a distance; stiffer ones would slow the descent.
   */
  private static final double WEIGHT = 30;

  @Override
  public void apply(Draft draft, Run run) {
    Network network = draft.fitted.network();
    if (network.hasBounds()) {
      double[] weights = network.weight().clone();
      Arrays.setAll(
          weights, pair -> network.isPlain(pair) ? weights[pair] : WEIGHT * weights[pair]);
      draft.fitted = draft.fitted.with(network.withWeights(weights));
    }
  }
}

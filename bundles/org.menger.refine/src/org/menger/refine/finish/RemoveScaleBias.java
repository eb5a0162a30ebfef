package org.menger.refine.finish;

import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.noise.ScaleBias;

/** Corrects the distances of a wide layout by its {@link ScaleBias}. */
final class RemoveScaleBias implements Stage {
  @Override
  public void apply(Draft draft, Run run) {
    double bias = ScaleBias.of(draft.fitted, draft.points, draft.loss, run);
    if (bias != 1) {
      Network network = draft.fitted.network();
      draft.fitted =
          draft.fitted.with(network.withDistances(Vectors.scaled(network.lower(), 1 / bias)));
      Vectors.scale(draft.points, draft.fitted.isTied() ? 1 : 1 / bias);
    }
  }
}

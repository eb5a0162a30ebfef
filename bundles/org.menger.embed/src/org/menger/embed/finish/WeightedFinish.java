package org.menger.embed.finish;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.runtime.Run;
import org.menger.embed.data.SquaredObjective;
import org.menger.embed.data.WorkingScale;

/**
 * Takes the penalty loop's layout down to a minimum of the same objective (6), where the weights
 * differ. It is not in the paper.
 *
 * <p>The majorant (46) gives every pair the curvature of the heaviest near it. A pair that is k
 * times lighter then needs some k² steps to act, and (61) takes that crawl for convergence.
 */
public final class WeightedFinish {
  /** On complete data the loop ended within 1% of the minimum at a spread of 2, but not of 5. */
  private static final double HARMLESS_SPREAD = 2;

  /** Descents on random problems with a spread of 10⁴ mostly take 5 to 50 steps. */
  private static final int MAXIMUM_STEPS = 300;

  /** The first start is moved by this share of a distance, as no descent leaves a flat layout. */
  private static final double NUDGE = 1e-3;

  /** Later starts are moved by up to this share of a distance, enough to flip a point over. */
  private static final double SHAKE = 0.5;

  /** Heavy pairs give small problems many minima. This many restarts of one take some 30 ms. */
  private static final int MOST_RESTARTS = 50;

  /** Restarts times pairs stay below this, which keeps their cost to some tenths of a second. */
  private static final int RESTART_PAIRS = 3000;

  private final WorkingScale scale;
  private final Network network;
  private final int dimension;
  private final Run run;
  private final SplittableRandom random;
  private final double dataNorm;
  private double[] best;
  private double bestObjective;

  /** Starts at a layout, which is kept and not changed. */
  public WeightedFinish(WorkingScale scale, int dimension, double[] start, Run run) {
    this.scale = scale;
    network = scale.network();
    this.dimension = dimension;
    this.run = run;
    random = run.random(network.pairCount());
    dataNorm = SquaredObjective.dataNorm(network);
    best = start;
    bestObjective = SquaredObjective.of(network, start, dimension);
  }

  /** Returns whether the weights of a network at the working scale can stall the penalty loop. */
  public static boolean isNeeded(Network network) {
    return Arrays.stream(network.weights()).anyMatch(weight -> weight * HARMLESS_SPREAD < 1);
  }

  /**
   * Descends, and if asked does so again from shaken copies of a small layout. Returns whether the
   * best layout is as low as the end of a descent that converged.
   */
  public boolean minimize(boolean restart) {
    CoordinateNewton lowest = descend(NUDGE);
    int restarts = restart ? Math.min(MOST_RESTARTS, RESTART_PAIRS / network.pairCount()) : 0;
    for (int attempt = 0; attempt < restarts && !run.stopped(); attempt++) {
      CoordinateNewton next = descend(SHAKE * random.nextDouble());
      lowest = next.objective() < lowest.objective() ? next : lowest;
    }
    return lowest.converged();
  }

  /** Returns the best layout so far. */
  public double[] points() {
    return best;
  }

  private CoordinateNewton descend(double shake) {
    double size = shake * network.scale();
    double[] start = Arrays.stream(best).map(at -> at + size * random.nextGaussian()).toArray();
    CoordinateNewton newton = new CoordinateNewton(network, dimension, start, run);
    for (int step = 0; step < MAXIMUM_STEPS && !newton.converged() && !run.stopped(); step++) {
      newton.step();
      if (newton.objective() < bestObjective) {
        best = newton.points();
        bestObjective = newton.objective();
        double misfit = Math.sqrt(bestObjective) / dataNorm;
        run.step(misfit, Double.NaN, Double.NaN, () -> scale.restoreLayout(best));
      }
    }
    return newton;
  }
}

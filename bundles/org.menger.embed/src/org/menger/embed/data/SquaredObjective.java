package org.menger.embed.data;

import org.menger.core.internal.graph.Network;

/** The objective f of (6): ½‖H∘(Y - D)‖², over both triangles of the squared distances. */
public final class SquaredObjective {
  private SquaredObjective() {}

  /** Returns f for a layout. */
  public static double of(Network network, double[] points, int dimension) {
    double sum = 0;
    for (int pair = 0; pair < network.pairCount(); pair++) {
      double length = network.length(pair, points, dimension);
      double distance = network.lower()[pair];
      double residual = network.weight(pair) * (length - distance) * (length + distance);
      sum += residual * residual;
    }
    return sum;
  }

  /** Returns √f with all points in one place. Tolerances are shares of this size of H∘D. */
  public static double dataNorm(Network network) {
    return Math.sqrt(of(network, new double[network.pointCount()], 1));
  }
}

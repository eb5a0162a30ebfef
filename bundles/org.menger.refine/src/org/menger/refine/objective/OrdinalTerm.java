package org.menger.refine.objective;

import java.util.List;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.MonotoneFit;

/**
 * Kruskal's stress-1, squared: Σ H²(ℓ - d̂)² / Σ H²ℓ², where the disparities d̂ are the {@link
 * MonotoneFit} to the lengths ℓ (Psychometrika 29, 1 and 115, 1964). It is multiplied by Σ H², so
 * that a layout whose lengths are near 1 has the usual scale. The disparities minimize the
 * numerator, so their own change adds nothing to the gradient.
 */
public final class OrdinalTerm implements Term {
  private final Network network;
  private final int width;
  private final MonotoneFit monotone;
  private final double[] weights;
  private final double mass;
  private final double[] lengths;
  private final double[] disparities;

  /**
   * Prepares for pairs of whose values only the order counts, given a fit of its own in that order.
   */
  public OrdinalTerm(Network network, MonotoneFit monotone, Unknowns unknowns) {
    this.network = network;
    width = unknowns.width();
    this.monotone = monotone;
    weights = Vectors.times(network.weights(), network.weights());
    mass = Vectors.sum(weights);
    lengths = new double[weights.length];
    disparities = new double[weights.length];
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    for (int pair = 0; pair < lengths.length; pair++) {
      lengths[pair] = network.length(pair, values, width);
    }
    monotone.fit(lengths, weights, disparities);
    double misfit = 0;
    double size = 0;
    for (int pair = 0; pair < lengths.length; pair++) {
      double error = lengths[pair] - disparities[pair];
      misfit += weights[pair] * error * error;
      size += weights[pair] * lengths[pair] * lengths[pair];
    }
    if (size == 0) {
      return mass;
    }
    double share = misfit / size;
    double factor = 2 * mass / size;
    for (int pair = 0; pair < lengths.length; pair++) {
      double pull =
          lengths[pair] > 0
              ? factor * weights[pair] * (1 - share - disparities[pair] / lengths[pair])
              : 0;
      int first = network.first(pair) * width;
      int second = network.second(pair) * width;
      for (int axis = 0; axis < width; axis++) {
        double force = pull * (values[first + axis] - values[second + axis]);
        gradient[first + axis] += force;
        gradient[second + axis] -= force;
      }
    }
    return mass * share;
  }

  @Override
  public void linearize(double[] values, Curvature into) {
    into.add(new Curvature.Springs(network, weights, List.of()));
  }

  @Override
  public Misfit misfit(double[] values) {
    return new Misfit(evaluate(values, new double[values.length]), mass, 0);
  }
}

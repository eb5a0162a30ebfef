package org.menger.embed.finish;

import java.util.Arrays;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.ConjugateGradients;

/**
 * Half the Hessian of the objective (6) in the coordinates, plus a damping μ I.
 *
 * <p>A pair with the difference Δ contributes H² (2Δ)(2Δ)ᵀ + 2 s I, where its stress s estimates H²
 * times its residual at the minimum.
 *
 * @param points where the Hessian is taken
 * @param stresses each pair's s
 * @param damping μ
 */
record CoordinateHessian(
    Network network, int dimension, double[] points, double[] stresses, double damping)
    implements ConjugateGradients.LinearMap {
  @Override
  public void apply(double[] input, double[] output) {
    Arrays.setAll(output, at -> damping * input[at]);
    for (int pair = 0; pair < stresses.length; pair++) {
      int first = network.first(pair) * dimension;
      int second = network.second(pair) * dimension;
      double along = 2 * squaredWeight(pair) * stretch(pair, input);
      for (int axis = 0; axis < dimension; axis++) {
        double force =
            along * (points[first + axis] - points[second + axis])
                + 2 * stresses[pair] * (input[first + axis] - input[second + axis]);
        output[first + axis] += force;
        output[second + axis] -= force;
      }
    }
  }

  /** Returns by how much a move changes a pair's squared length, to first order. */
  double stretch(int pair, double[] move) {
    int first = network.first(pair) * dimension;
    int second = network.second(pair) * dimension;
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      sum +=
          (points[first + axis] - points[second + axis])
              * (move[first + axis] - move[second + axis]);
    }
    return 2 * sum;
  }

  /** Returns minus half the gradient that f would have if the pairs had the given residuals. */
  double[] forces(double[] residuals) {
    double[] forces = new double[points.length];
    for (int pair = 0; pair < residuals.length; pair++) {
      double pull = 2 * squaredWeight(pair) * residuals[pair];
      for (int axis = 0; axis < dimension; axis++) {
        double force = pull * difference(pair, axis);
        forces[network.first(pair) * dimension + axis] -= force;
        forces[network.second(pair) * dimension + axis] += force;
      }
    }
    return forces;
  }

  /** Returns this Hessian without its negative stresses, which makes it positive definite. */
  CoordinateHessian convex() {
    double[] pulls = Arrays.stream(stresses).map(stress -> Math.max(0, stress)).toArray();
    return new CoordinateHessian(network, dimension, points, pulls, damping);
  }

  /** Returns an entry of a pair's contribution to {@link #convex}. */
  double convexEntry(int pair, int row, int column) {
    return 4 * squaredWeight(pair) * difference(pair, row) * difference(pair, column)
        + (row == column ? 2 * Math.max(0, stresses[pair]) : 0);
  }

  double squaredWeight(int pair) {
    return network.weight(pair) * network.weight(pair);
  }

  private double difference(int pair, int axis) {
    return points[network.first(pair) * dimension + axis]
        - points[network.second(pair) * dimension + axis];
  }
}

package org.menger.core.internal.linear;

import java.util.function.BooleanSupplier;

/** Preconditioned conjugate gradients for a positive semidefinite, consistent system. */
public final class ConjugateGradients {
  private ConjugateGradients() {}

  /** A linear map on vectors. */
  @FunctionalInterface
  public interface LinearMap {
    /** Overwrites the output with the image of the input. */
    void apply(double[] input, double[] output);

    /** Returns the map that divides by a diagonal, and gives 0 where the diagonal is 0. */
    static LinearMap dividingBy(double[] diagonal) {
      return (input, output) -> {
        for (int at = 0; at < input.length; at++) {
          output[at] = diagonal[at] > 0 ? input[at] / diagonal[at] : 0;
        }
      };
    }
  }

  /**
   * Solves from zero, until the residual has shrunk by the tolerance in the preconditioner's norm,
   * the steps are used up, or it is told to stop.
   */
  public static double[] solve(
      LinearMap matrix,
      LinearMap preconditioner,
      double[] rightSide,
      double tolerance,
      int maximumSteps,
      BooleanSupplier stopped) {
    double[] solution = new double[rightSide.length];
    double[] residual = rightSide.clone();
    double[] direction = new double[rightSide.length];
    double[] image = new double[rightSide.length];
    preconditioner.apply(residual, direction);
    double energy = Vectors.dot(residual, direction);
    double goal = energy * tolerance * tolerance;
    for (int step = 0; step < maximumSteps && energy > goal && !stopped.getAsBoolean(); step++) {
      matrix.apply(direction, image);
      double curvature = Vectors.dot(direction, image);
      if (!(curvature > 0)) {
        break;
      }
      Vectors.add(solution, energy / curvature, direction);
      Vectors.add(residual, -energy / curvature, image);
      preconditioner.apply(residual, image);
      double next = Vectors.dot(residual, image);
      Vectors.combine(direction, image, next / energy, direction);
      energy = next;
    }
    return solution;
  }
}

package org.menger.embed;

import java.util.Optional;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.SymmetricOperator;
import org.menger.core.internal.linear.Vectors;

/**
 * The semismooth Newton-CG method on the dual (55) of the nearest Euclidean distance matrix
 * problem. With a rank limit it works on the Lagrangian dual (32) of the low-rank problem.
 */
final class DualNewton {
  /**
   * A stopped run keeps so many axes, since the verdict on hundreds would take longer than the run
   * did.
   */
  static final int AXES_WHEN_STOPPED = 10;

  /** If no decomposition fits into the time limit, those are found to this share of the trace. */
  private static final double ROUGH = 1e-4;

  /** The Hessian is an estimate, so a more exact direction would be no better. */
  private static final double CONJUGATE_GRADIENT_TOLERANCE = 1e-2;

  /** Ends a solve whose Hessian is nearly singular; any iterate points downhill. */
  private static final int CONJUGATE_GRADIENT_STEPS = 100;

  /** The customary share of the promised fall that a step must deliver. */
  private static final double ARMIJO = 1e-4;

  /** Each halving costs a decomposition, and a step of under 1% gains too little to pay for it. */
  private static final int HALVINGS = 8;

  /** Eigenvectors are sought to this share of the gradient that they are to resolve. */
  private static final double EIGENVECTOR_SHARE = 0.03;

  private final WeightedData data;
  private final CentredEigensolver eigensolver;
  private final Spectrum spectrum;

  /** How much of M is decomposed. */
  enum Spectrum {
    /** Everything, by a dense decomposition. */
    FULL,
    /** The positive part, from products alone. */
    PARTIAL
  }

  DualNewton(WeightedData data, Spectrum spectrum, Eigenpairs start) {
    this.data = data;
    this.spectrum = spectrum;
    eigensolver = data.eigensolver(start);
  }

  /** Descends from the given y until ‖∇θ‖ is at most the tolerance, or no step helps. */
  Projection minimize(
      Target target, double[] start, int rankLimit, double tolerance, int maximumSteps) {
    if (!hasTime()) {
      Eigenpairs leading =
          eigensolver.positive(
              target.shifted(start), AXES_WHEN_STOPPED, ROUGH * target.centredTrace());
      data.run().monitor().expire();
      return Projection.of(target, data.unit(), start, leading, AXES_WHEN_STOPPED);
    }
    Projection current = project(target, start, rankLimit, tolerance);
    for (int step = 0;
        step < maximumSteps && current.error() > tolerance && !data.run().stopped();
        step++) {
      DualHessian hessian = new DualHessian(data, target, current);
      double[] direction =
          ConjugateGradients.solve(
              hessian,
              ConjugateGradients.LinearMap.dividingBy(hessian.diagonal()),
              Vectors.scaled(current.gradient(), -1),
              CONJUGATE_GRADIENT_TOLERANCE,
              CONJUGATE_GRADIENT_STEPS,
              data.run()::stopped);
      Optional<Projection> next = search(target, current, direction, rankLimit, tolerance);
      if (next.isEmpty()) {
        break;
      }
      current = next.get();
    }
    return current;
  }

  /**
   * Armijo's backtracking. Near the answer the fall of θ is lost in rounding, so a step that halves
   * the gradient passes as well.
   */
  private Optional<Projection> search(
      Target target, Projection from, double[] direction, int rankLimit, double tolerance) {
    double slope = Vectors.dot(from.gradient(), direction);
    double gradient = from.error();
    double length = 1;
    for (int halving = 0; halving < HALVINGS && !data.run().stopped(); halving++, length /= 2) {
      if (!hasTime()) {
        data.run().monitor().expire();
        break;
      }
      double[] multipliers = from.multipliers().clone();
      Vectors.add(multipliers, length, direction);
      Projection trial =
          project(target, multipliers, rankLimit, Math.max(tolerance, gradient / 10));
      double reached = trial.error();
      if (spectrum == Spectrum.PARTIAL && reached > tolerance && reached < gradient / 100) {
        // The step gained more than its eigenvectors can resolve, which would mislead the next.
        trial = project(target, multipliers, rankLimit, Math.max(tolerance, reached / 10));
      }
      if (trial.value() < from.value() + ARMIJO * length * slope || trial.error() < gradient / 2) {
        return Optional.of(trial);
      }
    }
    return Optional.empty();
  }

  private boolean hasTime() {
    return spectrum == Spectrum.PARTIAL || eigensolver.hasTimeForAll();
  }

  /** Evaluates θ and its gradient, the latter to about the given accuracy. */
  Projection project(Target target, double[] multipliers, int rankLimit, double accuracy) {
    SymmetricOperator shifted = target.shifted(multipliers);
    Eigenpairs found =
        spectrum == Spectrum.FULL
            ? eigensolver.all(shifted)
            : eigensolver.positive(
                shifted, rankLimit, EIGENVECTOR_SHARE * accuracy * Math.sqrt(multipliers.length));
    return Projection.of(target, data.unit(), multipliers, found, rankLimit);
  }
}

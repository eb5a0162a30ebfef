package org.menger.refine.descent;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Lanes;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Misfit;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.Unknowns;

/** Finds the local minimum of any objective, and decides when it has been reached. */
public final class Minimizer {
  /** Steps over which progress is judged; single steps of L-BFGS are too erratic. */
  private static final int WINDOW = 5;

  /** A new preconditioner is built after this many steps, since the layout has moved. */
  private static final int STEPS_PER_PRECONDITIONER = 150;

  /** Residuals below this share of the distances are rounding error. */
  private static final double EXACT = 1e-13;

  /**
   * Points are still if a window of steps moves them by less than this share of a distance's error.
   */
  private static final double STILL = 0.05;

  /** With residuals below this share of the distances, the cost is all but quadratic. */
  private static final double NEARLY_EXACT = 1e-4;

  /** The soft modes hold a tiny share of the gradient, so the linear solve goes far. */
  private static final double LEAP_TOLERANCE = 1e-4;

  private static final int LEAP_STEPS = 2000;

  /** An exact step may take so many multiplications for each row: some hundreds of passes. */
  private static final double EXACT_STEP_WORK = 40_000;

  /** Its damping, beside weights near 1, holds loose points and is softer than any bending. */
  private static final double DAMPING = 1e-7;

  /** So many are taken, while each promises this share of the squared residuals. */
  private static final int EXACT_STEPS = 8;

  private static final double BENT = 1e-4;

  private final Objective objective;
  private final int dimension;
  private final Run run;

  /** Prepares descents. Axes beyond the dimension are extra, and no listener is shown them. */
  public Minimizer(Objective objective, int dimension, Run run) {
    this.objective = objective;
    this.dimension = dimension;
    this.run = run;
  }

  /**
   * Improves the unknowns in place, and returns false if it was still gaining when it had to end.
   */
  public boolean minimize(double[] values, Effort effort) {
    for (int done = 0; done < effort.steps() && !run.stopped(); done += STEPS_PER_PRECONDITIONER) {
      Curvature curvature = objective.linearize(values);
      Preconditioner preconditioner =
          new Preconditioner(objective.unknowns(), values, curvature, dimension, run.workers());
      if (done > 0
          && effort.steps() - done > 2 * STEPS_PER_PRECONDITIONER
          && isNearlyExact(values)) {
        int spare = effort.steps() - done - STEPS_PER_PRECONDITIONER;
        done += leap(values, curvature, preconditioner, Math.min(LEAP_STEPS, spare));
      }
      if (follow(
          new Lbfgs(objective, preconditioner, values, run),
          values,
          effort.limitedTo(Math.min(STEPS_PER_PRECONDITIONER, effort.steps() - done)))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Takes exact Gauss-Newton steps, in place, if the layout is thin enough for those. Where long
   * limbs lie across each other, the preconditioner's grids move them as one, and a descent stalls
   * with them bent.
   */
  public void straighten(double[] values) {
    double least = BENT * objective.misfit(values).squares();
    double[] gradient = new double[values.length];
    double[] step = new double[values.length];
    // Only a share of a step is taken, since a turn made in a straight line stretches a limb.
    double share = 0.5;
    for (int round = 0; round < EXACT_STEPS && !run.stopped(); round++) {
      Curvature curvature = objective.linearize(values);
      IntStream.range(0, values.length).forEach(at -> curvature.addToDiagonal(at, DAMPING));
      Optional<ConjugateGradients.LinearMap> inverse =
          new Stiffness(objective.unknowns(), values, curvature).bandInverse(EXACT_STEP_WORK);
      if (inverse.isEmpty()) {
        return;
      }
      double cost = objective.evaluate(values, gradient);
      inverse.get().apply(gradient, step);
      if (Vectors.dot(gradient, step) / 4 < least) {
        return;
      }
      double[] trial = values.clone();
      Vectors.add(trial, -share / 2, step);
      minimize(trial, Effort.FAIR.limitedTo(STEPS_PER_PRECONDITIONER));
      if (objective.cost(trial) < cost) {
        System.arraycopy(trial, 0, values, 0, values.length);
      } else {
        share /= 2;
      }
    }
  }

  private boolean isNearlyExact(double[] values) {
    Misfit misfit = objective.misfit(values);
    return misfit.squares() < NEARLY_EXACT * NEARLY_EXACT * misfit.data();
  }

  /**
   * Takes a Gauss-Newton step, and returns how many passes over the pairs it took. A heavy lobe on
   * a thin hinge is a mode so soft that L-BFGS forgets it between steps, while conjugate gradients
   * do not.
   */
  private int leap(double[] values, Curvature curvature, Preconditioner preconditioner, int steps) {
    double[] gradient = new double[values.length];
    double cost = objective.evaluate(values, gradient);
    Stiffness stiffness = new Stiffness(objective.unknowns(), values, curvature);
    int[] passes = {0};
    double[] step =
        ConjugateGradients.solve(
            (input, output) -> {
              passes[0]++;
              stiffness.apply(input, output);
            },
            preconditioner,
            gradient,
            LEAP_TOLERANCE,
            steps,
            run::stopped);
    run.monitor().count(passes[0] * objective.pairCount());
    double[] trial = values.clone();
    // The curvature is half the Hessian. A turn made in a straight line stretches the lobe, which a
    // few steps undo.
    Vectors.add(trial, -0.5, step);
    follow(
        new Lbfgs(objective, preconditioner, trial, run),
        trial,
        Effort.FULL.limitedTo(STEPS_PER_PRECONDITIONER));
    if (objective.cost(trial) < cost) {
      System.arraycopy(trial, 0, values, 0, values.length);
    }
    return passes[0];
  }

  /** Steps until the gain is below the tolerance (true), or the steps are used up (false). */
  private boolean follow(Lbfgs descent, double[] values, Effort effort) {
    Misfit misfit = objective.misfit(values);
    // Logarithms shift the cost, so the squares are then tracked by its changes.
    double shift = misfit.least() > 0 ? misfit.squares() - descent.value() : 0;
    double checkpoint = descent.value();
    double[] before = effort.whenStill() > effort.tolerance() ? values.clone() : values;
    for (int step = 1; step <= effort.steps() && !run.stopped(); step++) {
      if (!descent.step()) {
        return true;
      }
      double remaining = Math.max(misfit.least(), descent.value() + shift);
      if (run.view().isPresent()) {
        run.step(
            Math.sqrt(remaining / misfit.data()), Double.NaN, Double.NaN, () -> layout(values));
      }
      if (step % WINDOW == 0) {
        boolean still =
            before != values
                && move(before, values) <= STILL * Math.sqrt(remaining / misfit.data());
        if (checkpoint - descent.value()
                <= WINDOW * (still ? effort.whenStill() : effort.tolerance()) * remaining
            || remaining <= EXACT * EXACT * misfit.data()) {
          return true;
        }
        checkpoint = descent.value();
      }
    }
    return false;
  }

  /** Returns the points' root mean square move, and brings the earlier values up to date. */
  private double move(double[] before, double[] values) {
    Vectors.add(before, -1, values);
    double squares = Lanes.dot(before, before, 0, objective.unknowns().coordinateCount());
    System.arraycopy(values, 0, before, 0, values.length);
    return Math.sqrt(squares / objective.unknowns().pointCount());
  }

  private double[] layout(double[] values) {
    Unknowns unknowns = objective.unknowns();
    return Points.resize(
        Arrays.copyOf(values, unknowns.coordinateCount()), unknowns.width(), dimension);
  }
}

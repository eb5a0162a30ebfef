package org.menger.refine.descent;

import java.util.Arrays;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.objective.Objective;

/**
 * Limited-memory BFGS with a preconditioner as its first inverse Hessian (Nocedal and Wright,
 * "Numerical Optimization", Algorithm 7.4). Steps allocate nothing.
 */
final class Lbfgs {
  /** Within Nocedal and Wright's 3 to 20; each more costs four passes over the unknowns a step. */
  private static final int HISTORY = 6;

  /** Their constant of sufficient decrease. */
  private static final double ARMIJO = 1e-4;

  /** Each at least halves the step, so after so many it is lost in rounding. */
  private static final int BACKTRACKS = 25;

  private final Objective cost;
  private final ConjugateGradients.LinearMap preconditioner;
  private final double[] points;
  private final double[] gradient;
  private final double[] direction;
  private final double[] work;
  private final double[][] moves = new double[HISTORY][];
  private final double[][] gradientChanges = new double[HISTORY][];

  /**
   * The preconditioner's images of the gradient and of its changes, so that it is applied once a
   * step.
   */
  private final double[] image;

  private final double[][] imageChanges = new double[HISTORY][];
  private final double[] curvatures = new double[HISTORY];
  private final double[] shares = new double[HISTORY];
  private int stored;
  private int newest = -1;

  /** The preconditioner's multiple that best matched the last step's curvature. */
  private double scale = 0.5;

  private double value;

  /** Starts at the given points, which each step overwrites with better ones. */
  Lbfgs(Objective cost, ConjugateGradients.LinearMap preconditioner, double[] points) {
    this.cost = cost;
    this.preconditioner = preconditioner;
    this.points = points;
    gradient = new double[points.length];
    direction = new double[points.length];
    work = new double[points.length];
    Arrays.setAll(moves, slot -> new double[points.length]);
    Arrays.setAll(gradientChanges, slot -> new double[points.length]);
    Arrays.setAll(imageChanges, slot -> new double[points.length]);
    image = new double[points.length];
    value = cost.evaluate(points, gradient);
    preconditioner.apply(gradient, image);
  }

  /** Returns the cost at the current points. */
  double value() {
    return value;
  }

  /** Takes one step, or returns false if none lowers the cost. */
  boolean step() {
    if (search()) {
      return true;
    }
    boolean hadHistory = stored > 0;
    stored = 0;
    return hadHistory && search();
  }

  private boolean search() {
    findDirection();
    double slope = -Vectors.dot(gradient, direction);
    int slot = (newest + 1) % HISTORY;
    stored = Math.min(stored, HISTORY - 1);
    double[] trialGradient = gradientChanges[slot];
    double length = 1;
    for (int attempt = 0; attempt < BACKTRACKS && -slope * length > Math.ulp(value); attempt++) {
      Vectors.combine(work, points, -length, direction);
      double trial = cost.evaluate(work, trialGradient);
      if (trial <= value + ARMIJO * length * slope) {
        value = trial;
        accept(slot);
        return true;
      }
      double parabola = -slope * length / (2 * (trial - value - slope * length));
      length *= parabola > 0.1 ? Math.min(parabola, 0.5) : 0.1;
    }
    return false;
  }

  /** Moves to the trial points in the work array, whose gradient is in the slot. */
  private void accept(int slot) {
    double[] move = moves[slot];
    double[] change = gradientChanges[slot];
    Vectors.combine(move, work, -1, points);
    System.arraycopy(work, 0, points, 0, points.length);
    System.arraycopy(change, 0, work, 0, points.length);
    Vectors.add(change, -1, gradient);
    System.arraycopy(work, 0, gradient, 0, points.length);
    curvatures[slot] = Vectors.dot(move, change);
    preconditioner.apply(gradient, work);
    Vectors.combine(imageChanges[slot], work, -1, image);
    System.arraycopy(work, 0, image, 0, points.length);
    double response = Vectors.dot(change, imageChanges[slot]);
    if (curvatures[slot] > 0 && response > 0) {
      scale = curvatures[slot] / response;
      newest = slot;
      stored++;
    } else {
      // The cost curves downwards along this step, so longer ones are safe.
      stored = 0;
      scale *= 2;
    }
  }

  /** The two-loop recursion. It gives the uphill direction. */
  private void findDirection() {
    System.arraycopy(gradient, 0, work, 0, work.length);
    System.arraycopy(image, 0, direction, 0, work.length);
    for (int age = 0; age < stored; age++) {
      int slot = Math.floorMod(newest - age, HISTORY);
      shares[slot] = Vectors.dot(moves[slot], work) / curvatures[slot];
      Vectors.add(work, -shares[slot], gradientChanges[slot]);
      Vectors.add(direction, -shares[slot], imageChanges[slot]);
    }
    Vectors.scale(direction, scale);
    for (int age = stored - 1; age >= 0; age--) {
      int slot = Math.floorMod(newest - age, HISTORY);
      Vectors.add(
          direction,
          shares[slot] - Vectors.dot(gradientChanges[slot], direction) / curvatures[slot],
          moves[slot]);
    }
  }
}

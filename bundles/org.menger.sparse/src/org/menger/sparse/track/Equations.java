package org.menger.sparse.track;

import java.util.Arrays;
import java.util.List;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.linear.Lanes;
import org.menger.core.internal.linear.Skyline;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Memory;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.runtime.Workers;
import org.menger.refine.model.Layout;

/**
 * Descends on all rows of a spline by Levenberg and Marquardt's steps, and keeps the factor of the
 * last.
 */
final class Equations {
  /**
   * A step of a knot costs at first as if it were known to a third of a typical distance, and in
   * the end to ten of them.
   */
  private static final double FIRST_DAMPING = 10;

  private static final double LEAST_DAMPING = 0.01;

  /** For error bars, all knots together are known to a hundred typical distances. */
  private static final double RIDGE = 1e-4;

  /** Where steps still fail under this damping, the course is at a corner of the cost. */
  private static final double MOST_DAMPING = 1e8;

  private static final double ROUNDING = 1e-12;
  private static final double LEAST_PIVOT = 1e-14;
  private static final int HALVINGS = 4;
  private static final int MOST_STEPS = 40;
  private static final double NEGLIGIBLE = 1e-4;

  private final Spline spline;
  private final List<Rows> kinds;
  private final Workers workers;
  private final Skyline matrix;
  private final Skyline covariance;
  private double damping = FIRST_DAMPING;
  private boolean moved;

  /** A layout that is no longer needed, for the next trial to overwrite. */
  private Layout spare;

  Equations(Spline spline, List<Rows> kinds, Course any, Workers workers) {
    this.workers = workers;
    this.spline = spline;
    this.kinds = kinds;
    int[] envelope = spline.envelope();
    kinds.forEach(
        kind -> kind.linearize(any, (slopes, shortfall, precision) -> slopes.widen(envelope)));
    if (2 * Double.BYTES * Skyline.entryCount(envelope)
        > Math.min(Memory.HEAP, (long) Double.BYTES * Integer.MAX_VALUE)) {
      throw new InvalidInputException(
          "This log ties too many unknowns to each other to be smoothed in the memory there is. Smooth a part of it.");
    }
    matrix = new Skyline(envelope);
    covariance = matrix.leading(spline.bandSize());
    spare = spline.given();
  }

  /** Returns the cost near each knot, and last that of the parameters. */
  double[] costs(Course course) {
    double[] costs = new double[spline.knots().count() + 1];
    kinds.forEach(kind -> kind.addCosts(course, costs));
    return costs;
  }

  Workers workers() {
    return workers;
  }

  double cost(Course course) {
    return Vectors.sum(costs(course));
  }

  /**
   * Takes one step, in place, and returns what it gained. One that fails and is worth another try
   * counts as a great gain.
   *
   * @param whole whether the border moves too
   */
  double step(Course course, boolean whole) {
    double[] forces = new double[spline.size()];
    double[] known = new double[1];
    workers.forEach(
        2,
        task -> {
          if (task == 0) {
            factor(course, damping, whole, forces);
          } else {
            known[0] = cost(course);
          }
        });
    double[] step = whole ? forces : Arrays.copyOf(forces, spline.bandSize());
    matrix.solve(step);
    moved = true;
    double before = known[0];
    Course trial = new Course(course.unknowns().clone(), spare);
    for (int halving = 0; halving <= HALVINGS; halving++) {
      Lanes.combine(
          trial.unknowns(), course.unknowns(), Math.pow(0.5, halving), step, 0, step.length);
      spline.place(trial.unknowns(), spare);
      double gain = before - cost(trial);
      if (gain >= -ROUNDING * Math.abs(before)) {
        damping = Math.max(LEAST_DAMPING, damping * (halving == 0 ? 0.25 : 2 << halving));
        System.arraycopy(trial.unknowns(), 0, course.unknowns(), 0, step.length);
        System.arraycopy(spare.points(), 0, course.layout().points(), 0, spare.points().length);
        System.arraycopy(
            spare.parameters(), 0, course.layout().parameters(), 0, spare.parameters().length);
        return gain;
      }
    }
    damping = Math.max(FIRST_DAMPING, 100 * damping);
    return damping > MOST_DAMPING ? 0 : Double.POSITIVE_INFINITY;
  }

  /** Takes steps until they gain next to nothing, and returns whether they came to that. */
  boolean descend(Course course, boolean whole, Run run) {
    damping = FIRST_DAMPING;
    for (int round = 0; round < MOST_STEPS && !run.stopped(); round++) {
      if (step(course, whole) < negligible()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the gain of a step that moves the unknowns by some hundredths of their error bars. */
  double negligible() {
    return NEGLIGIBLE * (spline.size() + 100);
  }

  /**
   * Factors the equations without damping, for the error bars, and returns whether a further step
   * would gain next to nothing.
   */
  boolean settle(Course course) {
    double[] forces = new double[spline.size()];
    factor(course, RIDGE / spline.knots().count(), true, forces);
    moved = false;
    double[] step = forces.clone();
    matrix.solve(step);
    return Vectors.dot(forces, step) < negligible();
  }

  /** Returns whether a step has been taken since then, on any course. */
  boolean hasMoved() {
    return moved;
  }

  /** Factors the equations, and adds the direction of steepest descent to some forces. */
  private void factor(Course course, double hold, boolean whole, double[] forces) {
    matrix.clear();
    for (Rows kind : kinds) {
      kind.linearize(
          course,
          (slopes, shortfall, precision) -> {
            matrix.addSquare(slopes, precision);
            slopes.addTo(forces, precision * shortfall);
          });
    }
    Knots knots = spline.knots();
    for (int knot = 0, trail = 0; knot < knots.count(); knot++) {
      boolean moving = knot < knots.movingCount();
      trail += moving && knot == knots.start(trail + 1) ? 1 : 0;
      for (int axis = 0; axis < spline.dimension(); axis++) {
        int column = spline.column(knot, axis);
        if (column >= 0) {
          matrix.addToDiagonal(column, hold);
          matrix.addToDiagonal(
              moving ? column + 1 : column, moving ? hold * Math.pow(knots.round(trail), 2) : 0);
        }
      }
    }
    matrix.factor(whole ? spline.size() : spline.bandSize(), Double.MIN_NORMAL, LEAST_PIVOT);
  }

  /**
   * Returns the band's covariance while the border is held, as of the last factor. The next call
   * overwrites it.
   */
  Skyline covariance() {
    matrix.invert(covariance);
    return covariance;
  }

  /** Returns the variance of each unknown of the border. */
  double[] borderVariances() {
    double[] variances = new double[spline.size() - spline.bandSize()];
    for (int column = spline.bandSize(); column < spline.size(); column++) {
      double[] mode = matrix.mode(column, spline.bandSize());
      Lanes.addProducts(variances, mode, mode, mode.length);
    }
    return variances;
  }

  /**
   * Returns one of the moves of all unknowns whose outer products sum to what the border's freedom
   * adds to the covariance.
   */
  double[] borderMode(int index) {
    return matrix.mode(spline.bandSize() + index, 0);
  }
}

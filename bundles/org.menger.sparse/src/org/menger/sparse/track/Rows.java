package org.menger.sparse.track;

import org.menger.core.internal.linear.SparseVector;

/**
 * One kind of measurement of a course, or of belief about it. Costs are twice the negative log
 * likelihood.
 */
interface Rows {
  /** Takes rows that have been linearized. */
  @FunctionalInterface
  interface Taker {
    /**
     * Takes a row's derivatives, by how much it falls short, and the reciprocal of its variance.
     */
    void take(SparseVector slopes, double shortfall, double precision);
  }

  /** Adds the cost of each row to that of a knot near it. */
  void addCosts(Course course, double[] byKnot);

  /** Hands on each row. Which unknowns it has does not depend on the course. */
  void linearize(Course course, Taker taker);
}

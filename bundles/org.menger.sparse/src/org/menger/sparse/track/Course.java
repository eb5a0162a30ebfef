package org.menger.sparse.track;

import org.menger.refine.model.Layout;

/**
 * A value for every unknown of a {@link Spline}.
 *
 * @param unknowns the values
 * @param layout the points and the parameters that follow from them
 */
record Course(double[] unknowns, Layout layout) {
  static Course of(Spline spline, double[] unknowns) {
    return new Course(unknowns, spline.place(unknowns, spline.given()));
  }
}

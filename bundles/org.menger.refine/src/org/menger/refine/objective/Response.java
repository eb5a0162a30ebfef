package org.menger.refine.objective;

/**
 * How measurements follow from lengths and from parameters that are fitted with them, where they
 * are not the lengths themselves. Each call covers a run of pairs, whose first is given by its
 * index. The parameters are the entries of the vector of unknowns after the coordinates.
 */
public interface Response {
  /** Sets the measurement that each length would give. */
  void predict(double[] values, int from, int count, double[] lengths, double[] predicted);

  /**
   * Turns the derivatives by the predictions into those by the lengths, in place, and adds those by
   * the parameters to a gradient that begins with the first parameter.
   */
  void pullBack(
      double[] values, int from, int count, double[] lengths, double[] slopes, double[] gradient);

  /** Returns all pairs as springs, given their stiffness against a change of the prediction. */
  Curvature.Springs springs(double[] values, double[] lengths, double[] stiffness);

  /** Returns for all pairs the length that would give the measurement; the reverse of predict. */
  double[] corrected(double[] values);
}

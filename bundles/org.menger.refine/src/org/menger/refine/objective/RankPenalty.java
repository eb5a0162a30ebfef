package org.menger.refine.objective;

/**
 * The squares of the coordinates beyond the wanted dimension: the paper's rank penalty (44), with
 * the axes held still.
 *
 * @param unknowns the layout's shape
 * @param dimension the number of leading axes that go free
 * @param strength the factor on the squares
 */
public record RankPenalty(Unknowns unknowns, int dimension, double strength) implements Term {
  @Override
  public double evaluate(double[] values, double[] gradient) {
    double sum = 0;
    for (int axis = dimension; axis < unknowns.width(); axis++) {
      for (int at = axis; at < unknowns.coordinateCount(); at += unknowns.width()) {
        sum += values[at] * values[at];
        gradient[at] += 2 * strength * values[at];
      }
    }
    return strength * sum;
  }

  @Override
  public void linearize(double[] values, Curvature into) {
    for (int axis = dimension; axis < unknowns.width(); axis++) {
      for (int at = axis; at < unknowns.coordinateCount(); at += unknowns.width()) {
        into.addToDiagonal(at, strength);
      }
    }
  }
}

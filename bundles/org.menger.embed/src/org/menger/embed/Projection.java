package org.menger.embed;

import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.Vectors;

/**
 * The projection Π(X) = M₊ + X - M of X = T + Diag(y) onto the cone, where M = J X J (57). With M₊
 * limited to its r largest eigenvalues it is the projection onto the cone's rank-r part
 * (Proposition 3.3).
 *
 * @param multipliers the dual variables y
 * @param spectrum the known eigenpairs of M
 * @param rank how many of them make up M₊
 * @param value ½‖Π(X)‖², which is the dual function θ(y) of (32) and (55) up to a constant
 * @param gradient the diagonal of Π(X), which is the gradient of θ
 */
record Projection(
    double[] multipliers, Eigenpairs spectrum, int rank, double value, double[] gradient) {
  /** Projects, given the leading eigenpairs of M. */
  static Projection of(
      Target target, double[] unit, double[] multipliers, Eigenpairs spectrum, int rankLimit) {
    double[] timesUnit = Vectors.times(multipliers, unit);
    Vectors.add(timesUnit, 1, target.timesUnit());
    double alongUnit = Vectors.dot(timesUnit, unit);
    double value = Vectors.dot(timesUnit, timesUnit) - alongUnit * alongUnit / 2;
    Vectors.combine(timesUnit, timesUnit, -alongUnit / 2, unit);
    double[] gradient = Vectors.scaled(Vectors.times(unit, timesUnit), 2);
    int rank = Math.min(rankLimit, spectrum.countAbove(0));
    for (int index = 0; index < rank; index++) {
      double[] vector = spectrum.vector(index);
      Vectors.add(gradient, spectrum.values()[index], Vectors.times(vector, vector));
      value += spectrum.values()[index] * spectrum.values()[index] / 2;
    }
    return new Projection(multipliers, spectrum, rank, value, gradient);
  }

  /** Returns the eigenpairs of M₊. */
  Eigenpairs positivePart() {
    return spectrum.leading(rank);
  }

  /** Returns ‖∇θ‖, which is 0 at the answer. */
  double error() {
    return Vectors.norm(gradient);
  }
}

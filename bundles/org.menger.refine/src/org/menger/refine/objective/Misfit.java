package org.menger.refine.objective;

/**
 * How far some measurements are from being met, in the scale of an objective.
 *
 * @param squares the sum of the weighted squared residuals
 * @param data the same sum for the measured values themselves
 * @param least 0 if the cost is those squares. If it has logarithms too, it cannot show how small
 *     they have become, and they are taken to stay above this
 */
public record Misfit(double squares, double data, double least) {
  /** That of no measurements. */
  static final Misfit NONE = new Misfit(0, 0, 0);

  Misfit plus(Misfit other) {
    return new Misfit(squares + other.squares, data + other.data, least + other.least);
  }
}

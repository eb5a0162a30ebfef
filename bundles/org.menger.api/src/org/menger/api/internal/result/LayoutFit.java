package org.menger.api.internal.result;

import java.util.OptionalDouble;
import org.menger.api.Fit;
import org.menger.core.Coordinates;
import org.menger.core.Problem;

/**
 * The figures of a layout.
 *
 * @param stress see {@link Fit#stress}
 * @param objective see {@link Fit#objective}
 * @param rmsResidual see {@link Fit#rmsResidual}
 * @param largestResidual see {@link Fit#largestResidual}
 * @param certified see {@link Fit#certified}
 */
public record LayoutFit(
    double stress, double objective, double rmsResidual, double largestResidual, boolean certified)
    implements Fit {
  /** The objective meets the bound if it is within this share of it. */
  private static final double GAP = 1e-6;

  /** Or if the gap is within this share of Σ (H d²)², which covers exact data. */
  private static final double ROUNDING = 1e-18;

  /** Measures a layout against a problem. */
  public static LayoutFit of(Problem problem, Coordinates coordinates, OptionalDouble lowerBound) {
    double squares = 0;
    double data = 0;
    double objective = 0;
    double objectiveAtZero = 0;
    double largest = 0;
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      double length = coordinates.distance(problem.first(pair), problem.second(pair));
      double measured = Math.max(problem.lower(pair), Math.min(problem.upper(pair), length));
      double error = length - measured;
      squares += error * error;
      data += measured * measured;
      objective += Math.pow(problem.weight(pair) * error * (length + measured), 2);
      objectiveAtZero += Math.pow(problem.weight(pair) * measured * measured, 2);
      largest = Math.max(largest, Math.abs(error));
    }
    boolean certified =
        lowerBound.isPresent()
            && objective - lowerBound.getAsDouble() <= GAP * objective + ROUNDING * objectiveAtZero;
    double stress = data > 0 ? Math.sqrt(squares / data) : Math.signum(squares);
    return new LayoutFit(
        stress,
        objective,
        Math.sqrt(squares / Math.max(1, problem.pairCount())),
        largest,
        certified);
  }
}

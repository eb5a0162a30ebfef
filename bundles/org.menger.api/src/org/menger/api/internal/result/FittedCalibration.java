package org.menger.api.internal.result;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.api.Calibration;
import org.menger.core.Problem;

/**
 * A calibration in the user's units. See {@link Calibration} for its parts.
 *
 * @param pointOffsets the offset of each point's device, or nothing if there are none
 * @param lengths the length that each pair's plain value is worth, where single points have
 *     parameters of their own; else nothing
 */
public record FittedCalibration(
    Optional<Parameter> offset,
    Optional<Parameter> scale,
    Map<String, Parameter> deviceOffsets,
    OptionalDouble deviceSpread,
    double[] pointOffsets,
    Optional<Parameter> pathLossExponent,
    Optional<Parameter> referenceStrength,
    double[] lengths)
    implements Calibration {
  /** That of measurements which are taken as they are. */
  public static final FittedCalibration NONE =
      new FittedCalibration(
          Optional.empty(),
          Optional.empty(),
          Map.of(),
          OptionalDouble.empty(),
          new double[0],
          Optional.empty(),
          Optional.empty(),
          new double[0]);

  /** Returns whether anything was fitted. */
  public boolean isPresent() {
    return offset.isPresent()
        || scale.isPresent()
        || pathLossExponent.isPresent()
        || pointOffsets.length > 0;
  }

  @Override
  public double predicted(int first, int second, double length) {
    return first == second
        ? 0
        : factor() * length + (pathLossExponent.isPresent() ? 0 : offset(first, second));
  }

  /** Returns the allowed length of a pair that is nearest to a given one, after calibration. */
  double nearestAllowed(Problem problem, int pair, double length) {
    if (lengths.length > 0 && problem.upper(pair) <= problem.lower(pair)) {
      return Math.max(0, lengths[pair]);
    }
    if (pathLossExponent.isPresent()) {
      double decibels =
          -20 * Math.log10(problem.lower(pair)) - offset(problem.first(pair), problem.second(pair));
      return Math.pow(
          10,
          (referenceStrength.orElseThrow().value() - decibels)
              / (10 * pathLossExponent.get().value()));
    }
    if (!isPresent()) {
      return Math.max(problem.lower(pair), Math.min(problem.upper(pair), length));
    }
    double offset = offset(problem.first(pair), problem.second(pair));
    double lower =
        problem.lower(pair) == 0 && problem.upper(pair) > 0
            ? 0
            : (problem.lower(pair) - offset) / factor();
    return Math.max(
        0, Math.min((problem.upper(pair) - offset) / factor(), Math.max(lower, length)));
  }

  private double factor() {
    return scale.isPresent() ? scale.get().value() : 1;
  }

  private double offset(int first, int second) {
    return (offset.isPresent() ? offset.get().value() : 0)
        + (pointOffsets.length > 0 ? pointOffsets[first] + pointOffsets[second] : 0);
  }
}

package org.menger.api.internal.examine;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.menger.api.Calibration;
import org.menger.api.Calibration.Parameter;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.PairFit;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.api.internal.part.Kind;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.model.Role;
import org.menger.text.TextFormat;

/** States what was fitted besides the positions, and what the data could not tell. */
final class CalibrationCheck implements Check {
  /**
   * A parameter is undetermined if the data leaves it more than this share of its prior's width.
   */
  private static final double UNDETERMINED = 0.5;

  @Override
  public void apply(Result result, Examination examination, Consumer<Finding> found) {
    if (result.options().nlos()) {
      found.accept(blocked(result));
    }
    result
        .calibration()
        .ifPresent(
            calibration ->
                describe(
                    result, calibration, examination.parts().get(0).mapped().lengthUnit(), found));
  }

  private static void describe(
      Result result, Calibration calibration, double typical, Consumer<Finding> found) {
    double scale = calibration.scale().map(Parameter::value).orElse(1.0);
    String unit = Lengths.unit(result.problem());
    calibration
        .offset()
        .map(
            offset ->
                finding(
                        result,
                        "The offset of every range",
                        offset,
                        unit,
                        Role.OFFSET.prior() * typical * scale)
                    .with(Quantity.LENGTH, offset.value()))
        .ifPresent(found);
    calibration
        .scale()
        .map(
            factor ->
                finding(result, "The factor on every range", factor, "", Role.SCALE.prior() * scale)
                    .with(Quantity.FACTOR, scale))
        .ifPresent(found);
    calibration
        .pathLossExponent()
        .map(
            exponent ->
                finding(
                    result,
                    "The path-loss exponent",
                    exponent,
                    ", and the strength at a length of 1"
                        + unit
                        + " as "
                        + text(calibration.referenceStrength().orElseThrow())
                        + " dB",
                    Role.SLOPE.prior() * Kind.USUAL_EXPONENT))
        .ifPresent(found);
    calibration.deviceOffsets().entrySet().stream()
        .max(Comparator.comparingDouble(entry -> Math.abs(entry.getValue().value())))
        .map(
            most ->
                devices(
                    result, calibration, most, result.problem().isSignalStrength() ? " dB" : unit))
        .ifPresent(found);
  }

  private static Finding devices(
      Result result, Calibration calibration, Map.Entry<String, Parameter> most, String unit) {
    if (calibration.deviceSpread().isEmpty()) {
      double median =
          Statistics.median(
              calibration.deviceOffsets().values().stream()
                  .mapToDouble(Parameter::value)
                  .toArray());
      return Finding.of(
              FindingKind.CALIBRATED,
              Severity.NOTE,
              "The median delay is "
                  + Lengths.text(result, median)
                  + ", and the longest "
                  + Lengths.text(result, most.getValue().value())
                  + ", at "
                  + most.getKey()
                  + ".")
          .with(Quantity.LENGTH, median);
    }
    double spread = calibration.deviceSpread().getAsDouble();
    return Finding.of(
            FindingKind.CALIBRATED,
            Severity.NOTE,
            spread == 0
                ? "The data shows no offsets of single devices, so none were fitted."
                : "The devices' own offsets have a deviation of "
                    + TextFormat.figure(spread)
                    + unit
                    + "; the largest is "
                    + text(most.getValue())
                    + unit
                    + ", at "
                    + most.getKey()
                    + ".")
        .with(Quantity.LENGTH, spread);
  }

  private static Finding finding(
      Result result, String name, Parameter parameter, String ending, double prior) {
    if (result.noiseSize().isEmpty() || parameter.error() > UNDETERMINED * prior) {
      return Finding.of(
              FindingKind.CALIBRATION_UNDETERMINED,
              Severity.CRITICAL,
              name
                  + " cannot be told from the positions in this data; it was taken as "
                  + TextFormat.figure(parameter.value())
                  + ending
                  + ".")
          .withRemedy("Measure to more anchors, from more sides.");
    }
    return Finding.of(
        FindingKind.CALIBRATED,
        Severity.NOTE,
        name + " was fitted as " + text(parameter) + ending + ".");
  }

  private static String text(Parameter parameter) {
    return TextFormat.figure(
            parameter.value(),
            TextFormat.digitsToTellApart(parameter.value(), parameter.value() + parameter.error())
                - 1)
        + " ± "
        + TextFormat.figure(parameter.error(), 2);
  }

  private static Finding blocked(Result result) {
    List<PairFit> blocked =
        result.outliers().stream().filter(pair -> pair.measured() > pair.fitted()).toList();
    return Finding.of(
            FindingKind.BLOCKED_PATHS,
            Severity.NOTE,
            blocked.isEmpty()
                ? "No path seems to be blocked."
                : TextFormat.whole(blocked.size())
                    + " of "
                    + TextFormat.count(result.problem().pairCount(), "range")
                    + " were distrusted as too long: "
                    + TextFormat.list(
                        blocked.stream().map(pair -> pair.first() + " - " + pair.second()).toList())
                    + ".")
        .with(Quantity.COUNT, blocked.size());
  }
}

package org.menger.study.live;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.menger.api.Motion;
import org.menger.api.TrackerModel;
import org.menger.core.InvalidInputException;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.study.json.Json;

/** Reads what a tracker needs from the JSON report of a solve. */
public final class SavedCalibration {
  private SavedCalibration() {}

  /** Returns the model in a report. Without smoothing it has only the offsets and the scale. */
  public static TrackerModel read(Path file) {
    Source source = Source.of(file);
    String text =
        source.read(
            ReadOptions.defaults(),
            open -> new String(open.stream().readAllBytes(), StandardCharsets.UTF_8));
    try {
      Json report = Json.parse(text);
      report.child("noise");
      return model(report.optional("calibration").orElse(Json.object()), report.optional("motion"));
    } catch (InvalidInputException refusal) {
      throw source.error(refusal.getMessage());
    } catch (RuntimeException foreign) {
      throw source.error(
          "This is not the JSON report of a solve. Write one with menger solve --smooth --report FILE.");
    }
  }

  private static TrackerModel model(Json fitted, Optional<Json> motion) {
    Function<String, Optional<Double>> value =
        name -> fitted.optional(name).map(own -> own.number("value"));
    Optional<Double> exponent = value.apply("pathLossExponent");
    Json devices = fitted.optional("deviceOffsets").orElse(Json.object());
    return new TrackerModel(
        exponent.isPresent(),
        exponent.map(power -> 10 * power).or(() -> value.apply("scale")).orElse(1.0),
        value.apply("referenceStrength").or(() -> value.apply("offset")).orElse(0.0),
        devices.members().keySet().stream()
            .collect(Collectors.toMap(name -> name, name -> devices.child(name).number("value"))),
        motion.map(own -> errors(own.child("errors"))),
        motion.map(own -> own.number("acceleration")).orElse(Double.NaN),
        motion.map(own -> own.number("verticalAcceleration")).orElse(Double.NaN));
  }

  private static Motion.Errors errors(Json json) {
    Function<String, Motion.Width> width =
        name ->
            new Motion.Width(json.child(name).number("size"), json.child(name).number("growth"));
    return new Motion.Errors(
        width.apply("open"),
        width.apply("blocked"),
        json.number("blockedShare"),
        json.number("length"),
        json.number("correlation"));
  }
}

package org.menger.api;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.menger.analysis.live.Noise;
import org.menger.core.InvalidInputException;

/**
 * What a {@link Tracker} takes from an earlier solve. A range is scale × ℓ + offset + the offsets
 * of both devices, and a signal's strength is offset − scale × log₁₀ ℓ + the offsets of both
 * devices.
 *
 * @param signals whether it is a model of signal strengths
 * @param errors how the readings err; if empty, the tracker learns that
 * @param acceleration as {@link Motion#acceleration}; if NaN, the tracker learns it
 * @param verticalAcceleration the same for the height; unless it is positive, the other figure
 *     serves
 */
public record TrackerModel(
    boolean signals,
    double scale,
    double offset,
    Map<String, Double> deviceOffsets,
    Optional<Motion.Errors> errors,
    double acceleration,
    double verticalAcceleration) {
  /** Takes the ranges as they come, and learns their noise and the motion. */
  public static final TrackerModel UNCALIBRATED =
      new TrackerModel(false, 1, 0, Map.of(), Optional.empty(), Double.NaN, Double.NaN);

  /** Copies the offsets, and refuses figures that no solve gives. */
  public TrackerModel {
    deviceOffsets = Map.copyOf(deviceOffsets);
    double sum =
        offset + scale + deviceOffsets.values().stream().mapToDouble(Double::doubleValue).sum();
    boolean sized =
        errors.stream()
            .allMatch(
                own ->
                    own.open().size() > 0
                        && (own.blockedShare() == 0
                            || own.blocked().size() > 0
                                && own.blockedShare() > 0
                                && own.blockedShare() <= 1)
                        && own.length() > 0);
    if (!(scale > 0) || !Double.isFinite(sum) || !sized || acceleration <= 0) {
      throw new InvalidInputException(
          "A calibration needs finite offsets, and a positive scale, noise and acceleration.");
    }
  }

  /** Returns what a solve has learned. One that smoothed its tracks gives the most. */
  public static TrackerModel of(Result result) {
    Optional<Calibration> fitted = result.calibration();
    Optional<Double> exponent =
        fitted.flatMap(Calibration::pathLossExponent).map(Calibration.Parameter::value);
    Optional<Motion> motion = result.motion();
    Map<String, Double> offsets = new HashMap<>();
    fitted.ifPresent(
        own -> own.deviceOffsets().forEach((name, value) -> offsets.put(name, value.value())));
    return new TrackerModel(
        exponent.isPresent(),
        exponent
            .map(power -> 10 * power)
            .orElse(
                fitted.flatMap(Calibration::scale).map(Calibration.Parameter::value).orElse(1.0)),
        fitted
            .flatMap(own -> own.referenceStrength().or(own::offset))
            .map(Calibration.Parameter::value)
            .orElse(0.0),
        offsets,
        motion.map(Motion::errors),
        motion.map(Motion::acceleration).orElse(Double.NaN),
        motion.map(Motion::verticalAcceleration).orElse(Double.NaN));
  }

  /** Returns by how much a value changes with a length, or with its logarithm for a signal. */
  double slope() {
    return signals ? -scale / Math.log(10) : scale;
  }

  double offsetOf(String device) {
    return deviceOffsets.getOrDefault(device, 0.0);
  }

  /** Returns the noise of calibrated values. */
  Optional<Noise> noise() {
    Function<Motion.Width, Noise.Width> width =
        own -> new Noise.Width(own.size() / Math.abs(slope()), own.growth());
    return errors.map(
        own ->
            new Noise(
                width.apply(own.open()),
                width.apply(own.blocked()),
                own.blockedShare(),
                own.length(),
                acceleration,
                verticalAcceleration > 0 ? verticalAcceleration : acceleration));
  }
}

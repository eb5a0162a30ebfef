package org.menger.api;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What was fitted besides the positions. A range d between two points at a length ℓ is scale × ℓ +
 * offset + the offsets of both devices; a signal's strength is reference - 10 × exponent × log₁₀ ℓ
 * + the offsets of both devices, which are then in decibels. Later releases may add methods, so do
 * not implement this interface.
 */
public interface Calibration {
  /**
   * A fitted value.
   *
   * @param value the estimate
   * @param error its standard deviation; NaN for a delay, which has none
   */
  record Parameter(double value, double error) {}

  /** Returns the offset that all ranges share, if one was fitted. */
  Optional<Parameter> offset();

  /** Returns the factor on all ranges, if one was fitted. */
  Optional<Parameter> scale();

  /**
   * Returns each device's own offset or delay, if those were fitted, by its label or the name of
   * its track.
   */
  Map<String, Parameter> deviceOffsets();

  /**
   * Returns the deviation among the devices' offsets, as the data shows it. It is 0 if none shows.
   */
  OptionalDouble deviceSpread();

  /** Returns the path-loss exponent, for signal strengths. */
  Optional<Parameter> pathLossExponent();

  /** Returns the strength at a length of 1, in decibels, for signal strengths. */
  Optional<Parameter> referenceStrength();

  /**
   * Returns the range that would be measured between two points at a length. Signals give that
   * length.
   */
  double predicted(int first, int second, double length);
}

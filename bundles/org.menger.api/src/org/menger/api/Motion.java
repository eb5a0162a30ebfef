package org.menger.api;

/**
 * What was learned in smoothing the tracks, in the input's units of length and time. Later releases
 * may add methods, so do not implement this interface.
 */
public interface Motion {
  /**
   * The width of some errors. For a reading of weight 1 over a length ℓ it is size × ((ℓ / length)²
   * + 0.01)^(growth / 2).
   *
   * @param size a length, or decibels for signal strengths
   * @param growth from 0 to 1
   */
  record Width(double size, double growth) {}

  /**
   * The law of the readings' errors. Over an open path they are normal, or Student's with four
   * degrees of freedom if gross errors or blocked paths were allowed for. With f that density over
   * its value at 0, the density of an error e is in proportion to f(e / open) if the reading is too
   * short, and else to (1 - share) f(e / open) + share f(e / blocked).
   *
   * @param open the width for an open path
   * @param blocked that for a blocked one
   * @param blockedShare that share; 0 unless blocked paths were allowed for
   * @param length the typical range
   * @param correlation about how many successive readings between two devices tell as much as one,
   *     since their errors go together
   */
  record Errors(
      Width open, Width blocked, double blockedShare, double length, double correlation) {}

  /** Returns one component of a point's velocity; NaN unless the point is on a smoothed track. */
  double velocity(int point, int axis);

  /** Returns the size of that velocity. */
  double speed(int point);

  /**
   * Returns the mean intensity of the white noise in the acceleration: by how much the variance of
   * a level component of the velocity grows in a unit of time.
   */
  double acceleration();

  /**
   * Returns the same for the height in space. Where that was not learned apart, it is the same
   * figure.
   */
  double verticalAcceleration();

  /** Returns how the readings err. */
  Errors errors();
}

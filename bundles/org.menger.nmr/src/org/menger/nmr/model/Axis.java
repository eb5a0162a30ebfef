package org.menger.nmr.model;

import java.util.Optional;

/**
 * One dimension of a spectrum.
 *
 * @param element H, C or N; or empty for a carbon or a nitrogen
 * @param window the range into which its peaks may be folded
 */
public record Axis(String element, Optional<Window> window) {
  /**
   * The recorded range of an axis, in ppm.
   *
   * @param first its upper end
   * @param mirrored whether what lies outside is reflected at its ends, and not wrapped around
   */
  public record Window(double first, double width, boolean mirrored) {}

  /** Returns whether it is one of protons. */
  public boolean isProton() {
    return element.equals("H");
  }

  /** Returns how far a position lies from the nearest place at which a shift can appear. */
  public double miss(double position, double shift) {
    if (window.isEmpty()) {
      return position - shift;
    }
    Window range = window.get();
    double period = range.mirrored() ? 2 * range.width() : range.width();
    double direct = wrapped(position - shift, period);
    double reflected = wrapped(position + shift - 2 * range.first(), period);
    return range.mirrored() && Math.abs(reflected) < Math.abs(direct) ? reflected : direct;
  }

  private static double wrapped(double value, double period) {
    return value - period * Math.rint(value / period);
  }
}

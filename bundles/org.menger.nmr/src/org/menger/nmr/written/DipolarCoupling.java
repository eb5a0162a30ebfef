package org.menger.nmr.written;

import java.util.List;
import org.menger.nmr.model.Place;

/**
 * One residual dipolar coupling as it was written.
 *
 * @param list the name of its list, all of which shares one alignment
 * @param sites its two atoms
 * @param error in hertz, or NaN
 */
public record DipolarCoupling(
    String list, List<AtomChoice> sites, double hertz, double error, double weight, Place place) {
  /** The coupling of a bond that does not tumble at all is some 50 kHz. */
  private static final double LARGEST = 1e6;

  /** Refuses numbers that cannot be meant. */
  public DipolarCoupling {
    if (!(Math.abs(hertz) <= LARGEST)) {
      throw place.error("The coupling must be a number of hertz within a million of zero.");
    }
    if (!(weight >= 0 && weight <= LARGEST)) {
      throw place.error("The weight must be from 0 to a million, not " + weight + ".");
    }
  }
}

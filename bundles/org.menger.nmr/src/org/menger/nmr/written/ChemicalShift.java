package org.menger.nmr.written;

import org.menger.nmr.model.Place;

/**
 * One chemical shift as it was written.
 *
 * @param list the name of its list, by which a spectrum may ask for it
 * @param number the number by which XEASY's peaks name its atom, or empty
 * @param nominal whether a name such as HB2 may stand for either member of its prochiral pair
 */
public record ChemicalShift(
    String list, String number, AtomChoice.Named site, double ppm, boolean nominal, Place place) {
  /** No nucleus of a biomolecule resonates farther from its reference, even beside a metal. */
  static final double LARGEST = 10_000;

  /** Refuses a value that cannot be meant. */
  public ChemicalShift {
    if (!(Math.abs(ppm) <= LARGEST)) {
      throw place.error("The chemical shift must be a number of ppm within 10,000 of zero.");
    }
  }
}

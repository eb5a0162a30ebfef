package org.menger.nmr.match;

import java.util.List;
import java.util.Set;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.model.ProchiralPair;
import org.menger.nmr.model.ProtonGroup;
import org.menger.nmr.model.Spectrum;

/**
 * All that assignment is given of a molecule.
 *
 * @param sequence what it is made of
 * @param groups its protons that have a shift, or that the user has assigned a peak to
 * @param lists its spectra
 * @param shifts the shift of each group of atoms that has one, as the first list gives it
 * @param open the prochiral pairs whose shifts are not assigned stereospecifically
 * @param completeness the share of its protons that have a shift, those that exchange aside
 */
public record Spectra(
    Sequence sequence,
    List<ProtonGroup> groups,
    List<Spectrum> lists,
    List<NamedShift> shifts,
    Set<ProchiralPair> open,
    double completeness) {
  /** A shift in ppm, under NEF's name for some atoms, of which one is given. */
  public record NamedShift(int atom, String name, double ppm) {}

  /** Returns the number of peaks. */
  public int peakCount() {
    return lists.stream().mapToInt(list -> list.peaks().size()).sum();
  }
}

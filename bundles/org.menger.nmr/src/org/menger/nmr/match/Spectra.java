package org.menger.nmr.match;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.model.ProchiralPair;
import org.menger.nmr.model.ProtonGroup;
import org.menger.nmr.model.Spectrum;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Atom;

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

  /** Returns two groups as an {@link Overrule} names them. A negative one is unknown. */
  public String pairName(Topology topology, int first, int second) {
    return IntStream.of(first, second)
        .mapToObj(
            at ->
                at < 0
                    ? Overrule.UNKNOWN
                    : Atom.named(
                            topology.atom(groups.get(at).first()).residue(),
                            groups.get(at).names().get(0))
                        .label())
        .collect(Collectors.joining("-"));
  }

  /** Returns the number of peaks. */
  public int peakCount() {
    return lists.stream().mapToInt(list -> list.peaks().size()).sum();
  }
}

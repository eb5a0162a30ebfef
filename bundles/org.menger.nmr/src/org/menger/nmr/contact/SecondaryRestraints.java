package org.menger.nmr.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.chemistry.Ramachandran;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.DihedralRestraint;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.ResidueEvidence;
import org.menger.nmr.model.Topology;

/**
 * Holds helices and strands by their backbone angles and hydrogen bonds, whether they are stated or
 * seen in some drafts.
 */
final class SecondaryRestraints {
  private static final Place PLACE = new Place("secondary structure", 0);

  /** The middles of φ and ψ and how far they may stray, in degrees. */
  private static final double[] HELIX = {-63, -42, 8};

  private static final double[] STRAND = {-118, 135, 28};

  /**
   * An amide hydrogen and an oxygen of two strands are taken to bond if the drafts have them this
   * near, in ångströms.
   */
  private static final double PAIRED = 3.2;

  /** The longest hydrogen bond, from the hydrogen to the oxygen. */
  private static final double BOND = 2.1;

  /** The CA atoms of two strands lie about 5 Å apart, and in drafts up to this. */
  private static final double SIDE_BY_SIDE = 6.5;

  private final Topology topology;
  private final List<double[]> drafts;
  private final char[] letters;
  private final List<DistanceRestraint> bonds = new ArrayList<>();
  private final List<DihedralRestraint> angles = new ArrayList<>();

  private SecondaryRestraints(ResidueEvidence evidence, List<double[]> drafts) {
    topology = evidence.base().topology();
    this.drafts = drafts;
    letters = evidence.secondary().toCharArray();
  }

  /**
   * Returns the molecule with what is stated of its secondary structure, and with what any drafts
   * agree on.
   */
  static Experiment added(ResidueEvidence evidence, List<double[]> drafts) {
    SecondaryRestraints own = new SecondaryRestraints(evidence, drafts);
    if (!drafts.isEmpty()) {
      own.infer();
      own.pairStrands();
    }
    own.seekPartners();
    Ramachandran.sites(own.topology).forEach(own::hold);
    for (int residue = 0; residue + 4 < own.letters.length; residue++) {
      if (new String(own.letters, residue + 1, 3).equals("HHH")
          && own.isJoined(residue, 4)
          && (own.letters[residue] == 'H' || own.letters[residue + 4] == 'H')) {
        own.bond(residue + 4, residue);
      }
    }
    return evidence.base().plus(own.bonds).plus(own.angles);
  }

  private boolean isJoined(int first, int count) {
    return first >= 0
        && first + count < letters.length
        && IntStream.range(first, first + count)
            .allMatch(at -> topology.neighbour(topology.find(at, "C"), "N") >= 0);
  }

  /**
   * Returns the median distance of two residues' atoms in the drafts, or infinity if one is
   * missing.
   */
  private double distance(int residue, String name, int other, String otherName) {
    int one = topology.find(residue, name);
    int two = topology.find(other, otherName);
    return one < 0 || two < 0
        ? Double.POSITIVE_INFINITY
        : Statistics.median(
            drafts.stream().mapToDouble(draft -> Points.distance(draft, 3, one, two)).toArray());
  }

  /**
   * Over four peptide bonds, a helix advances by 6.2 Å and a strand by 13. Two such turns in a row
   * make a helix.
   */
  private void infer() {
    double[] spans =
        IntStream.range(0, letters.length)
            .mapToDouble(
                at -> isJoined(at - 2, 4) ? distance(at - 2, "CA", at + 2, "CA") : Double.NaN)
            .toArray();
    for (int at = 2; at + 3 < letters.length; at++) {
      if (spans[at - 1] < 7 && spans[at] < 7 && spans[at + 1] < 7) {
        IntStream.rangeClosed(at - 2, at + 2)
            .filter(own -> letters[own] == ' ')
            .forEach(own -> letters[own] = 'H');
      }
    }
    IntPredicate isExtended = at -> spans[at] > 11.5;
    for (int at = 2; at + 2 < letters.length; at++) {
      if (isExtended.test(at) && hasExtendedNeighbour(at, isExtended)) {
        IntStream.rangeClosed(at - 1, at + 1)
            .filter(own -> letters[own] == ' ')
            .forEach(own -> letters[own] = 'E');
      }
    }
  }

  private boolean hasExtendedNeighbour(int residue, IntPredicate isExtended) {
    return IntStream.range(0, letters.length)
        .filter(isExtended)
        .anyMatch(
            other ->
                Math.abs(other - residue) > 3
                    && distance(residue, "CA", other, "CA") < SIDE_BY_SIDE);
  }

  /**
   * Even at a sheet's edge, every second residue bonds to another strand. So of each two, a
   * hydrogen must find some oxygen there, and an oxygen some hydrogen. The sum of r⁻⁶ lets each
   * choose its nearest.
   */
  private void seekPartners() {
    int[] strands = IntStream.range(0, letters.length).filter(at -> letters[at] == 'E').toArray();
    for (int first : strands) {
      for (List<String> names : List.of(List.of("H", "O"), List.of("O", "H"))) {
        List<AtomPair> pairs =
            Arrays.stream(strands)
                .filter(other -> other < first - 3 || other > first + 4)
                .boxed()
                .flatMap(
                    other ->
                        Stream.of(first, first + 1)
                            .filter(own -> own < letters.length)
                            .map(
                                own ->
                                    new AtomPair(
                                        topology.find(own, names.get(0)),
                                        topology.find(other, names.get(1)))))
                .filter(pair -> pair.atoms().allMatch(atom -> atom >= 0))
                .toList();
        if (first + 1 < letters.length
            && letters[first + 1] == 'E'
            && !pairs.isEmpty()
            && isFound(pairs)) {
          bonds.add(new DistanceRestraint(pairs, 0, BOND, 1, PLACE));
        }
      }
    }
  }

  /** Bonds each hydrogen and oxygen of the strands that are each other's nearest. */
  private void pairStrands() {
    int[] strands = IntStream.range(0, letters.length).filter(at -> letters[at] == 'E').toArray();
    List<double[]> candidates = new ArrayList<>();
    for (int donor : strands) {
      for (int acceptor : strands) {
        double gap = Math.abs(donor - acceptor) > 2 ? distance(donor, "H", acceptor, "O") : PAIRED;
        if (gap < PAIRED) {
          candidates.add(new double[] {gap, donor, acceptor});
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(candidate -> candidate[0]));
    while (!candidates.isEmpty()) {
      int donor = (int) candidates.get(0)[1];
      int acceptor = (int) candidates.get(0)[2];
      bond(donor, acceptor);
      candidates.removeIf(
          candidate -> (int) candidate[1] == donor || (int) candidate[2] == acceptor);
    }
  }

  /**
   * Returns whether at least half of any drafts have one of some pairs near. A strand that finds no
   * partner may be none.
   */
  private boolean isFound(List<AtomPair> pairs) {
    Predicate<double[]> paired =
        draft ->
            pairs.stream()
                .anyMatch(
                    pair -> Points.distance(draft, 3, pair.first(), pair.second()) < PAIRED + 1);
    return 2 * drafts.stream().filter(paired).count() >= drafts.size();
  }

  private void hold(Ramachandran.PhiPsi site) {
    char letter = letters[topology.residueOf(site.phi().third())];
    if ((letter == 'H' || letter == 'E') && !site.mirrored()) {
      double[] range = letter == 'H' ? HELIX : STRAND;
      // Glycine in a strand often lies flat, at 180°.
      double play = letter == 'E' && site.map() == Ramachandran.GLYCINE ? 70 : range[2];
      if (site.map() != Ramachandran.PROLINE) {
        angles.add(new DihedralRestraint(List.of(new Arc(site.phi(), range[0], play)), 1, PLACE));
      }
      angles.add(new DihedralRestraint(List.of(new Arc(site.psi(), range[1], play)), 1, PLACE));
    }
  }

  private void bond(int donor, int acceptor) {
    int hydrogen = topology.find(donor, "H");
    int oxygen = topology.find(acceptor, "O");
    if (hydrogen >= 0 && oxygen >= 0) {
      bonds.add(new DistanceRestraint(List.of(new AtomPair(hydrogen, oxygen)), 0, BOND, 1, PLACE));
      bonds.add(
          new DistanceRestraint(
              List.of(new AtomPair(topology.find(donor, "N"), oxygen)), 2.7, 3.1, 1, PLACE));
    }
  }
}

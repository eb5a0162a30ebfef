package org.menger.nmr.match;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.linear.Vectors;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.ProchiralPair;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.ChemicalShift;
import org.menger.pdb.Residue;

/** The chemical shifts of a molecule's atoms, from one list or from several. */
final class ShiftTable {
  /** Two shifts of a prochiral pair that differ by no more than this, in ppm, are one signal. */
  private static final double SAME = 0.004;

  /**
   * A proline's CB lies about 4.5 ppm above its CG after a trans bond and 9.6 after a cis one, each
   * give or take 1.3 (Schubert and others, 2002).
   */
  private static final double CIS_FROM = 8;

  private final AtomNames names;
  private final Topology topology;
  private final double[] shifts;
  private final int[] breadth;
  private final Place[] places;
  private final Set<ProchiralPair> open = new HashSet<>();

  ShiftTable(AtomNames names) {
    this.names = names;
    topology = names.topology;
    shifts = Vectors.filled(topology.size(), Double.NaN);
    breadth = new int[topology.size()];
    places = new Place[topology.size()];
  }

  /** The first shift of an atom counts, unless a later one names it more narrowly. */
  void add(ChemicalShift shift, List<Integer> atoms) {
    for (int atom : atoms.stream().flatMap(this::alike).distinct().toList()) {
      if (Double.isNaN(shifts[atom]) || atoms.size() < breadth[atom]) {
        shifts[atom] = shift.ppm();
        breadth[atom] = atoms.size();
        places[atom] = shift.place();
      }
      if (shift.nominal() || AtomNames.isOpen(shift.site().atom())) {
        names.pairOf(atom).ifPresent(open::add);
      }
    }
  }

  /** Returns an atom, or all three protons if it is in a methyl. */
  private Stream<Integer> alike(int atom) {
    List<Integer> siblings =
        topology.neighbours(atom).flatMap(topology::hydrogens).boxed().toList();
    return topology.isHydrogen(atom) && siblings.size() == 3 ? siblings.stream() : Stream.of(atom);
  }

  /** Returns the matching atom of the other member of an atom's pair, or the atom itself. */
  private int twin(int atom) {
    return names
        .pairOf(atom)
        .map(
            pair ->
                pair.first().contains(atom)
                    ? pair.second().get(pair.first().indexOf(atom))
                    : pair.first().get(pair.second().indexOf(atom)))
        .orElse(atom);
  }

  /** Where only one of a pair has a shift, the other may lie beneath it. */
  private List<Integer> group(int atom) {
    boolean apart = Math.abs(shifts[twin(atom)] - shifts[atom]) > SAME;
    return Stream.of(atom, apart ? atom : twin(atom))
        .flatMap(this::alike)
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns the groups of atoms that give one signal, each with its shift. */
  Map<List<Integer>, Double> groups() {
    Map<List<Integer>, Double> groups = new LinkedHashMap<>();
    IntStream.range(0, shifts.length)
        .filter(atom -> !Double.isNaN(shifts[atom]))
        .forEach(atom -> groups.putIfAbsent(group(atom), shifts[atom]));
    return groups;
  }

  /** Lists often pair the carbons of open methyls with their protons by chance, so both may do. */
  double[] carrierShifts(List<Integer> protons) {
    return protons.stream()
        .flatMapToInt(topology::neighbours)
        .flatMap(
            atom ->
                Double.isNaN(shifts[atom]) || names.pairOf(atom).filter(open::contains).isPresent()
                    ? IntStream.of(atom, twin(atom))
                    : IntStream.of(atom))
        .mapToDouble(atom -> shifts[atom])
        .filter(Double::isFinite)
        .distinct()
        .toArray();
  }

  /** Returns an atom's shift, or NaN. */
  double ppm(int atom) {
    return shifts[atom];
  }

  /** Returns where the shift of an atom that has one was written. */
  Place place(int atom) {
    return places[atom];
  }

  Set<ProchiralPair> open() {
    return open;
  }

  /**
   * Returns the share of the protons on carbon and in the backbone's amides that have a shift. The
   * ends of a chain that have none at all, such as a tag, are left out.
   */
  double completeness() {
    int[] known =
        IntStream.range(0, shifts.length)
            .filter(atom -> topology.isHydrogen(atom) && !Double.isNaN(shifts[atom]))
            .toArray();
    IntFunction<String> chain = atom -> topology.atom(atom).residue().chain();
    Map<String, Integer> first = new HashMap<>();
    Map<String, Integer> last = new HashMap<>();
    for (int atom : known) {
      first.putIfAbsent(chain.apply(atom), topology.residueOf(atom));
      last.put(chain.apply(atom), topology.residueOf(atom));
    }
    return IntStream.range(0, shifts.length)
        .filter(topology::isHydrogen)
        .filter(
            atom ->
                topology.name(atom).equals("H")
                    || topology.neighbours(atom).anyMatch(at -> topology.element(at).equals("C")))
        .filter(
            atom ->
                topology.residueOf(atom) >= first.getOrDefault(chain.apply(atom), 0)
                    && topology.residueOf(atom)
                        <= last.getOrDefault(chain.apply(atom), Integer.MAX_VALUE))
        .map(atom -> Double.isNaN(shifts[atom]) && Double.isNaN(shifts[twin(atom)]) ? 0 : 1)
        .average()
        .orElse(0);
  }

  /** Returns the prolines whose carbons show a cis bond that is not declared. */
  List<Residue> cisProlines() {
    return IntStream.range(0, topology.residues().size())
        .filter(at -> topology.residues().get(at).name().equals("PRO"))
        .filter(
            at ->
                topology.neighbour(topology.find(at, "N"), "C") >= 0
                    && topology.find(at, "CB") >= 0
                    && topology.find(at, "CG") >= 0)
        .filter(at -> shifts[topology.find(at, "CB")] - shifts[topology.find(at, "CG")] > CIS_FROM)
        .mapToObj(topology.residues()::get)
        .filter(proline -> !topology.cisPeptides().contains(proline))
        .toList();
  }

  /** Returns some protons together with those that share their signal. */
  List<Integer> signalOf(List<Integer> atoms) {
    return atoms.stream()
        .flatMap(atom -> Double.isNaN(shifts[atom]) ? alike(atom) : group(atom).stream())
        .distinct()
        .sorted()
        .toList();
  }
}

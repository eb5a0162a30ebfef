package org.menger.pdb;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.NeighbourSearch;
import org.menger.core.internal.geometry.Points;

/** Tells the water and the free ions of a structure from the molecules that they surround. */
public final class Solvent {
  /** Water's names in the archive, and in AMBER, CHARMM, Desmond, GROMACS and X-PLOR. */
  private static final Pattern WATER =
      Pattern.compile(
          "HOH|DOD|WAT|WTR|[HD]2O|HHO|OHH|OH2|SOLV?|TIP([2-5][PS]?)?|TP[3-5EF]|T[3-5][PE]"
              + "|SP[CE]|SPCE|SPF|OPC3?|OP3|FB[34]|SWM[46]|HO[45]");

  /** What follows an ion's name to give its charge, as in Na+ and ZN2. */
  private static final Pattern CHARGE = Pattern.compile("\\d?[+-]?\\d?$");

  /** An ion farther than this from every other atom, in ångströms, is bound to none. */
  private static final double BOUND_WITHIN = 3.5;

  private Solvent() {}

  /** Returns the waters. Some ligands share a name with a model of water, but they have carbon. */
  public static Set<Residue> waters(List<Atom> atoms) {
    Map<String, Boolean> byName = new HashMap<>();
    Set<Residue> waters = new HashSet<>();
    Set<Residue> organic = new HashSet<>();
    for (Atom atom : atoms) {
      if (byName.computeIfAbsent(atom.residue().name(), name -> WATER.matcher(name).matches())) {
        (atom.element().equals("C") ? organic : waters).add(atom.residue());
      }
    }
    waters.removeAll(organic);
    return waters;
  }

  /**
   * Returns the ions that are written as ATOM records, as simulations write them, and that touch no
   * atom but of water and other ions. A structure of nothing else has none.
   */
  static BitSet freeIons(Molecule molecule) {
    List<Atom> atoms = molecule.atoms();
    BitSet ions = new BitSet();
    for (int atom = 0; atom < atoms.size(); atom++) {
      ions.set(atom, !atoms.get(atom).hetero() && isIon(atoms, atom));
    }
    int count = ions.cardinality();
    if (count == 0) {
      return ions;
    }
    Set<Residue> waters = waters(atoms);
    IntPredicate solute = atom -> !ions.get(atom) && !waters.contains(atoms.get(atom).residue());
    // A search visits a point's pairs with later points, so the ions go first.
    int[] order =
        IntStream.concat(ions.stream(), IntStream.range(0, atoms.size()).filter(solute)).toArray();
    double[] positions = Points.select(molecule.positions().toArray(), 3, order);
    NeighbourSearch search = new NeighbourSearch(positions, 3, BOUND_WITHIN);
    for (int ion = 0; ion < count; ion++) {
      search.forEachPairFrom(
          ion,
          (first, second, distance) ->
              ions.set(order[first], ions.get(order[first]) && second < count));
    }
    return order.length > count ? ions : new BitSet();
  }

  /** An ion is the only atom of its residue, and gives it its name. */
  private static boolean isIon(List<Atom> atoms, int index) {
    Residue residue = atoms.get(index).residue();
    return (index == 0 || !atoms.get(index - 1).residue().equals(residue))
        && (index + 1 == atoms.size() || !atoms.get(index + 1).residue().equals(residue))
        && (residue.name().equals("ION")
            || uncharged(residue.name()).equalsIgnoreCase(uncharged(atoms.get(index).name())));
  }

  private static String uncharged(String name) {
    return CHARGE.matcher(name).replaceFirst("");
  }
}

package org.menger.pdb.chemistry;

import java.util.BitSet;
import java.util.List;
import org.biojava.nbio.structure.Element;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.NeighbourSearch;
import org.menger.pdb.Atom;

/**
 * Finds a molecule's bonds. Within a residue they are those of its definition, however far noise
 * has stretched them. Distance decides the links between residues, and the bonds of atoms that no
 * definition names.
 */
public final class CovalentBonds {
  /** How much longer than two covalent radii a bond may be, in ångströms: C-C gets 1.94. */
  private static final double SLACK = 0.4;

  private final List<Atom> atoms;
  private final BitSet defined = new BitSet();
  private final IntList ends = new IntList();

  private CovalentBonds(List<Atom> atoms) {
    this.atoms = atoms;
  }

  /** Returns the bonds, each as two atoms' indices, one after the other. */
  public static int[] of(List<Atom> atoms, double[] positions) {
    CovalentBonds bonds = new CovalentBonds(atoms);
    for (ResidueAtoms residue : ResidueAtoms.gather(atoms)) {
      residue.definition().ifPresent(definition -> bonds.addDefined(residue, definition));
    }
    new NeighbourSearch(positions, 3, Backbone.LONGEST_LINK).forEachPair(bonds::addIfBonded);
    return bonds.ends.toArray();
  }

  private void addDefined(ResidueAtoms residue, ResidueDefinition definition) {
    for (int atom : residue.indices()) {
      String name = atoms.get(atom).standardName();
      if (residue.indexOf(name) == atom && definition.element(name).isPresent()) {
        defined.set(atom);
        for (String neighbour : definition.neighbours(name)) {
          if (residue.indexOf(neighbour) > atom) {
            add(atom, residue.indexOf(neighbour));
          }
        }
      }
    }
  }

  private void addIfBonded(int first, int second, double distance) {
    Atom one = atoms.get(first);
    Atom other = atoms.get(second);
    boolean together = one.residue().equals(other.residue());
    boolean possible = together || !one.isHydrogen() && !other.isHydrogen();
    if (defined.get(first) && defined.get(second)
        ? !together && (links(one, other) || links(other, one))
        : possible && distance <= longestBond(one, other)) {
      add(first, second);
    }
  }

  /** Returns whether two atoms would join their residues into a chain, or by a disulphide. */
  private static boolean links(Atom tail, Atom head) {
    return tail.name().equals("SG") && head.name().equals("SG") || Backbone.joins(tail, head);
  }

  /** A metal gets no radius, so that its coordination is not taken for bonds. */
  static double longestBond(Atom one, Atom other) {
    return (isMetal(one) ? 0.0 : element(one).getCovalentRadius())
        + (isMetal(other) ? 0.0 : element(other).getCovalentRadius())
        + SLACK;
  }

  static boolean isMetal(Atom atom) {
    return element(atom).isMetal();
  }

  private static Element element(Atom atom) {
    try {
      return Element.valueOfIgnoreCase(atom.element());
    } catch (IllegalArgumentException unknown) {
      return Element.C;
    }
  }

  private void add(int first, int second) {
    ends.add(first);
    ends.add(second);
  }
}

package org.menger.pdb.chemistry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.menger.pdb.Atom;
import org.menger.pdb.NamedAtoms;
import org.menger.pdb.Residue;

/**
 * One residue of a list of atoms.
 *
 * @param hetero whether its first atom is a HETATM record
 * @param indices the places of its atoms in the list
 * @param byName the same by the atoms' names, without plain points
 */
record ResidueAtoms(
    Residue residue, boolean hetero, List<Integer> indices, Map<String, Integer> byName) {
  /**
   * Splits atoms into residues, taking them in the given order. A number that comes again later, as
   * in a large simulation, begins another residue.
   */
  static List<ResidueAtoms> split(List<Atom> atoms, int[] order) {
    List<ResidueAtoms> residues = new ArrayList<>();
    ResidueAtoms current = null;
    for (int index : order) {
      Atom atom = atoms.get(index);
      if (current == null || !current.residue().equals(atom.residue())) {
        current =
            new ResidueAtoms(atom.residue(), atom.hetero(), new ArrayList<>(), new HashMap<>());
        residues.add(current);
      }
      current.indices.add(index);
      if (!atom.element().equals(Atom.NO_ELEMENT)) {
        current.byName.putIfAbsent(atom.standardName(), index);
      }
    }
    return residues;
  }

  /** Splits atoms into residues, and gathers those whose atoms a list of distances scattered. */
  static List<ResidueAtoms> gather(List<Atom> atoms) {
    return split(atoms, NamedAtoms.writingOrder(atoms));
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }

  /** Returns the place in the list of the atom with a name, or -1. */
  int indexOf(String name) {
    return byName.getOrDefault(name, -1);
  }

  /** Returns whether it is a plain point written as an atom, of which chemistry says nothing. */
  boolean isStandIn() {
    return byName.isEmpty();
  }

  Optional<ResidueDefinition> definition() {
    return isStandIn() ? Optional.empty() : ResidueDefinition.of(residue().name());
  }

  /** Returns the kind of chain it can be a link of: by its definition, or else by its atoms. */
  Optional<Backbone> backbone() {
    if (definition().isPresent()) {
      return definition().orElseThrow().backbone();
    }
    if (has("CA")) {
      return Optional.of(Backbone.PEPTIDE);
    }
    return has("P") || has("C4'") ? Optional.of(Backbone.NUCLEIC) : Optional.empty();
  }
}

package org.menger.pdb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.menger.core.Coordinates;

/** Atoms and their positions in ångströms, which are labelled as {@link Atom#label} gives. */
public record Molecule(List<Atom> atoms, Coordinates positions) {
  /** Copies the list. */
  public Molecule {
    atoms = List.copyOf(atoms);
  }

  /** Labels positions after their atoms. An atom that repeats a name gets #2, #3 and so on. */
  public static Molecule of(List<Atom> atoms, double[] positions) {
    Map<String, Integer> seen = new HashMap<>();
    List<String> labels = new ArrayList<>();
    for (Atom atom : atoms) {
      int count = seen.merge(atom.label(), 1, Integer::sum);
      labels.add(count == 1 ? atom.label() : atom.label() + "#" + count);
    }
    return new Molecule(atoms, new Coordinates(labels, 3, positions));
  }

  /** Returns the atoms at the given indices. */
  public Molecule select(int[] kept) {
    return new Molecule(Arrays.stream(kept).mapToObj(atoms::get).toList(), positions.select(kept));
  }

  /** Gives plain points that were written as atoms their own labels back, if those all differ. */
  Molecule withPlainLabels() {
    List<String> names = atoms.stream().filter(Atom::isStandIn).map(Atom::name).distinct().toList();
    return names.size() < atoms.size()
        ? this
        : new Molecule(atoms, new Coordinates(names, 3, positions.toArray()));
  }

  /** Returns the names of the chains, in order. */
  public List<String> chains() {
    return atoms.stream().map(atom -> atom.residue().chain()).distinct().toList();
  }
}

package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.menger.nmr.model.ProchiralPair;
import org.menger.nmr.model.Topology;

/** Finds the groups of atoms that a spectrum cannot tell apart. */
public final class ProchiralPairs {
  private ProchiralPairs() {}

  /** Returns all pairs of a molecule. In each, the group with the lower names comes first. */
  public static List<ProchiralPair> of(Topology topology) {
    List<ProchiralPair> pairs = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int residue = 0; residue < topology.residues().size(); residue++) {
      String name =
          Template.of(topology.residues().get(residue).name()).map(Template::parent).orElse("");
      String carriers =
          switch (name) {
            case "VAL" -> "CG";
            case "LEU" -> "CD";
            case "ARG" -> "NH";
            case "PHE", "TYR", "TYS", "PTR" -> "CD CE";
            default -> "";
          };
      List<Integer> first = side(topology, residue, carriers, 1);
      List<Integer> second = side(topology, residue, carriers, 2);
      if (!first.isEmpty() && first.size() == second.size()) {
        pairs.add(new ProchiralPair(first, second));
        pairs.get(pairs.size() - 1).atoms().forEach(taken::set);
      }
    }
    for (int atom = 0; atom < topology.size(); atom++) {
      List<Integer> protons = protons(topology, atom);
      if (protons.size() == 2 && !taken.get(atom) && protons.stream().noneMatch(taken::get)) {
        pairs.add(new ProchiralPair(protons.subList(0, 1), protons.subList(1, 2)));
        protons.forEach(taken::set);
      }
    }
    return pairs;
  }

  /** Returns whether an atom carries two methyls, so that its hand is a matter of naming. */
  public static boolean hasTwinMethyls(Topology topology, int centre) {
    IntPredicate methyl =
        atom -> topology.element(atom).equals("C") && topology.heavyNeighbours(atom).count() == 1;
    return topology.heavyNeighbours(centre).filter(methyl).count() == 2;
  }

  private static List<Integer> side(Topology topology, int residue, String carriers, int branch) {
    List<Integer> atoms = new ArrayList<>();
    for (String carrier : carriers.split(" ")) {
      int atom = topology.find(residue, carrier + branch);
      if (atom >= 0) {
        atoms.add(atom);
        atoms.addAll(protons(topology, atom));
      }
    }
    return atoms;
  }

  private static List<Integer> protons(Topology topology, int atom) {
    return topology.hydrogens(atom).boxed().sorted(Comparator.comparing(topology::name)).toList();
  }
}

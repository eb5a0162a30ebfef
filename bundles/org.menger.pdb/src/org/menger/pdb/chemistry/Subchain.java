package org.menger.pdb.chemistry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.pdb.Solvent;

/**
 * One polymer, one ligand, or the water of a chain: the unit that mmCIF gives a label_asym_id.
 * Subchains of one kind and sequence are copies of one entity.
 *
 * @param sequence the names of a polymer's residues, or the one name of the others'
 * @param residues the indices of each residue's atoms
 */
public record Subchain(Kind kind, List<String> sequence, List<List<Integer>> residues) {
  /** What a subchain is. */
  public enum Kind {
    /** A protein or a nucleic acid. */
    POLYMER,
    /** A ligand or an ion; or all the plain points of a chain. */
    LIGAND,
    WATER
  }

  /** Residues with equal keys form a subchain. The serial parts those of one chain and name. */
  private record Key(Kind kind, String chain, String name, int serial) {}

  /** Divides atoms into subchains, in the order in which they begin. */
  public static List<Subchain> of(List<Atom> atoms, double[] positions) {
    List<ResidueAtoms> all = ResidueAtoms.split(atoms, IntStream.range(0, atoms.size()).toArray());
    Map<Key, List<ResidueAtoms>> groups = new LinkedHashMap<>();
    Set<Residue> waters = Solvent.waters(atoms);
    Key polymer = null;
    for (int at = 0; at < all.size(); at++) {
      ResidueAtoms current = all.get(at);
      Residue residue = current.residue();
      boolean continues = at > 0 && joined(all.get(at - 1), current, positions);
      Key key;
      if (waters.contains(residue)) {
        key = new Key(Kind.WATER, residue.chain(), residue.name(), 0);
      } else if (!current.hetero() && current.backbone().isPresent()
          || continues
          || at + 1 < all.size() && joined(current, all.get(at + 1), positions)) {
        if (polymer == null
            || !polymer.chain().equals(residue.chain())
            || !continues && restarts(all.get(at - 1).residue(), residue)) {
          polymer = new Key(Kind.POLYMER, residue.chain(), "", at);
        }
        key = polymer;
      } else {
        key = new Key(Kind.LIGAND, residue.chain(), residue.name(), current.isStandIn() ? 0 : at);
      }
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(current);
    }
    return groups.entrySet().stream().map(group -> of(group.getKey(), group.getValue())).toList();
  }

  private static Subchain of(Key key, List<ResidueAtoms> members) {
    List<String> names = members.stream().map(member -> member.residue().name()).toList();
    List<List<Integer>> atoms = members.stream().map(ResidueAtoms::indices).toList();
    return new Subchain(key.kind, key.kind == Kind.POLYMER ? names : List.of(key.name), atoms);
  }

  /**
   * Returns whether one residue continues another's chain, as a modified residue or a cap does
   * although it is a HETATM record. Where the atoms of the link are absent, their numbers decide.
   */
  private static boolean joined(ResidueAtoms before, ResidueAtoms after, double[] positions) {
    if (!before.residue().chain().equals(after.residue().chain())) {
      return false;
    }
    for (Backbone kind : Backbone.values()) {
      if (before.has(kind.tail()) && after.has(kind.head())) {
        return Points.distance(
                positions, 3, before.indexOf(kind.tail()), after.indexOf(kind.head()))
            <= Backbone.LONGEST_LINK;
      }
    }
    return isTrace(before)
        && isTrace(after)
        && Math.abs(after.residue().number() - before.residue().number()) <= 1;
  }

  /** Where chains have no names, the next one shows by counting its residues anew. */
  private static boolean restarts(Residue before, Residue after) {
    return after.chain().isEmpty() && after.number() < before.number();
  }

  /** Returns whether a residue is a link of a chain that is given by one atom. */
  private static boolean isTrace(ResidueAtoms residue) {
    return residue.indices().size() == 1
        && (residue.has("CA") || residue.has("P"))
        && residue.backbone().isPresent();
  }
}

package org.menger.pdb.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.menger.core.internal.geometry.NeighbourSearch;
import org.menger.pdb.Atom;
import org.menger.pdb.Models;

/**
 * A bond between residues that their order in a chain does not imply.
 *
 * @param first the index of one atom
 * @param second that of the other, which is higher
 * @param length its median length over the models, in ångströms
 */
public record CrossLink(int first, int second, Kind kind, double length) {
  /** A metal's ligands lie within this, in ångströms, and its next neighbours beyond 3. */
  private static final double COORDINATION = 2.8;

  /** The kinds that the archive tells apart. */
  public enum Kind {
    /** Between the sulfurs of two cysteines. */
    DISULFIDE,
    /** Any other covalent bond, such as that which closes a ring. */
    COVALENT,
    /** Between a metal and one of its ligands. */
    METAL
  }

  /** Returns the links that most models show, in the order of their atoms. */
  public static List<CrossLink> of(Models models) {
    List<Atom> atoms = models.atoms();
    int[] residues = new int[atoms.size()];
    for (int atom = 1; atom < residues.length; atom++) {
      boolean same = atoms.get(atom).residue().equals(atoms.get(atom - 1).residue());
      residues[atom] = residues[atom - 1] + (same ? 0 : 1);
    }
    Set<int[]> near = new TreeSet<>(Arrays::compare);
    for (double[] model : models.positions()) {
      NeighbourSearch search = new NeighbourSearch(model, 3, COORDINATION);
      search.forEachPair(
          (one, other, distance) -> {
            if (residues[one] != residues[other]
                && !atoms.get(one).isHydrogen()
                && !atoms.get(other).isHydrogen()) {
              near.add(new int[] {Math.min(one, other), Math.max(one, other)});
            }
          });
    }
    List<CrossLink> links = new ArrayList<>();
    for (int[] pair : near) {
      Atom one = atoms.get(pair[0]);
      Atom other = atoms.get(pair[1]);
      double length = models.medianDistance(pair[0], pair[1]);
      boolean inChain =
          residues[pair[1]] == residues[pair[0]] + 1
              && one.residue().chain().equals(other.residue().chain())
              && Backbone.joins(one, other);
      if (!inChain && !one.isStandIn()) {
        kind(one, other, length)
            .ifPresent(kind -> links.add(new CrossLink(pair[0], pair[1], kind, length)));
      }
    }
    return links;
  }

  private static Optional<Kind> kind(Atom one, Atom other, double length) {
    if (CovalentBonds.isMetal(one) || CovalentBonds.isMetal(other)) {
      boolean ligand = Stream.of(one, other).anyMatch(atom -> atom.element().matches("N|O|S|SE"));
      return Optional.of(Kind.METAL).filter(kind -> ligand && length <= COORDINATION);
    }
    boolean sulfurs = one.name().equals("SG") && other.name().equals("SG");
    return Optional.of(sulfurs ? Kind.DISULFIDE : Kind.COVALENT)
        .filter(kind -> length <= CovalentBonds.longestBond(one, other));
  }
}

package org.menger.nmr.model;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;

/**
 * All atoms of a molecule and how they are bonded, with no coordinates.
 *
 * @param atoms residue by residue in chain order, under today's wwPDB names, hydrogens included
 * @param bonds within residues, along chains, and links such as disulfides and ring closures; none
 *     to an ion
 * @param cisPeptides the residues whose nitrogen is declared to be in a cis peptide bond
 * @param prochiralPairs every pair that could be swapped, whether or not restraints name it
 */
public record Topology(
    List<Atom> atoms,
    List<Bond> bonds,
    Set<Residue> cisPeptides,
    List<ProchiralPair> prochiralPairs) {
  /** Copies the collections. */
  public Topology {
    atoms = List.copyOf(atoms);
    bonds = List.copyOf(bonds);
    cisPeptides = Set.copyOf(cisPeptides);
    prochiralPairs = List.copyOf(prochiralPairs);
  }

  /** Returns the residues in order. */
  public List<Residue> residues() {
    return atoms.stream().map(Atom::residue).distinct().toList();
  }

  /** Returns for each atom the atoms that it is bonded to, in rising order. */
  public int[][] neighbours() {
    List<IntStream.Builder> found =
        Stream.generate(IntStream::builder).limit(atoms.size()).toList();
    for (Bond bond : bonds) {
      found.get(bond.first()).add(bond.second());
      found.get(bond.second()).add(bond.first());
    }
    return found.stream().map(some -> some.build().sorted().toArray()).toArray(int[][]::new);
  }
}

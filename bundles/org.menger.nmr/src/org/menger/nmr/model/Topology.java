package org.menger.nmr.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.collections.IntList;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;

/** All atoms of a molecule and how they are bonded, with no coordinates. Immutable. */
public final class Topology {
  private final List<Atom> atoms;
  private final List<Bond> bonds;
  private final Set<Residue> cisPeptides;
  private final List<Residue> residues;
  private final List<Map<String, Integer>> byName = new ArrayList<>();
  private final int[] residueOf;
  private final int[][] neighbours;

  /**
   * Indexes a molecule.
   *
   * @param atoms in chain order, under today's wwPDB names, hydrogens included
   * @param bonds within residues, along chains, and links such as disulfides; none to an ion
   * @param cisPeptides the residues whose nitrogen is in a cis peptide bond
   */
  public Topology(List<Atom> atoms, List<Bond> bonds, Set<Residue> cisPeptides) {
    this.atoms = List.copyOf(atoms);
    this.bonds = List.copyOf(bonds);
    this.cisPeptides = Set.copyOf(cisPeptides);
    Map<Residue, Integer> places = new LinkedHashMap<>();
    residueOf = new int[atoms.size()];
    for (int atom = 0; atom < residueOf.length; atom++) {
      if (places.putIfAbsent(atoms.get(atom).residue(), places.size()) == null) {
        byName.add(new LinkedHashMap<>());
      }
      residueOf[atom] = places.get(atoms.get(atom).residue());
      byName.get(residueOf[atom]).putIfAbsent(atoms.get(atom).name(), atom);
    }
    residues = List.copyOf(places.keySet());
    List<IntStream.Builder> found =
        Stream.generate(IntStream::builder).limit(atoms.size()).toList();
    for (Bond bond : bonds) {
      found.get(bond.first()).add(bond.second());
      found.get(bond.second()).add(bond.first());
    }
    neighbours = found.stream().map(some -> some.build().sorted().toArray()).toArray(int[][]::new);
  }

  /** Returns the number of atoms. */
  public int size() {
    return atoms.size();
  }

  /** Returns the atoms. */
  public List<Atom> atoms() {
    return atoms;
  }

  /** Returns one atom. */
  public Atom atom(int index) {
    return atoms.get(index);
  }

  /** Returns the bonds. */
  public List<Bond> bonds() {
    return bonds;
  }

  /** Returns the residues whose nitrogen is in a cis peptide bond. */
  public Set<Residue> cisPeptides() {
    return cisPeptides;
  }

  /** Returns the same molecule with one more cis peptide bond, before the given residue. */
  public Topology withCisPeptide(Residue residue) {
    Set<Residue> more = new HashSet<>(cisPeptides);
    more.add(residue);
    return new Topology(atoms, bonds, more);
  }

  /** Returns the residues in order. */
  public List<Residue> residues() {
    return residues;
  }

  /** Returns the index of an atom's residue. */
  public int residueOf(int atom) {
    return residueOf[atom];
  }

  /** Returns the atoms of a residue by their names, in order. */
  public Map<String, Integer> atomsOf(int residue) {
    return Collections.unmodifiableMap(byName.get(residue));
  }

  /** Returns the atom of a residue that has a name, or -1. */
  public int find(int residue, String name) {
    return byName.get(residue).getOrDefault(name, -1);
  }

  /** Returns the atoms that an atom is bonded to, in rising order. */
  public IntStream neighbours(int atom) {
    return Arrays.stream(neighbours[atom]);
  }

  /** Returns the hydrogens on an atom. */
  public IntStream hydrogens(int atom) {
    return neighbours(atom).filter(other -> atom(other).isHydrogen());
  }

  /** Returns the neighbours of an atom that are not hydrogens. */
  public IntStream heavyNeighbours(int atom) {
    return neighbours(atom).filter(other -> !atom(other).isHydrogen());
  }

  /** Returns how many bonds an atom has. */
  public int degree(int atom) {
    return neighbours[atom].length;
  }

  /** Returns the neighbour with a name, or -1. The atom may be -1 too. */
  public int neighbour(int atom, String name) {
    return atom < 0
        ? -1
        : neighbours(atom).filter(other -> atom(other).name().equals(name)).findFirst().orElse(-1);
  }

  /** Returns the atoms that are at most so many bonds from an atom, itself included, each once. */
  public int[] within(int atom, int bondCount) {
    IntList found = new IntList();
    gather(atom, -1, bondCount, found);
    int[] sorted = found.toArray();
    Arrays.sort(sorted);
    found.clear();
    for (int at = 0; at < sorted.length; at++) {
      if (at == 0 || sorted[at] != sorted[at - 1]) {
        found.add(sorted[at]);
      }
    }
    return found.toArray();
  }

  private void gather(int atom, int from, int bondCount, IntList found) {
    found.add(atom);
    for (int next : neighbours[atom]) {
      if (bondCount > 0 && next != from) {
        gather(next, atom, bondCount - 1, found);
      }
    }
  }
}

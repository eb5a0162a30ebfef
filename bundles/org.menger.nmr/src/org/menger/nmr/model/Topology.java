package org.menger.nmr.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.ResidueDefinition;

/** All atoms of a molecule and how they are bonded, with no coordinates. Immutable. */
public final class Topology {
  private final List<Atom> atoms;
  private final List<AtomPair> bonds;
  private final Set<Residue> cisPeptides;
  private final Map<String, ResidueDefinition> components;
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
   * @param components the user's definitions of residues, by their names
   */
  public Topology(
      List<Atom> atoms,
      List<AtomPair> bonds,
      Set<Residue> cisPeptides,
      Map<String, ResidueDefinition> components) {
    this.components = Map.copyOf(components);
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
    for (AtomPair bond : bonds) {
      found.get(bond.first()).add(bond.second());
      found.get(bond.second()).add(bond.first());
    }
    neighbours = found.stream().map(some -> some.build().sorted().toArray()).toArray(int[][]::new);
  }

  /** Indexes a molecule whose bonds are given by their ends, two after two. */
  public static Topology of(List<Atom> atoms, int[] ends) {
    IntFunction<AtomPair> bond = at -> AtomPair.sorted(ends[2 * at], ends[2 * at + 1]);
    return new Topology(
        atoms,
        IntStream.range(0, ends.length / 2).mapToObj(bond).distinct().toList(),
        Set.of(),
        Map.of());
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

  /** Returns an atom's name. */
  public String name(int atom) {
    return atom(atom).name();
  }

  /** Returns an atom's element. */
  public String element(int atom) {
    return atom(atom).element();
  }

  /** Returns whether an atom is a hydrogen. */
  public boolean isHydrogen(int atom) {
    return atom(atom).isHydrogen();
  }

  /** Returns the bonds. */
  public List<AtomPair> bonds() {
    return bonds;
  }

  /** Returns the residues whose nitrogen is in a cis peptide bond. */
  public Set<Residue> cisPeptides() {
    return cisPeptides;
  }

  /** Returns the user's definitions of residues, by their names. */
  public Map<String, ResidueDefinition> components() {
    return components;
  }

  /** Returns the residues in order. */
  public List<Residue> residues() {
    return residues;
  }

  /** Returns the index of an atom's residue. */
  public int residueOf(int atom) {
    return residueOf[atom];
  }

  /** Returns the residues of two atoms. */
  public List<Integer> residuesOf(AtomPair pair) {
    return List.of(residueOf[pair.first()], residueOf[pair.second()]);
  }

  /** Returns how many places apart the residues of two atoms are. */
  public int residuesApart(AtomPair pair) {
    return Math.abs(residueOf[pair.first()] - residueOf[pair.second()]);
  }

  /** Returns the atoms of a residue by their names, in order. */
  public Map<String, Integer> atomsOf(int residue) {
    return Collections.unmodifiableMap(byName.get(residue));
  }

  /** Returns the atoms of a residue, in order. */
  public IntStream atomsIn(int residue) {
    return byName.get(residue).values().stream().mapToInt(Integer::intValue);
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
    return neighbours(atom).filter(this::isHydrogen);
  }

  /** Returns the neighbours of an atom that are not hydrogens. */
  public IntStream heavyNeighbours(int atom) {
    return neighbours(atom).filter(other -> !isHydrogen(other));
  }

  /** Returns how many bonds an atom has. */
  public int degree(int atom) {
    return neighbours[atom].length;
  }

  /** Returns the neighbour with a name, or -1. The atom may be -1 too. */
  public int neighbour(int atom, String name) {
    return atom < 0 ? -1 : neighbours(atom).filter(at -> name(at).equals(name)).min().orElse(-1);
  }

  /** Returns the atoms that are at most so many bonds from an atom, itself included, each once. */
  public int[] within(int atom, int bondCount) {
    BitSet found = new BitSet();
    gather(atom, -1, bondCount, found);
    return found.stream().toArray();
  }

  private void gather(int atom, int from, int bondCount, BitSet found) {
    found.set(atom);
    for (int next : neighbours[atom]) {
      if (bondCount > 0 && next != from) {
        gather(next, atom, bondCount - 1, found);
      }
    }
  }
}

package org.menger.nmr.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.menger.pdb.Residue;

/**
 * A molecule and the usable restraints on it.
 *
 * @param topology the molecule
 * @param distances with exact repeats left out
 * @param dihedrals with exact repeats left out
 * @param prochiralPairs every pair that could be swapped, whether or not restraints name it
 * @param openPairs the prochiral pairs whose order the files leave open, as NEF's x and y do; the
 *     restraints then name the first group for x, and the second for y
 * @param couplings the dipolar couplings
 * @param symmetries for each turn that leaves an oligomer as it is, an atom of each residue and its
 *     image
 */
public record Experiment(
    Topology topology,
    List<DistanceRestraint> distances,
    List<DihedralRestraint> dihedrals,
    List<ProchiralPair> prochiralPairs,
    Set<ProchiralPair> openPairs,
    List<CouplingList> couplings,
    List<List<AtomPair>> symmetries) {
  /** Copies the collections. */
  public Experiment {
    distances = List.copyOf(distances);
    dihedrals = List.copyOf(dihedrals);
    prochiralPairs = List.copyOf(prochiralPairs);
    openPairs = Set.copyOf(openPairs);
    couplings = List.copyOf(couplings);
    symmetries = List.copyOf(symmetries);
  }

  /** Returns all restraints, distances first. */
  public List<Restraint> restraints() {
    return Stream.<Restraint>concat(distances.stream(), dihedrals.stream()).toList();
  }

  /** Returns the dihedral restraints that have a single range. */
  public List<DihedralRestraint> plainDihedrals() {
    return dihedrals.stream().filter(one -> one.alternatives().size() == 1).toList();
  }

  /** Returns this experiment without some restraints. */
  public Experiment without(Collection<? extends Restraint> some) {
    Predicate<Restraint> kept = Predicate.not(Set.<Restraint>copyOf(some)::contains);
    return new Experiment(
        topology,
        distances.stream().filter(kept).toList(),
        dihedrals.stream().filter(kept).toList(),
        prochiralPairs,
        openPairs,
        couplings,
        symmetries);
  }

  /** Returns this experiment with one more cis peptide bond, before the given residue. */
  public Experiment withCisPeptide(Residue residue) {
    Set<Residue> cis = new HashSet<>(topology.cisPeptides());
    cis.add(residue);
    Topology other = new Topology(topology.atoms(), topology.bonds(), cis, topology.components());
    return new Experiment(
        other, distances, dihedrals, prochiralPairs, openPairs, couplings, symmetries);
  }

  /** Returns this experiment with more bonds. */
  public Experiment withBonds(List<AtomPair> more) {
    Topology other =
        new Topology(
            topology.atoms(),
            Stream.concat(topology.bonds().stream(), more.stream()).toList(),
            topology.cisPeptides(),
            topology.components());
    return new Experiment(
        other, distances, dihedrals, prochiralPairs, openPairs, couplings, symmetries);
  }

  /** Returns this experiment with its molecule held to some symmetries. */
  public Experiment withSymmetries(List<List<AtomPair>> turns) {
    return new Experiment(
        topology, distances, dihedrals, prochiralPairs, openPairs, couplings, turns);
  }

  /** Returns this experiment with more prochiral pairs free to swap. */
  public Experiment opening(Collection<ProchiralPair> more) {
    Set<ProchiralPair> open = new HashSet<>(openPairs);
    open.addAll(more);
    return new Experiment(
        topology, distances, dihedrals, prochiralPairs, open, couplings, symmetries);
  }

  /** Returns this experiment with more restraints. */
  public Experiment plus(List<? extends Restraint> more) {
    List<Restraint> all = Stream.concat(restraints().stream(), more.stream()).toList();
    return new Experiment(
        topology,
        all.stream()
            .filter(DistanceRestraint.class::isInstance)
            .map(DistanceRestraint.class::cast)
            .toList(),
        all.stream()
            .filter(DihedralRestraint.class::isInstance)
            .map(DihedralRestraint.class::cast)
            .toList(),
        prochiralPairs,
        openPairs,
        couplings,
        symmetries);
  }
}

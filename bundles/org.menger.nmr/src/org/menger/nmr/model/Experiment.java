package org.menger.nmr.model;

import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.List;
import java.util.Set;
/**
 * A molecule and the usable restraints on it.
 *
 * @param topology the molecule
 * @param distances with exact repeats left out
 * @param dihedrals with exact repeats left out
 * @param prochiralPairs every pair that could be swapped, whether or not restraints name it
 * @param openPairs the prochiral pairs whose order the files leave open, as NEF's x and y do; the
 *     restraints then name the first group for x, and the second for y
 */
public record Experiment(Topology topology, List<DistanceRestraint> distances, List<DihedralRestraint> dihedrals,
    List<ProchiralPair> prochiralPairs, Set<ProchiralPair> openPairs) {
  /** Copies the collections. */
  public Experiment {
    distances = List.copyOf(distances);
    dihedrals = List.copyOf(dihedrals);
    prochiralPairs = List.copyOf(prochiralPairs);
    openPairs = Set.copyOf(openPairs);
  }

  /** Returns this experiment with other distance restraints. */
  public Experiment with(List<DistanceRestraint> others) {
    return new Experiment(topology, others, dihedrals, prochiralPairs, openPairs);
  }

  /** Returns this experiment on a molecule that has the same atoms. */
  public Experiment with(Topology other) {
    return new Experiment(other, distances, dihedrals, prochiralPairs, openPairs);
  }


/** Returns this experiment with more prochiral pairs free to swap. */
public Experiment opening(Collection<ProchiralPair> more) {
  return new Experiment(topology, distances, dihedrals, prochiralPairs, Stream.concat(openPairs.stream(), more.stream()).collect(Collectors.toSet()));
}
}

package org.menger.nmr.model;

import java.util.List;
import java.util.Set;

/**
 * A molecule and the usable restraints on it.
 *
 * @param topology the molecule
 * @param distances with exact repeats left out
 * @param dihedrals with exact repeats left out
 * @param openPairs the prochiral pairs whose order the files leave open, as NEF's x and y do; the
 *     restraints then name the first group for x, and the second for y
 */
public record Experiment(
    Topology topology,
    List<DistanceRestraint> distances,
    List<DihedralRestraint> dihedrals,
    Set<ProchiralPair> openPairs) {
  /** Copies the collections. */
  public Experiment {
    distances = List.copyOf(distances);
    dihedrals = List.copyOf(dihedrals);
    openPairs = Set.copyOf(openPairs);
  }
}

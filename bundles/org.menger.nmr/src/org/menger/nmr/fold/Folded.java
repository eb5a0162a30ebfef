package org.menger.nmr.fold;

import java.util.List;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.pdb.Residue;

/**
 * What folding gave.
 *
 * @param conformers best first; at most as many as were wanted, and none if it was stopped early
 * @param converged how many of those, from the first on, are about as good as the best
 * @param starts how many starts were run
 * @param setAside the distance restraints that were taken for misassigned
 * @param foundCisPeptides prolines that were not declared cis, but fit the restraints only so
 */
public record Folded(
    List<Conformer> conformers,
    int converged,
    int starts,
    List<DistanceRestraint> setAside,
    List<Residue> foundCisPeptides) {
  /** Copies the lists. */
  public Folded {
    conformers = List.copyOf(conformers);
    setAside = List.copyOf(setAside);
    foundCisPeptides = List.copyOf(foundCisPeptides);
  }
}

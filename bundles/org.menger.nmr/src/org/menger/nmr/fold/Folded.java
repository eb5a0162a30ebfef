package org.menger.nmr.fold;

import java.util.List;
import org.menger.core.StopReason;
import org.menger.nmr.model.Restraint;
import org.menger.pdb.Residue;

/**
 * What folding gave.
 *
 * @param conformers their positions, best first; at least one, and at most as many as were wanted
 * @param converged how many of those, from the first on, are sound and about as good as the best
 * @param starts how many starts were run
 * @param setAside the restraints that were taken for misassigned
 * @param cisProlines prolines that were not declared cis, but fit the restraints far better so
 * @param pairing the disulfides that were bonded although their partners were left open
 * @param resampled conformers that were annealed again, each under half of the distances; or none
 * @param stopReason why the search ended
 */
public record Folded(
    List<double[]> conformers,
    int converged,
    int starts,
    List<Restraint> setAside,
    List<Residue> cisProlines,
    Pairing pairing,
    List<double[]> resampled,
    StopReason stopReason) {}

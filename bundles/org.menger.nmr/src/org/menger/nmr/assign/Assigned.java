package org.menger.nmr.assign;

import java.util.List;
import org.menger.nmr.Assignment;
import org.menger.nmr.fold.Folded;
import org.menger.nmr.model.Experiment;

/**
 * What the cycles gave.
 *
 * @param experiment the given restraints, and those of the peaks
 * @param folded its ensemble
 * @param rounds each cycle that was finished, and last the ensemble's
 * @param finished whether there was time for all cycles
 * @param misreferenced the spectra that were off by more than half a tolerance
 * @param assignment its figures, but for those of the cycles
 */
public record Assigned(
    Experiment experiment,
    Folded folded,
    List<Round> rounds,
    boolean finished,
    List<Assignment.PeakCounts> misreferenced,
    Assignment assignment) {
  /** The least share of explained peaks. A peptide can bend to explain 65% of scrambled ones. */
  public static final double TOO_FEW_EXPLAINED = 0.7;

  /** The counts of a cycle, as {@link Assignment.CycleFit} has them, and its models. */
  public record Round(int assigned, int restraints, int longRange, List<double[]> models) {}
}

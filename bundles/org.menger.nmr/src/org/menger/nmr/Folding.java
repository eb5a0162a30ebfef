package org.menger.nmr;

import java.util.List;
import org.menger.core.StopReason;

/**
 * What folding gave.
 *
 * @param validation the ensemble and the verdict on it
 * @param options the options that it was folded with
 * @param stopReason why the search ended; {@link StopReason#ITERATION_LIMIT} if too few conformers
 *     converged
 * @param starts how many starts were run
 * @param converged how many models, from the first on, are sound and about as good as the best
 * @param outliers the restraints that were set aside as misassigned, and that the ensemble breaks
 * @param cisProlines the prolines, as in A:56, that were found to be cis although nothing declared
 *     it
 */
public record Folding(
    Validation validation,
    FoldOptions options,
    StopReason stopReason,
    int starts,
    int converged,
    List<RestraintFit> outliers,
    List<String> cisProlines) {
  /** Copies the lists. */
  public Folding {
    outliers = List.copyOf(outliers);
    cisProlines = List.copyOf(cisProlines);
  }
}

package org.menger.nmr.contact;

import java.util.List;
import org.menger.core.StopReason;

/**
 * What folding from contacts gave.
 *
 * @param models their positions, best first
 * @param converged how many of those, from the first on, are sound and share its fold
 * @param starts how many starts were run
 * @param stopReason why the search ended
 * @param witnesses the CA traces of the best independent starts, before any learned from another
 * @param mirrorFits whether a start that is the first model's mirror image fits about as well as
 *     those that are not
 */
public record Rebuilt(
    List<double[]> models,
    int converged,
    int starts,
    StopReason stopReason,
    List<double[]> witnesses,
    boolean mirrorFits) {
  /**
   * Two traces have the same fold from this TM-score on (Xu and Zhang, Bioinformatics 26, 889-895,
   * 2010).
   */
  public static final double SAME_FOLD = 0.5;
}

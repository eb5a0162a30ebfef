package org.menger.nmr.fold;

import java.util.Comparator;

/**
 * One folded model.
 *
 * @param positions x, y and z of each atom of the topology in turn, in ångströms, in any frame
 * @param cost what was minimized; lower is better
 * @param sound whether every hand is right and every peptide bond on its side
 * @param broken how many distance restraints it breaks by more than 0.5 Å
 */
record Conformer(double[] positions, double cost, boolean sound, int broken) {
  /** Sound conformers come first, and then the cheaper. */
  static final Comparator<Conformer> BEST_FIRST =
      Comparator.comparing((Conformer conformer) -> !conformer.sound)
          .thenComparingDouble(Conformer::cost);
}

package org.menger.nmr.fold;

import java.util.Optional;
import java.util.stream.IntStream;

/** How slowly a search anneals, and how much work it has done. Any thread may ask. */
final class AnnealingEffort {
  /** The levels go from 1 to this, at which an annealing takes four times the steps. */
  private static final int SLOWEST = 3;

  /** Fewer annealings than this say too little of how many converge. */
  private static final int SAMPLE = 6;

  /**
   * A search gives up after the work of this many quick annealings for each conformer that is
   * wanted, or for ten.
   */
  static final int PATIENT = 20;

  /** The same for those from peaks, which were made to fit some models and so should be easy. */
  static final int ASSIGNED = 10;

  /** The same for restraints that are known to be unsound, which more work cannot mend. */
  static final int IMPATIENT = 2;

  private final int workPerConformer;

  private int level = 1;
  private int annealed;
  private int tried;
  private int gained;

  /** The annealings at each level. */
  private final int[] counts = new int[SLOWEST + 1];

  AnnealingEffort(int workPerConformer) {
    this.workPerConformer = workPerConformer;
  }

  synchronized int level() {
    return level;
  }

  synchronized int annealed() {
    return annealed;
  }

  /** Counts an annealing at the present level if it was finished, and returns it. */
  synchronized Optional<Conformer> count(Optional<Conformer> conformer) {
    if (conformer.isPresent()) {
      annealed++;
      counts[level]++;
    }
    return conformer;
  }

  /** Takes a round's result, and slows the annealing if under a third converge. */
  synchronized void judge(int annealings, int gain) {
    tried += annealings;
    gained += gain;
    if (tried >= SAMPLE) {
      level = 3 * gained < tried ? Math.min(SLOWEST, level + 1) : level;
      tried = 0;
      gained = 0;
    }
  }

  /** Returns whether more work was done than so many conformers are worth. */
  synchronized boolean isSpent(int wanted) {
    return IntStream.rangeClosed(1, SLOWEST)
            .mapToDouble(each -> counts[each] * AnnealingStage.work(each))
            .sum()
        >= workPerConformer * Math.max(10, wanted);
  }
}

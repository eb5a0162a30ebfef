package org.menger.nmr.fold;

import java.util.Optional;
import java.util.stream.IntStream;

/** How slowly a search anneals, and how much work it has done. Any thread may ask. */
final class Pace {
  private static final int SLOWEST = 3;

  /** The pace is judged on at least so many annealings. */
  private static final int SAMPLE = 6;

  /**
   * A search gives up after the work of this many quick annealings for each conformer that is
   * wanted, or for ten.
   */
  private static final int WORK_PER_CONFORMER = 20;

  private int effort = 1;
  private int annealed;
  private int tried;
  private int gained;

  /** The annealings at each effort. */
  private final int[] counts = new int[SLOWEST + 1];

  synchronized int effort() {
    return effort;
  }

  synchronized int annealed() {
    return annealed;
  }

  /** Counts an annealing at the present effort if it was finished, and returns it. */
  synchronized Optional<Conformer> count(Optional<Conformer> conformer) {
    if (conformer.isPresent()) {
      annealed++;
      counts[effort]++;
    }
    return conformer;
  }

  /** Takes a round's result, and slows the annealing if under a third converge. */
  synchronized void judge(int annealings, int gain) {
    tried += annealings;
    gained += gain;
    if (tried >= SAMPLE) {
      effort = 3 * gained < tried ? Math.min(SLOWEST, effort + 1) : effort;
      tried = 0;
      gained = 0;
    }
  }

  /** Returns whether more work was done than so many conformers are worth. */
  synchronized boolean isSpent(int wanted) {
    return IntStream.rangeClosed(1, SLOWEST)
            .mapToDouble(each -> counts[each] * Stage.work(each))
            .sum()
        >= WORK_PER_CONFORMER * Math.max(10, wanted);
  }
}

package org.menger.nmr.fold;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The conformers so far, best first, and which of them have converged. */
final class Population {
  /**
   * A conformer has converged if it is sound and its cost is above the best by no more than this
   * many times the root of the number of atoms, plus a share of the best. That covers the scatter
   * of rightly folded conformers of 1pqx, 2kpu and 2loj, about 150 kT.
   */
  private static final double SCATTER = 2.5;

  private static final double SHARE = 0.05;

  /**
   * Within so many such margins a conformer has the right fold with a local fault, and is worth
   * annealing again.
   */
  private static final double HOPE = 5;

  private final List<Conformer> members = new ArrayList<>();
  private final Map<Conformer, Integer> retried = new HashMap<>();

  /** Adds a conformer. Any thread may, and the order does not depend on who comes first. */
  synchronized void add(Conformer conformer) {
    members.add(conformer);
    members.sort(Conformer.BEST_FIRST);
  }

  /** Keeps the better of a member and what became of it at a level of effort. */
  synchronized void improve(Conformer old, Conformer next, int level) {
    retried.put(old, level);
    retried.put(next, level);
    if (Conformer.BEST_FIRST.compare(next, old) < 0) {
      members.remove(old);
      add(next);
    }
  }

  /** A fault that outlasted a second annealing is a tangle, and a fresh start is the better bet. */
  synchronized boolean hasFailedAt(Conformer member, int level) {
    return retried.getOrDefault(member, 0) >= level;
  }

  synchronized List<Conformer> all() {
    return List.copyOf(members);
  }

  /**
   * A local fault costs little against the whole, so its violations are looked at too: one more
   * than the fewest, or a third more.
   */
  synchronized List<Conformer> converged() {
    List<Conformer> cheap = within(1).stream().filter(Conformer::sound).toList();
    int fewest = cheap.stream().mapToInt(Conformer::broken).min().orElse(0);
    return cheap.stream().filter(member -> member.broken() <= fewest + 1 + fewest / 3).toList();
  }

  /** Returns the converged conformers and those that may yet be. */
  synchronized List<Conformer> hopeful() {
    return within(HOPE);
  }

  private List<Conformer> within(double margins) {
    if (members.isEmpty()) {
      return List.of();
    }
    Conformer best = members.get(0);
    double margin = SCATTER * Math.sqrt(best.positions().length / 3.0) + SHARE * best.cost();
    return members.stream()
        .filter(member -> member.cost() <= best.cost() + margins * margin)
        .toList();
  }
}

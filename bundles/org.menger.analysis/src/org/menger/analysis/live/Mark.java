package org.menger.analysis.live;

import java.util.Optional;

/** The leader's belief before some time, from which the times since can be replayed. */
final class Mark {
  private Optional<Belief> belief = Optional.empty();
  private long step;

  /** How many readings have come since. */
  int readings;

  void set(Belief before, long next, int count) {
    belief = Optional.of(before.copy());
    step = next;
    readings = count;
  }

  Belief belief() {
    return belief.orElseThrow();
  }

  long step() {
    return step;
  }
}

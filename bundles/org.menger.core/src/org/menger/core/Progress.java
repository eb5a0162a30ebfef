package org.menger.core;

import java.util.Optional;

/**
 * A running solve, as its listener sees it. Later releases may add methods, so do not implement
 * this interface.
 */
public interface Progress {
  /** Returns the stage that is running. */
  Phase phase();

  /** Returns how many steps the solve has taken, over all phases. A repeat has the same count. */
  int step();

  /**
   * Returns the misfit relative to the data: of squared distances in the penalty loop, of distances
   * in refinement, and NaN where a phase has none.
   */
  double misfit();

  /**
   * Returns the share of the spectrum beyond the wanted dimension; NaN outside the penalty loop.
   */
  double rankError();

  /** Returns the penalty c, in the normalized scale; NaN outside the penalty loop. */
  double penalty();

  /**
   * Copies the current positions of the part being solved, if this step has any. Call it only from
   * within the listener.
   */
  Optional<Coordinates> shape();
}

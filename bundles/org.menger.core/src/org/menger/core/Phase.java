package org.menger.core;

/** The stages of a solve, in the order in which they first run. */
public enum Phase {
  /** Splitting, scaling and choosing the dimension. */
  PREPARATION,
  /** Shortest paths and a first layout. */
  START,
  /** EMBED's majorized penalty loop. */
  PENALTY_LOOP,
  /** The Lagrangian dual bound. */
  CERTIFICATE,
  /** Descent on the measured distances, and repair of folds. */
  REFINEMENT,
  /** Residuals, uniqueness and error bars. */
  VERDICT
}

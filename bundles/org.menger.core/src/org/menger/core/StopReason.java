package org.menger.core;

/** Why a solve ended. Every reason comes with the best coordinates found until then. */
public enum StopReason {
  /** The stopping rules were met. */
  CONVERGED,
  /** The last phase used up its steps while it still made progress. */
  ITERATION_LIMIT,
  /** The time limit passed. */
  TIME_LIMIT,
  /** The progress listener asked to stop. */
  CANCELLED
}

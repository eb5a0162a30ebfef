package org.menger.refine.objective;

/** How likely a {@link Loss} takes large errors to be. */
public enum Tails {
  /** Those of the normal distribution. */
  NORMAL,
  /** Student's, which allow for gross errors of either sign. */
  HEAVY
}

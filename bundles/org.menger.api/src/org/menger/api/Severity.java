package org.menger.api;

/** How much a {@link Finding} takes from the trust in an answer, the least first. */
public enum Severity {
  /** A choice that was made for the user, or a fact about the run. It casts no doubt. */
  NOTE,
  /** Some points or measurements are in doubt. The rest of the answer stands. */
  WARNING,
  /** The answer as a whole is in doubt. */
  CRITICAL
}

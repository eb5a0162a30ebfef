package org.menger.refine.objective;

/** How likely a {@link Loss} takes large errors to be. */
public enum Tails {
  /** Those of the normal distribution. */
  NORMAL,
  /** Student's, which allow for gross errors of either sign. */
  HEAVY,
  /** Cauchy's for a range that is too long, as over a blocked path, and normal for a short one. */
  LONG,
  /** Cauchy's for a range that is too long, and Student's for a short one. */
  LONG_AND_HEAVY;

  /** Returns the tails that allow for gross errors, for blocked paths, or for both. */
  public static Tails of(boolean grossErrors, boolean blockedPaths) {
    return blockedPaths ? grossErrors ? LONG_AND_HEAVY : LONG : grossErrors ? HEAVY : NORMAL;
  }

  /** Returns whether long ranges are distrusted more than short ones. */
  public boolean isOneSided() {
    return this == LONG || this == LONG_AND_HEAVY;
  }
}

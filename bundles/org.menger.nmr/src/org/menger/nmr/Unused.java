package org.menger.nmr;

/**
 * Something in the files that takes no part in folding or judging.
 *
 * @param file the file's name as it was given
 * @param line where it begins, from 1
 * @param count how many restraints or rows it stands for
 * @param cause what kind of reason there is
 * @param reason the reason in a few words, whose wording may change between releases
 */
public record Unused(String file, int line, int count, Cause cause, String reason) {
  /** Why something is not used. Later releases may add constants. */
  public enum Cause {
    /** Data that is no restraint, such as chemical shifts and peaks. */
    OTHER_DATA,
    /** Restraints of a kind that Menger has no term for, such as scalar couplings. */
    UNSUPPORTED,
    /** A restraint without weight or limits. */
    SWITCHED_OFF,
    /** Exact repeats of earlier restraints. */
    REPEATED,
    /** A restraint that names no atom, or the wrong residue. */
    UNMATCHED,
    /** Two restraints on one angle that cannot both hold. Folding leaves both out. */
    CONTRADICTORY,
    /** Text that is no restraint in its file's format. */
    UNREADABLE
  }
}

package org.menger.study.verdict;

import java.util.function.UnaryOperator;
import org.menger.core.Options;
import org.menger.study.source.Origin;
import org.menger.study.source.Setup;

/**
 * An edit of the set-up that may mend a finding.
 *
 * @param kind what it does
 * @param subject the column, point or bond that it concerns; empty if none
 * @param edit makes the new set-up
 */
public record Remedy(Kind kind, String subject, UnaryOperator<Setup> edit) {
  /** What a remedy can do. */
  public enum Kind {
    /** Sets gross errors aside. */
    SOLVE_ROBUSTLY,
    /** Takes long ranges for blocked paths. */
    ALLOW_BLOCKED_PATHS,
    /** Fits one offset. */
    FIT_OFFSET,
    /** Fits an offset for each device. */
    FIT_DEVICE_OFFSETS,
    /** Fits a factor on all ranges. */
    FIT_SCALE,
    /** Reads a column as the time. */
    USE_TIMES,
    /** Keeps the points below the anchors. */
    TAKE_BELOW,
    /** Keeps the points above the anchors. */
    TAKE_ABOVE,
    /** Gives a point a rough position at its rival's place. */
    TAKE_OTHER_SIDE,
    /** Gives a point a rough position at its present place. */
    KEEP_SIDE,
    /** Takes the few dimensions of a picture. */
    MAP_IN,
    /** Uses only the order of the values. */
    USE_ORDER,
    /** Uses the sizes of the values too. */
    USE_SIZES,
    /** Takes the next seed. */
    TRY_ANOTHER_SEED,
    /** Lifts the time limit. */
    RUN_TO_THE_END,
    /** Sets misassigned restraints aside. */
    FOLD_ROBUSTLY,
    /** Declares a bond. */
    DECLARE_BOND
  }

  /** Returns a remedy that changes the solver's options. */
  static Remedy solving(Kind kind, UnaryOperator<Options> change) {
    return new Remedy(kind, "", setup -> setup.with(change.apply(setup.options())));
  }

  /** Returns a remedy that changes what is folded, or how. */
  static Remedy folding(Kind kind, String subject, UnaryOperator<Origin.Restrained> change) {
    return new Remedy(kind, subject, setup -> setup.folded(change));
  }
}

package org.menger.api.internal.examine;

import org.menger.api.Result;
import org.menger.core.Problem;
import org.menger.text.TextFormat;

/** Lengths as findings state them. */
final class Lengths {
  private Lengths() {}

  /** Returns a length to three digits, with the problem's unit if it has one. */
  static String text(Result result, double length) {
    return TextFormat.figure(length) + unit(result.problem());
  }

  /** Returns what follows a length: a space and the unit, or nothing. */
  static String unit(Problem problem) {
    return problem.unit().map(symbol -> " " + symbol).orElse("");
  }
}

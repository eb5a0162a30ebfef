package org.menger.api.internal.examine;

import org.menger.api.Result;
import org.menger.text.TextFormat;

/** Lengths as findings state them. */
final class Lengths {
  private Lengths() {}

  /** Returns a length to three digits, with the problem's unit if it has one. */
  static String text(Result result, double length) {
    return TextFormat.figure(length)
        + result.problem().unit().map(symbol -> " " + symbol).orElse("");
  }
}

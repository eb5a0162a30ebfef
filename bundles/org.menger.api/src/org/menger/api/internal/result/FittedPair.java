package org.menger.api.internal.result;

import org.menger.api.PairFit;
import org.menger.text.TextFormat;

/** A pair of a result; see {@link PairFit}. */
record FittedPair(
    int index, String first, String second, double measured, double fitted, double standardized)
    implements PairFit {
  @Override
  public String toString() {
    int digits = TextFormat.digitsToTellApart(measured, fitted);
    return first
        + " - "
        + second
        + " (given "
        + TextFormat.figure(measured, digits)
        + ", fitted "
        + TextFormat.figure(fitted, digits)
        + ")";
  }
}

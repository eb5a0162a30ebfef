package org.menger.api.internal.result;

import org.menger.api.PairFit;
import org.menger.text.TextFormat;

/** A pair of a result; see {@link PairFit}. The unit is what follows a length, and may be empty. */
record FittedPair(
    int index,
    String first,
    String second,
    double measured,
    double fitted,
    double standardized,
    String unit)
    implements PairFit {
  @Override
  public String toString() {
    int digits = TextFormat.digitsToTellApart(measured, fitted);
    return first
        + " - "
        + second
        + " (given "
        + TextFormat.figure(measured, digits)
        + unit
        + ", fitted "
        + TextFormat.figure(fitted, digits)
        + unit
        + ")";
  }
}

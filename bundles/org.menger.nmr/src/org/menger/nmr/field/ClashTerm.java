package org.menger.nmr.field;

import java.util.Arrays;
import org.menger.core.internal.linear.Vectors;

/**
 * Overlaps of atoms. Two at r within their contact distance c cost (c² - r²)² / 4c², which is near
 * (c - r)² and needs no root.
 */
final class ClashTerm implements SoftTerm {
  private final ContactList list;
  private final double[] squares;
  private final double[] factors;
  private final boolean lifted;

  ClashTerm(ContactRule rule, int width, double strength) {
    list = new ContactList(rule, width);
    squares = Vectors.times(rule.reach(), rule.reach());
    factors =
        Arrays.stream(squares).map(square -> square > 0 ? strength / (4 * square) : 0).toArray();
    lifted = width > 3;
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    list.update(values);
    int[] entries = list.entries;
    double cost = 0;
    for (int start = 0; start < list.size; start += Long.SIZE) {
      for (long left = touching(values, start, Math.min(Long.SIZE, list.size - start));
          left != 0;
          left &= left - 1) {
        int at = 3 * (start + Long.numberOfTrailingZeros(left));
        double overlap =
            squares[entries[at + 2]] - Pairs.square(values, entries[at], entries[at + 1], lifted);
        double force = factors[entries[at + 2]] * overlap;
        cost += force * overlap;
        Pairs.stretch(values, gradient, entries[at], entries[at + 1], lifted, -2 * force);
      }
    }
    return cost;
  }

  /** Returns a bit for each of some listed pairs. Few touch, and no branch could predict which. */
  private long touching(double[] values, int start, int count) {
    int[] entries = list.entries;
    long bits = 0;
    for (int bit = 0; bit < count; bit++) {
      int at = 3 * (start + bit);
      double square = Pairs.square(values, entries[at], entries[at + 1], lifted);
      bits |= Pairs.isNegative(square - squares[entries[at + 2]]) << bit;
    }
    return bits;
  }
}

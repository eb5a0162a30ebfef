package org.menger.io.internal.text;

import java.math.BigDecimal;

/**
 * A time as a log has it.
 *
 * @param ticks how many units of the moment's value make a second
 */
public record Stamp(String text, Moment moment, double ticks) {
  /** Returns the time in seconds. */
  public double seconds() {
    return moment.value() / ticks;
  }

  /** Returns a time that Menger has counted, in microseconds. */
  public static Stamp ofMicroseconds(long count) {
    String text = BigDecimal.valueOf(count, 6).stripTrailingZeros().toPlainString();
    return new Stamp(text, new Moment(count / 1e6, Moment.Kind.NUMBER, false), 1);
  }
}

package org.menger.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.menger.core.Message;
import org.menger.core.Remedy;
import org.menger.io.internal.file.Advice;
import org.menger.text.TextFormat;

/** Negative values, which are judged once the whole file shows what they are. */
final class Negatives {
  /** Received powers lie between these, in dBm. */
  private static final double WEAKEST = -160;

  static final double STRONGEST = -5;

  /**
   * A negative value is rounding error below this share of the largest, and may be an estimate of 0
   * below the next.
   */
  private static final double ROUNDING = 1e-9;

  private static final double SMALL = 0.5;

  private final Table table;
  private long values;
  private long powers;
  private long count;
  private long zeroed;
  private double largest;
  private double lowest;
  private long firstLine;
  private String firstPlace = "";

  Negatives(Table table) {
    this.table = table;
  }

  /** Takes note of a value that is not negative. */
  void pass(double value) {
    values += value > 0 ? 1 : 0;
    largest = value > largest ? value : largest;
  }

  /** Returns what stands for a negative value, 0 or NaN. The place is as in "5" in column 3. */
  double take(double value, long line, Supplier<String> place) {
    values++;
    powers += value >= WEAKEST && value <= STRONGEST ? 1 : 0;
    if (count == 0 && -value > ROUNDING * largest) {
      firstLine = line;
      firstPlace = place.get();
    }
    lowest = Math.min(lowest, value);
    boolean zero = table.options().negativesAsZero() || -value <= ROUNDING * largest;
    zeroed += zero ? 1 : 0;
    count += zero ? 0 : 1;
    return zero ? 0 : Double.NaN;
  }

  /** Returns how many were left out. */
  long count() {
    return count;
  }

  /** Refuses them, unless an option says what to do with them. */
  void finish() {
    if (powers > 1 && 2 * powers > values) {
      throw table.error(
          firstLine,
          firstPlace
              + " is negative, like most of the values: these look like signal strengths in decibels.",
          Advice.AS_SIGNAL);
    }
    if (count > 0 && !table.options().screenRepeats()) {
      List<Remedy> remedies = new ArrayList<>();
      if (-lowest < SMALL * largest) {
        remedies.add(
            Advice.turnOn("If it is an estimate of 0, take it as that", "negativesAsZero"));
      }
      remedies.add(Remedy.of("Correct it, or write NA if there is no value"));
      remedies.add(Advice.turnOn("A robust solve drops such readings", "robust"));
      if (count > 1 && 5 * count > values) {
        remedies.add(Advice.AS_CORRELATION);
      }
      StringBuilder statement =
          new StringBuilder(firstPlace + " is negative, which no distance is.");
      for (Message doubt : table.doubts()) {
        statement.append(' ').append(doubt.statement());
        remedies.addAll(doubt.remedies());
      }
      throw table.source().error(firstLine, new Message(statement.toString(), remedies));
    }
    table.note(count, "negative reading", "Dropped %s.");
    table.note(
        zeroed,
        "negative value",
        "Took %s as 0; the lowest was " + TextFormat.figure(lowest) + ".");
  }
}

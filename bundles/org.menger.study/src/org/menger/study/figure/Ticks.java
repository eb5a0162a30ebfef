package org.menger.study.figure;

import java.util.stream.IntStream;
import org.menger.text.TextFormat;

/** Round values along an axis. */
public final class Ticks {
  private Ticks() {}

  /** Returns 1, 2 or 5 times a power of ten that cuts a span into at most so many steps. */
  public static double step(double span, double count) {
    double rough = span / Math.max(1, count);
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    return power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
  }

  /** Returns the multiples of a step within a range. */
  public static double[] within(double from, double to, double step) {
    double first = Math.ceil(from / step);
    return IntStream.range(0, (int) Math.min(100, Math.floor(to / step) - first + 1))
        .mapToDouble(index -> (first + index) * step + 0.0)
        .toArray();
  }

  /** Returns a tick's text, with as many digits as its step needs. */
  public static String text(double value, double step) {
    double digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(step)) + 1;
    return value == 0 ? "0" : TextFormat.figure(value, (int) Math.min(15, Math.max(1, digits)));
  }
}

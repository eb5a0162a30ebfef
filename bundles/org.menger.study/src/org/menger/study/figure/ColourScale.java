package org.menger.study.figure;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.menger.text.TextFormat;

/**
 * The key to colours that stand for numbers.
 *
 * @param start the value at the first colour
 * @param end the value at the last, with its unit
 * @param colours the colours in between
 */
public record ColourScale(String title, String start, String end, List<Integer> colours) {
  private static final int STEPS = 48;

  /** Returns the key to a palette, which gives a colour for each share from 0 to 1. */
  public static ColourScale of(
      String title, double start, double end, String unit, DoubleFunction<Integer> palette) {
    return new ColourScale(
        title,
        TextFormat.figure(start),
        TextFormat.figure(end) + unit,
        IntStream.range(0, STEPS).mapToObj(step -> palette.apply(step / (STEPS - 1.0))).toList());
  }
}

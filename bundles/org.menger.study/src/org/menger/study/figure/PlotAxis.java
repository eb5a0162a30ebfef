package org.menger.study.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;

/**
 * Lays a range of values along a stretch of pixels.
 *
 * @param low the least value, or its logarithm
 * @param high the same of the greatest
 * @param logarithmic whether powers of ten are evenly spaced
 * @param start the pixel of the least value
 * @param length the pixels from there to the greatest; negative upwards
 */
public record PlotAxis(double low, double high, boolean logarithmic, double start, double length) {
  private static final double MARGIN = 0.03;
  private static final double PIXELS_TO_A_TICK = 70;

  /** Returns the axis that holds some values: with a margin, or between whole powers of ten. */
  static PlotAxis around(
      Stream<double[]> values, boolean logarithmic, double start, double length) {
    DoubleSummaryStatistics range =
        values
            .flatMapToDouble(Arrays::stream)
            .map(value -> logarithmic ? Math.log10(value) : value)
            .summaryStatistics();
    double least = range.getCount() > 0 ? range.getMin() : 0;
    double span = range.getMax() > least ? range.getMax() - least : 1;
    return logarithmic
        ? new PlotAxis(Math.floor(least), Math.ceil(least + span), true, start, length)
        : new PlotAxis(least - MARGIN * span, least + (1 + MARGIN) * span, false, start, length);
  }

  /** Returns where a value lies. */
  public double pixel(double value) {
    return start + length * ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
  }

  /** Gives the text and the pixel of each round value. Axes of equal scale have equal steps. */
  public void ticks(ObjDoubleConsumer<String> taker) {
    double step =
        logarithmic ? 1 : Ticks.step(PIXELS_TO_A_TICK * (high - low) / Math.abs(length), 1);
    for (double tick : Ticks.within(low, high, step)) {
      double value = logarithmic ? Math.pow(10, tick) : tick;
      taker.accept(Ticks.text(value, logarithmic ? value : step), pixel(value));
    }
  }
}

package org.menger.study.figure;

import java.util.DoubleSummaryStatistics;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;

/**
 * Lays a range of values along a stretch of a picture, and paints its numbers there.
 *
 * @param low the least value, or its logarithm
 * @param high the same of the greatest
 * @param logarithmic whether powers of ten are evenly spaced
 * @param start the place of the least value
 * @param length from there to the greatest; negative upwards
 * @param step the values between two ticks
 */
public record PlotAxis(
    double low, double high, boolean logarithmic, double start, double length, double step) {
  private static final double MARGIN = 0.04;

  /** Returns an even axis whose ticks are at least so far apart. */
  public static PlotAxis of(double low, double high, double start, double length, double apart) {
    return new PlotAxis(
        low, high, false, start, length, Ticks.step(apart * (high - low) / Math.abs(length), 1));
  }

  /** Returns the axis that holds some values: with a margin, or between whole powers of ten. */
  static PlotAxis around(DoubleStream values, boolean logarithmic, double start, double length) {
    double[] finite =
        values
            .map(value -> logarithmic ? Math.log10(value) : value)
            .filter(Double::isFinite)
            .toArray();
    DoubleSummaryStatistics range = DoubleStream.of(finite).summaryStatistics();
    double least = range.getCount() > 0 ? range.getMin() : 0;
    double span =
        range.getMax() - least > 1e-9 * Math.abs(least)
            ? range.getMax() - least
            : Math.max(1, Math.abs(least) / 2);
    double apart = Math.max(18, Math.min(Math.abs(length) / 6, length < 0 ? 40 : 55));
    if (DoubleStream.of(finite).allMatch(value -> value == Math.rint(value))) {
      // Counts get no ticks between them.
      apart = Math.max(apart, 0.9 * Math.abs(length) / span / (1 + 2 * MARGIN));
    }
    return logarithmic
        ? new PlotAxis(Math.floor(least), Math.ceil(least + span), true, start, length, 1)
        : of(least - MARGIN * span, least + (1 + MARGIN) * span, start, length, apart);
  }

  /** Returns where a value lies. */
  public double pixel(double value) {
    return start + length * ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
  }

  /** Gives the text and the place of each round value. */
  public void ticks(ObjDoubleConsumer<String> taker) {
    for (double tick : Ticks.within(low, high, step)) {
      double value = logarithmic ? Math.pow(10, tick) : tick;
      taker.accept(Ticks.text(value, logarithmic ? value : step), pixel(value));
    }
  }

  /** Returns the width of its widest number. */
  public int widest(Medium medium) {
    int[] widest = {0};
    ticks((text, place) -> widest[0] = Math.max(widest[0], medium.width(text)));
    return widest[0];
  }

  /** Draws a faint line across a plot at each tick. */
  public void grid(Medium medium, Box plot) {
    int colour = Palette.faded(medium.tones().ink(), 0.09);
    ticks(
        (text, place) -> {
          if (length < 0) {
            medium.box(plot.left(), place - 0.5, plot.width(), 1, colour);
          } else {
            medium.box(place - 0.5, plot.top(), 1, plot.height(), colour);
          }
        });
  }

  /** Writes the numbers that have room, and a title, below an edge. */
  public void below(Medium medium, double edge, String title) {
    int ink = medium.tones().ink();
    roomy(medium, (text, x) -> medium.text(text, x, edge + 3, 0.5, ink));
    medium.text(
        medium.shortened(title, length), start + length / 2, edge + 3 + medium.line(), 0.5, ink);
  }

  /**
   * Writes the numbers upwards left of an edge, as on a map, so that they need no more room however
   * long they are.
   */
  public void along(Medium medium, double edge, String title) {
    double x = edge - 3 - medium.line();
    roomy(
        medium,
        (text, y) -> medium.text(text, x, y, 0.5, medium.tones().ink(), Medium.Face.UPWARDS));
    title(medium, x - medium.line(), title);
  }

  /**
   * Writes the numbers and a title beside an edge, on its left for the side -1 and on its right for
   * 1.
   */
  public void beside(Medium medium, double edge, int side, String title) {
    ticks(
        (text, y) ->
            medium.text(
                text,
                edge + 4 * side,
                y - medium.line() / 2.0,
                side < 0 ? 1 : 0,
                medium.tones().ink()));
    title(medium, edge + side * (widest(medium) + 7) - (side < 0 ? medium.line() : 0), title);
  }

  private void title(Medium medium, double x, String title) {
    medium.text(
        medium.shortened(title, 2 * medium.line() - length),
        x,
        start + length / 2,
        0.5,
        medium.tones().ink(),
        Medium.Face.UPWARDS);
  }

  /**
   * Gives every tick, or every second or third if their numbers would touch, but none that juts far
   * beyond an end.
   */
  private void roomy(Medium medium, ObjDoubleConsumer<String> taker) {
    double every = Math.ceil((widest(medium) + 6) / Math.abs(length * step / (high - low)));
    double[] index = {Math.ceil(low / step)};
    ticks(
        (text, place) -> {
          double beyond =
              Math.abs(place - start - length / 2)
                  + medium.width(text) / 2.0
                  - Math.abs(length) / 2;
          if (index[0]++ % every == 0
              && (logarithmic || beyond < medium.line() * (length < 0 ? 0.4 : 0.9))) {
            taker.accept(text, place);
          }
        });
  }
}

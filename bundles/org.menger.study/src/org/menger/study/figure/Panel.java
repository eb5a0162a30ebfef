package org.menger.study.figure;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Stacked bars along a sequence.
 *
 * @param unit their unit, with a space before it
 * @param limit where they are cut off
 * @param series their parts, from the bottom up
 */
public record Panel(String title, String unit, double limit, List<Series> series) {
  /**
   * One colour of the bars.
   *
   * @param colour as 0xRRGGBB
   * @param values one for each residue
   */
  public record Series(String name, int colour, double[] values) {}

  /** Returns a panel whose bars are not cut off. */
  public static Panel of(String title, String unit, Series... series) {
    return new Panel(title, unit, Double.POSITIVE_INFINITY, List.of(series));
  }

  /** Returns the height of a residue's whole bar. */
  public double total(int residue) {
    return series.stream().mapToDouble(each -> each.values[residue]).sum();
  }

  /** Returns the value at the top of the panel. */
  public double top() {
    double largest =
        IntStream.range(0, series.get(0).values.length).mapToDouble(this::total).max().orElse(0);
    return largest > 0 ? Math.min(limit, largest) : 1;
  }
}

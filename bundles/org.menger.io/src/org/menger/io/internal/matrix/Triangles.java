package org.menger.io.internal.matrix;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.menger.core.Problem;
import org.menger.core.internal.statistics.Statistics;
import org.menger.io.ReadOptions.Values;
import org.menger.io.Triangle;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Similarities;
import org.menger.io.internal.table.Table;
import org.menger.text.TextFormat;

/** Compares a matrix's two triangles. Programs often fill them with different things. */
final class Triangles {
  /**
   * Mirrored entries are not repeats if half of them differ by more than this factor. Those of
   * one-way latencies reach 1.5.
   */
  private static final double FAR = 2.5;

  /** Nor if nearly all differ in the same direction, and half by more than this one. */
  private static final double STEADY = 1.15;

  private static final double NEARLY_ALL = 0.9;
  private static final int FEWEST = 3;

  /** So many all lean the same way by chance once in 32 times. */
  private static final int FEWEST_FOR_DIRECTION = 6;

  private final Table table;
  private final Triangle wanted;
  private final DoubleStream.Builder ratios = DoubleStream.builder();

  Triangles(Table table) {
    this.table = table;
    wanted = table.options().triangle();
  }

  /** Refuses values that a square matrix cannot hold. */
  void requireMutual() {
    if (table.holdsTimings()) {
      throw table.error(
          "A square matrix does not say whose clock an arrival has. Give a row for each arrival, or a rectangle of devices against stations.");
    }
  }

  /** Returns whether an entry lies in a triangle that the user wants, or on the diagonal. */
  boolean takes(int row, int column) {

    return !(wanted == Triangle.LOWER && column > row || wanted == Triangle.UPPER && column < row);
  }

  void compare(double below, double above) {
    if (below > 0 && above > 0) {
      ratios.add(below == above ? 0 : Math.log(below / above));
    }
  }

  /** Returns the problem of a matrix whose entries have all been collected. */
  Problem finish(PairCollector entries) {
    Problem problem = entries.finish();
    requireAlike();
    Similarities.doubtTitle(table, table.origin().name());
    return problem;
  }

  /** Refuses triangles that differ by far, unless the user has chosen. */
  private void requireAlike() {
    double[] logs = ratios.build().toArray();
    if (wanted != Triangle.AUTO || table.kind() == Values.RSSI || logs.length < FEWEST) {
      return;
    }
    double gap = Math.exp(Statistics.quantile(logs.length, at -> Math.abs(logs[at]), 0.49));
    double larger = Arrays.stream(logs).filter(log -> log > 0).count() / (double) logs.length;
    double smaller = Arrays.stream(logs).filter(log -> log < 0).count() / (double) logs.length;
    boolean steady = Math.max(larger, smaller) >= NEARLY_ALL;
    // Judged similarities are often far from mutual, so only a steady difference tells against
    // them.
    if (gap > FAR && !table.holdsLikeness()
        || steady && logs.length >= FEWEST_FOR_DIRECTION && gap > STEADY) {
      String side =
          ", with the larger values " + (larger > smaller ? "below" : "above") + " the diagonal";
      throw table.error(
          "The matrix's two triangles differ by a factor of about %s%s. One may hold standard errors or another measure."
              .formatted(TextFormat.figure(gap, 2), steady ? side : ""),
          Advice.state("Take the lower", Triangle.LOWER),
          Advice.state("Take the upper", Triangle.UPPER),
          Advice.state("Or take their mean", Triangle.BOTH));
    }
  }
}

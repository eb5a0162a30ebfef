package org.menger.io.internal.table;

import java.util.List;
import org.menger.core.Problem;
import org.menger.io.internal.file.Source;

/**
 * A square matrix as read, before the rules for zeros and the two triangles are applied.
 *
 * @param labels the points
 * @param values each row's distances from its first column on; NaN, or beyond the row, is missing
 * @param lines each row's line
 */
public record Grid(List<String> labels, List<double[]> values, long[] lines) {
  /** Two entries that differ by less than this share are one measurement, written twice. */
  private static final double SAME = 1e-9;

  /** Returns an entry, or NaN if it is missing. */
  public double get(int row, int column) {
    return row < values.size() && column < values.get(row).length
        ? values.get(row)[column]
        : Double.NaN;
  }

  /** Turns the entries into measurements. */
  public Problem toProblem(Table table, Measurements measurements) {
    for (int point = 0; point < labels.size(); point++) {
      if (measurements.point(labels.get(point)) != point) {
        throw table.error(
            lineOf(point),
            "The label "
                + Source.quote(labels.get(point))
                + " stands for two points. Give each its own.");
      }
    }
    boolean symmetric = isSymmetric();
    if (!symmetric) {
      table.note("The matrix is not symmetric, so its two triangles count as repeats.");
    }
    for (int row = 0; row < labels.size(); row++) {
      if (get(row, row) > 0) {
        measurements.add(lineOf(row), row, row, get(row, row), 1, true);
      }
      for (int column = 0; column < row; column++) {
        addPair(measurements, row, column, symmetric);
      }
    }
    return measurements.finish();
  }

  private void addPair(Measurements measurements, int row, int column, boolean symmetric) {
    double below = get(row, column);
    double above = get(column, row);
    if (symmetric || Double.isNaN(below) || Double.isNaN(above) || below + above == 0) {
      double value = Double.isNaN(below) || above > below ? above : below;
      measurements.add(lineOf(row), column, row, value, 1, value == 0 && coincide(row, column));
    } else {
      measurements.add(lineOf(row), column, row, below, 1, false);
      measurements.add(lineOf(column), column, row, above, 1, false);
    }
  }

  /** A triangle that is all zeros or missing does not contradict the other. */
  private boolean isSymmetric() {
    for (int row = 0; row < labels.size(); row++) {
      for (int column = 0; column < row; column++) {
        double below = get(row, column);
        double above = get(column, row);
        if (below > 0 && above > 0 && Math.abs(below - above) > SAME * below) {
          return false;
        }
      }
    }
    return true;
  }

  /** Two points coincide if they have the same distances to all others, and at least one. */
  private boolean coincide(int one, int other) {
    boolean shared = false;
    for (int third = 0; third < labels.size(); third++) {
      double toOne = either(one, third);
      if (third != one && third != other) {
        if (Math.abs(toOne - either(other, third)) > SAME * toOne) {
          return false;
        }
        shared |= toOne > 0;
      }
    }
    return shared;
  }

  private double either(int one, int other) {
    return get(one, other) > 0 ? get(one, other) : get(other, one) > 0 ? get(other, one) : 0;
  }

  private long lineOf(int row) {
    return lines[Math.min(row, lines.length - 1)];
  }
}

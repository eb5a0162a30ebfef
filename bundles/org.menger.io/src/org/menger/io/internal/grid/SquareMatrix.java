package org.menger.io.internal.grid;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.core.internal.statistics.Statistics;
import org.menger.io.Diagonal;
import org.menger.io.Triangle;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.ValueCells;
import org.menger.io.internal.text.Censoring;
import org.menger.text.TextFormat;

/**
 * A square matrix as the file has it, before the rules for values, zeros and triangles are applied.
 *
 * @param labels the points
 * @param values each row's numbers from its first column on; NaN, or beyond the row, is missing.
 *     They are overwritten
 * @param lines each row's line, or none if the file has no line for a row
 * @param zerosAreDistances whether the format has a mark of its own for a missing value
 * @param censored the entries that are bounds
 */
public record SquareMatrix(
    List<String> labels,
    List<double[]> values,
    long[] lines,
    boolean zerosAreDistances,
    Map<Cell, Censoring> censored) {
  /** Creates a matrix that has no bounds, and no line for each row. */
  public SquareMatrix(List<String> labels, List<double[]> values, boolean zerosAreDistances) {
    this(labels, values, new long[0], zerosAreDistances, Map.of());
  }

  /** Returns an entry, or NaN if it is missing. */
  public double get(int row, int column) {
    return row < values.size() && column < values.get(row).length
        ? values.get(row)[column]
        : Double.NaN;
  }

  /** Turns the entries into measurements. */
  public Problem toProblem(Table table) {
    PairCollector measurements = new PairCollector(table);
    for (int point = 0; point < labels.size(); point++) {
      if (measurements.point(labels.get(point)) != point) {
        throw table.error(
            lineOf(point),
            "The label %s stands for two points. Give each its own."
                .formatted(Source.quote(labels.get(point))));
      }
    }
    Triangles triangles = new Triangles(table);
    triangles.requireMutual();
    convert(table, measurements.cells(), triangles);
    takeBounds(measurements);
    boolean likeness = table.holdsLikeness();
    boolean symmetric = isSymmetric(likeness);
    if (!symmetric) {
      table.note("The matrix is not symmetric, so its two triangles count as repeats.");
    }
    for (int row = 0; row < labels.size(); row++) {
      if (!Double.isNaN(get(row, row))) {
        measurements.add(lineOf(row), row, row, get(row, row), 1, true);
      }
      for (int column = 0; column < row; column++) {
        addPair(measurements, row, column, symmetric);
        if (!symmetric) {
          triangles.compare(get(row, column), get(column, row));
        }
      }
    }
    Problem problem = measurements.finish();
    triangles.requireAlike();
    return problem;
  }

  /** Drops a triangle that is not wanted, or that is only zeros beside one that is not. */
  private void convert(Table table, ValueCells cells, Triangles triangles) {
    boolean below = isFilled(true);
    boolean above = isFilled(false);
    Triangle wanted = table.options().triangle();
    if (wanted == Triangle.LOWER && !below && above
        || wanted == Triangle.UPPER && !above && below) {
      throw table.error(
          "The matrix has no values in its " + TextFormat.name(wanted) + " triangle.",
          Advice.state("Take the other", Triangle.AUTO));
    }
    for (int row = 0; row < values.size(); row++) {
      double[] entries = values.get(row);
      for (int column = 0; column < entries.length; column++) {
        double value = entries[column];
        boolean dropped =
            !triangles.takes(row, column)
                || column == row && (value < 0 || table.options().diagonal() == Diagonal.IGNORED)
                || column < row && above && !below
                || column > row && below && !above;
        entries[column] = dropped ? Double.NaN : converted(cells, row, column);
      }
    }
  }

  private double converted(ValueCells cells, int row, int column) {
    double value = values.get(row)[column];
    return cells.isUsual(value)
        ? cells.usual(value, 1)
        : cells.distance(
            value,
            lineOf(row),
            () -> "of " + Source.quote(Stream.of(row, column).map(labels::get)));
  }

  private boolean isFilled(boolean below) {
    return IntStream.range(0, labels.size())
        .anyMatch(
            row ->
                IntStream.range(0, row)
                    .anyMatch(column -> Math.abs(below ? get(row, column) : get(column, row)) > 0));
  }

  /** Moves the bounds out of the matrix. One that both triangles give counts once. */
  private void takeBounds(PairCollector measurements) {
    censored.forEach(
        (cell, censoring) -> {
          int row = cell.row();
          int column = cell.column();
          boolean mirrored =
              row < column
                  && censored.get(new Cell(column, row)) == censoring
                  && get(row, column) == get(column, row);
          if (!mirrored && !Double.isNaN(get(row, column))) {
            measurements.add(lineOf(row), column, row, get(row, column), censoring, 1);
          }
        });
    censored.keySet().forEach(cell -> values.get(cell.row())[cell.column()] = Double.NaN);
  }

  private void addPair(PairCollector measurements, int row, int column, boolean symmetric) {
    double below = get(row, column);
    double above = get(column, row);
    if (!censored.isEmpty()
        && !(below > 0 || above > 0)
        && (censored.containsKey(new Cell(row, column))
            || censored.containsKey(new Cell(column, row)))) {
      return;
    }
    if (symmetric || Double.isNaN(below) || Double.isNaN(above) || below == 0 && above == 0) {
      double value = Double.isNaN(below) || above > below ? above : below;
      boolean together = value == 0 && (zerosAreDistances || coincide(row, column));
      measurements.add(lineOf(row), column, row, value, 1, together);
    } else {
      measurements.add(lineOf(row), column, row, below, 1, false);
      measurements.add(lineOf(column), column, row, above, 1, false);
    }
  }

  /** A distance of zero may be a missing one, and does not contradict its mirror image. */
  private boolean isSymmetric(boolean likeness) {
    for (int row = 0; row < labels.size(); row++) {
      for (int column = 0; column < row; column++) {
        double below = get(row, column);
        double above = get(column, row);
        if ((likeness || below > 0 && above > 0)
            && Math.abs(below - above) > PairCollector.SAME * Math.abs(below)) {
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
        if (Math.abs(toOne - either(other, third)) > PairCollector.SAME * toOne) {
          return false;
        }
        shared |= toOne > 0;
      }
    }
    return shared;
  }

  private double either(int one, int other) {
    double value = get(one, other) > 0 ? get(one, other) : get(other, one);
    return value > 0 ? value : 0;
  }

  /**
   * Turns into measurements a table that was only taken for a matrix, and refuses it if its
   * diagonal is as large as the rest.
   */
  public Problem toCheckedProblem(Table table) {
    Problem problem = toProblem(table);
    int count = labels.size();
    double diagonal = Statistics.quantile(count, point -> get(point, point), 0.5);
    double typical = Statistics.quantile(problem.pairCount(), problem::lower, 0.5);
    if (diagonal > typical / 2 && table.isGuessingDistances()) {
      throw table.error(
          lineOf(0),
          "This looks like a matrix, but its diagonal is about %s where distances would be 0."
              .formatted(TextFormat.figure(diagonal)),
          Advice.AS_MATRIX,
          Advice.AS_PAIRS,
          Advice.AS_FEATURES);
    }
    return problem;
  }

  private long lineOf(int row) {
    return lines.length == 0 ? 0 : lines[Math.min(row, lines.length - 1)];
  }
}

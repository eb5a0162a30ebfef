package org.menger.io.internal.matrix;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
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

/** A square matrix as the file has it, before the rules for zeros and triangles are applied. */
final class SquareMatrix {
  /** A place in a matrix, counted from 0. */
  record Cell(int row, int column) {}

  private final Table table;
  private final List<String> labels;
  private final double[][] values;
  private final long[] lines;
  private final Map<Cell, Censoring> censored = new LinkedHashMap<>();
  private final PairCollector measurements;
  private final Triangles triangles;

  /** Starts with no entries. A row that the file leaves out counts as lying on the given line. */
  SquareMatrix(Table table, List<String> labels, long line) {
    this.table = table;
    this.labels = labels;
    values = new double[labels.size()][0];
    lines = new long[labels.size()];
    Arrays.fill(lines, line);
    measurements = new PairCollector(table);
    triangles = new Triangles(table);
  }

  /** Takes the rows of a file that has no line for each. */
  SquareMatrix(Table table, List<String> labels, List<double[]> rows) {
    this(table, labels, 0);
    rows.toArray(values);
  }

  /** Takes a row's numbers from its first column on, and overwrites them. NaN is missing. */
  void put(int row, long line, double[] entries) {
    values[row] = entries;
    lines[row] = line;
  }

  /** Marks an entry as a bound. */
  void censor(int row, int column, Censoring censoring) {
    censored.put(new Cell(row, column), censoring);
  }

  /** Returns an entry, or NaN if it is missing. */
  double get(int row, int column) {
    return column < values[row].length ? values[row][column] : Double.NaN;
  }

  /** Turns the entries into measurements. A zero is one if the format has a mark for none. */
  Problem toProblem(boolean zerosAreDistances) {
    for (int point = 0; point < labels.size(); point++) {
      if (measurements.point(labels.get(point)) != point) {
        throw table.error(
            lines[point],
            "The label %s stands for two points. Give each its own."
                .formatted(Source.quote(labels.get(point))));
      }
    }
    triangles.requireMutual();
    convert(measurements.cells());
    takeBounds();
    boolean symmetric = isSymmetric(table.holdsLikeness());
    if (!symmetric) {
      table.note("The matrix is not symmetric, so its two triangles count as repeats.");
    }
    measurements.expectMatrix(pairCount());
    for (int row = 0; row < labels.size(); row++) {
      if (!Double.isNaN(get(row, row))) {
        measurements.add(lines[row], row, row, get(row, row), 1, true);
      }
      for (int column = 0; column < row; column++) {
        addPair(row, column, symmetric, zerosAreDistances);
        if (!symmetric) {
          triangles.compare(get(row, column), get(column, row));
        }
      }
    }
    return triangles.finish(measurements);
  }

  /** Drops a triangle that is not wanted, or that is only zeros beside one that is not. */
  private void convert(ValueCells cells) {
    boolean below = isFilled(true);
    boolean above = isFilled(false);
    Triangle wanted = table.options().triangle();
    if (wanted == Triangle.LOWER && !below && above
        || wanted == Triangle.UPPER && !above && below) {
      throw table.error(
          "The matrix has no values in its " + TextFormat.name(wanted) + " triangle.",
          Advice.state("Take the other", Triangle.AUTO));
    }
    for (int row = 0; row < values.length; row++) {
      double[] entries = values[row];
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
    if (cells.isUsual(values[row][column])) {
      return cells.usual(values[row][column], 1);
    }
    Supplier<String> place = () -> "of " + Source.quote(Stream.of(row, column).map(labels::get));
    return cells.distance(values[row][column], lines[row], place);
  }

  /** Returns the number of entries of the fuller triangle. */
  private long pairCount() {
    long[] counts = new long[2];
    for (int row = 0; row < values.length; row++) {
      for (int column = 0; column < values[row].length; column++) {
        counts[column < row ? 0 : 1] += column == row || Double.isNaN(values[row][column]) ? 0 : 1;
      }
    }
    return Math.max(counts[0], counts[1]);
  }

  private boolean isFilled(boolean below) {
    return IntStream.range(0, labels.size())
        .anyMatch(
            row ->
                IntStream.range(0, row)
                    .anyMatch(column -> Math.abs(below ? get(row, column) : get(column, row)) > 0));
  }

  /** Moves the bounds out of the matrix. One that both triangles give counts once. */
  private void takeBounds() {
    for (Map.Entry<Cell, Censoring> bound : censored.entrySet()) {
      Cell cell = bound.getKey();
      Censoring censoring = bound.getValue();
      double value = get(cell.row, cell.column);
      boolean mirrored =
          censored.get(new Cell(cell.column, cell.row)) == censoring
              && get(cell.column, cell.row) == value;
      if (!(mirrored && cell.row < cell.column) && !Double.isNaN(value)) {
        measurements.add(lines[cell.row], cell.column, cell.row, value, censoring, 1);
      }
    }
    censored.keySet().forEach(cell -> values[cell.row][cell.column] = Double.NaN);
  }

  private boolean isBound(int row, int column) {
    return !censored.isEmpty() && censored.containsKey(new Cell(row, column));
  }

  private void addPair(int row, int column, boolean symmetric, boolean zerosAreDistances) {
    double below = get(row, column);
    double above = get(column, row);
    if (!(below > 0 || above > 0) && (isBound(row, column) || isBound(column, row))) {
      return;
    }
    if (symmetric || Double.isNaN(below) || Double.isNaN(above) || below == 0 && above == 0) {
      double value = Double.isNaN(below) || above > below ? above : below;
      boolean together = value == 0 && (zerosAreDistances || coincide(row, column));
      measurements.add(lines[row], column, row, value, 1, together);
    } else {
      measurements.add(lines[row], column, row, below, 1, false);
      measurements.add(lines[column], column, row, above, 1, false);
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
  Problem toCheckedProblem() {
    Problem problem = toProblem(false);
    double diagonal = Statistics.quantile(labels.size(), point -> get(point, point), 0.5);
    double typical = Statistics.quantile(problem.pairCount(), problem::lower, 0.5);
    if (diagonal > typical / 2 && table.isGuessingDistances()) {
      throw table.error(
          lines[0],
          "This looks like a matrix, but its diagonal is about %s where distances would be 0."
              .formatted(TextFormat.figure(diagonal)),
          Advice.AS_MATRIX,
          Advice.AS_PAIRS,
          Advice.AS_FEATURES);
    }
    return problem;
  }
}

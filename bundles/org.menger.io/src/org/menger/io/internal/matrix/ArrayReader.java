package org.menger.io.internal.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.core.Problem;
import org.menger.io.Layout;
import org.menger.io.internal.arrays.StoredArray;
import org.menger.io.internal.arrays.StoredArray.Form;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Censoring;

/** Takes a {@link StoredArray} as a matrix: square, sparse or condensed. */
public final class ArrayReader {
  private ArrayReader() {}

  /** Returns the matrix, or nothing if the array's rows are to be read as a list of pairs. */
  public static Optional<Problem> read(Table table, StoredArray array) {
    boolean pairs =
        table.layout() == Layout.PAIRS || table.layout() == Layout.AUTO && listsPairs(array);
    return array.form() == Form.TABLE && pairs
        ? Optional.empty()
        : Optional.of(matrix(table, array));
  }

  private static Problem matrix(Table table, StoredArray array) {
    if (array.form() == Form.TABLE && array.height() == 1) {
      String name = table.origin().name();
      return Condensed.of(
          table, array.rows().get(0), array.labels(), Condensed.namesPairs(name) ? name : "");
    }
    if (!array.isSquare() || array.width() == 0) {
      return rectangle(table, array);
    }
    List<String> labels = PointNames.of(table, array.labels(), array.width());
    String sparse = array.form() == Form.ENTRIES ? "a sparse matrix" : "a matrix";
    table.takeFor(sparse + PointNames.phrase(table, array.labels()));
    return switch (array.form()) {
      case ENTRIES -> entries(table, array, labels, labels);
      case TABLE -> new SquareMatrix(table, labels, array.rows()).toCheckedProblem();
      case DISTANCES -> new SquareMatrix(table, labels, array.rows()).toProblem(true);
    };
  }

  /** Takes the rows and the columns as two sets of points, but only on request. */
  private static Problem rectangle(Table table, StoredArray array) {
    int height = array.height();
    String shape = "The array is " + height + " by " + array.width();
    if (table.layout() != Layout.MATRIX || array.rows().isEmpty()) {
      throw table.error(
          shape + ", but a matrix of distances is square.",
          Advice.AS_RECTANGLE,
          Advice.AS_FEATURES,
          Advice.AS_PAIRS);
    }
    if (array.form() == Form.TABLE && diagonal(array).allMatch(value -> value == 0)) {
      throw table.error(
          shape
              + ", and its diagonal of zeros shows a part of a square matrix. Fill it up with NaN.");
    }
    table.takeFor(Shape.LABELLED.phrase());
    List<String> ofRows = array.labels().stream().limit(height).toList();
    return entries(table, array, ofRows, array.labels().stream().skip(height).toList());
  }

  private static Problem entries(
      Table table, StoredArray array, List<String> ofRows, List<String> ofColumns) {
    Entries entries = new Entries(table, array.height(), ofRows, array.width(), ofColumns);
    for (int row = 0; row < array.rows().size(); row++) {
      double[] values = array.rows().get(row);
      if (array.form() == Form.ENTRIES) {
        entries.add(0, (int) values[0], (int) values[1], values[2], Censoring.NONE);
      }
      for (int column = 0; array.form() == Form.TABLE && column < values.length; column++) {
        entries.add(0, row + 1, column + 1, values[column], Censoring.NONE);
      }
    }
    return entries.finish();
  }

  private static DoubleStream diagonal(StoredArray array) {
    int size = Math.min(array.height(), array.width());
    return IntStream.range(0, size).mapToDouble(row -> array.rows().get(row)[row]);
  }

  /** The first two numbers of each row count points, and those of the first column recur. */
  private static boolean listsPairs(StoredArray array) {
    List<double[]> rows = array.rows();
    if (array.form() != Form.TABLE || array.width() < 3 || array.width() > 5) {
      return false;
    }
    DoubleStream indices = rows.stream().flatMapToDouble(row -> Arrays.stream(row, 0, 2));
    return !(array.isSquare()
            && (array.width() > 3 || diagonal(array).allMatch(own -> own == rows.get(0)[0])))
        && indices.allMatch(index -> index >= 0 && index == Math.rint(index))
        && rows.stream().mapToDouble(row -> row[0]).distinct().count() < rows.size();
  }
}

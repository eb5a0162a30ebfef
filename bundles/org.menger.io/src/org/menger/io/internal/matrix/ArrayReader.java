package org.menger.io.internal.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.core.Problem;
import org.menger.io.Layout;
import org.menger.io.internal.arrays.StoredArray;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.grid.Entries;
import org.menger.io.internal.grid.Parsed;
import org.menger.io.internal.grid.PointNames;
import org.menger.io.internal.grid.SquareMatrix;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Censoring;

/** Takes a {@link StoredArray} as a matrix: square, sparse or condensed. */
public final class ArrayReader {
  private ArrayReader() {}

  /** Returns the matrix, or nothing if the array's rows are to be read as a list of pairs. */
  public static Optional<Parsed> read(Table table, StoredArray array) {
    Layout layout = table.layout();
    boolean open = array.form() == StoredArray.Form.TABLE;
    if (open && (layout == Layout.PAIRS || layout == Layout.AUTO && listsPairs(array))) {
      return Optional.empty();
    }
    if (open && array.rows().size() == 1) {
      String name = table.origin().name();
      return Optional.of(
          Condensed.of(
              table, array.rows().get(0), array.labels(), Condensed.namesPairs(name) ? name : ""));
    }
    if (!array.isSquare() || array.width() == 0) {
      return Optional.of(rectangle(table, array));
    }
    PointNames names = new PointNames(table);
    List<String> labels = array.labels().isEmpty() ? names.of(array.width()) : array.labels();
    String labelled = array.labels().isEmpty() ? names.phrase() : " with labels";
    if (array.form() == StoredArray.Form.ENTRIES) {
      return Optional.of(
          new Parsed(
              fill(new Entries(table, labels, labels), array), "a sparse matrix" + labelled));
    }
    SquareMatrix grid = new SquareMatrix(labels, array.rows(), !open);
    return Optional.of(
        new Parsed(
            open ? grid.toCheckedProblem(table) : grid.toProblem(table), "a matrix" + labelled));
  }

  /** Takes the rows and the columns as two sets of points, but only on request. */
  private static Parsed rectangle(Table table, StoredArray array) {
    int height = array.height();
    String shape = "The array is " + height + " by " + array.width();
    if (table.layout() != Layout.MATRIX || array.rows().isEmpty()) {
      throw table.error(
          shape + ", but a matrix of distances is square.",
          Advice.AS_RECTANGLE,
          Advice.AS_FEATURES,
          Advice.AS_PAIRS);
    }
    if (array.form() == StoredArray.Form.TABLE
        && IntStream.range(0, Math.min(height, array.width()))
            .allMatch(row -> array.rows().get(row)[row] == 0)) {
      throw table.error(
          shape
              + ", and its diagonal of zeros shows a part of a square matrix. Fill it up with NaN.");
    }
    List<String> labels = array.labels();
    List<String> ofRows = labels.stream().limit(height).toList();
    Entries entries =
        Entries.ofRectangle(
            table, height, ofRows, array.width(), labels.stream().skip(height).toList());
    return new Parsed(fill(entries, array), Shape.LABELLED.phrase());
  }

  private static Problem fill(Entries entries, StoredArray array) {
    for (int row = 0; row < array.rows().size(); row++) {
      double[] values = array.rows().get(row);
      if (array.form() == StoredArray.Form.ENTRIES) {
        entries.add(0, (int) values[0], (int) values[1], values[2], Censoring.NONE);
      }
      for (int column = 0;
          array.form() == StoredArray.Form.TABLE && column < values.length;
          column++) {
        entries.add(0, row + 1, column + 1, values[column], Censoring.NONE);
      }
    }
    return entries.finish();
  }

  /** The first two numbers of each row count points, and those of the first column recur. */
  private static boolean listsPairs(StoredArray array) {
    List<double[]> rows = array.rows();
    boolean matrix =
        array.isSquare()
            && (array.width() > 3
                || IntStream.range(0, rows.size())
                    .allMatch(row -> rows.get(row)[row] == rows.get(0)[0]));
    return !matrix
        && rows.size() > 1
        && array.width() >= 3
        && array.width() <= 5
        && rows.stream()
            .flatMapToDouble(row -> Arrays.stream(row, 0, 2))
            .allMatch(index -> index >= 0 && index == Math.rint(index))
        && rows.stream().mapToDouble(row -> row[0]).distinct().count() < rows.size();
  }
}

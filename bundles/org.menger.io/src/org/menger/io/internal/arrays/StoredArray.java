package org.menger.io.internal.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;

/**
 * The numbers that a file states.
 *
 * @param rows the numbers; NaN, or beyond a row's end, is missing
 * @param height the number of rows of the matrix
 * @param width the number of its columns
 * @param labels the names of the points, or none; of a rectangle, the rows' and then the columns'
 */
public record StoredArray(
    Form form, List<double[]> rows, int height, int width, List<String> labels) {
  /**
   * The bytes of so many stay in the cache, and those of a whole matrix would double its memory.
   */
  private static final int ITEMS_AT_ONCE = 1024;

  /** Returns a matrix that its format declares to be of distances. */
  static StoredArray ofDistances(List<double[]> rows, List<String> labels) {
    return new StoredArray(Form.DISTANCES, rows, rows.size(), rows.size(), labels);
  }

  /**
   * Returns a dense array, given a stream of items of some type that goes down its columns or along
   * its rows.
   */
  static StoredArray ofItems(
      Source source, int rows, int columns, NumpyArray type, InputStream stream)
      throws IOException {
    int count = rows * columns;
    boolean vector = rows == 1 || columns == 1;
    Limits.requireRoomForEntries(source, 0, vector ? 0 : rows, count);
    int width = vector ? count : columns;
    double[][] values = new double[count / Math.max(1, width)][width];
    boolean across = type.byColumns() && !vector;
    int lineLength = across ? rows : width;
    for (int done = 0; done < count; ) {
      int line = done / lineLength;
      int start = done % lineLength;
      NumpyArray items = type.next(stream, Math.min(ITEMS_AT_ONCE, lineLength - start));
      for (int at = 0, size = items.count(); at < size; at++, done++) {
        values[across ? start + at : line][across ? line : start + at] = items.number(at);
      }
    }
    return new StoredArray(Form.TABLE, List.of(values), values.length, width, List.of());
  }

  /** Returns a sparse matrix, given each entry's row, column and value. Indices count from 0. */
  static StoredArray ofEntries(
      int height, int width, double[] rows, double[] columns, double[] values) {
    double[][] entries = new double[rows.length][];
    Arrays.setAll(entries, at -> new double[] {rows[at] + 1, columns[at] + 1, values[at]});
    return new StoredArray(Form.ENTRIES, List.of(entries), height, width, List.of());
  }

  /**
   * Returns each entry's line of a compressed matrix, unless the lines' starts are out of order.
   */
  static Optional<double[]> linesOf(double[] starts, int count) {
    double[] lines = new double[count];
    for (int line = 0; line + 1 < starts.length; line++) {
      if (starts[0] != 0
          || !(starts[line] <= starts[line + 1] && starts[line + 1] <= count)
          || starts[starts.length - 1] != count) {
        return Optional.empty();
      }
      Arrays.fill(lines, (int) starts[line], (int) starts[line + 1], line);
    }
    return Optional.of(lines);
  }

  /** What the rows of an array are. */
  public enum Form {
    /** Those of a matrix that the format declares to be of distances. */
    DISTANCES,
    /** Those of any table: a matrix, a list of pairs, or in a single row a vector. */
    TABLE,
    /** The entries of a sparse matrix: a row and a column, counted from 1, and a value. */
    ENTRIES
  }

  /** Returns whether it has a row and a column for each point. */
  public boolean isSquare() {
    return height == width;
  }

  /**
   * Returns the number of points that it has as a square matrix or a condensed vector, or else 0.
   */
  int pointCount() {
    int square = isSquare() ? width : 0;
    return form == Form.TABLE && height == 1 ? pointsOfPairs(width) : square;
  }

  /** Returns how many points have so many pairs, or 0 if no number has. */
  public static int pointsOfPairs(long pairs) {
    long points = Math.round((1 + Math.sqrt(1 + 8.0 * pairs)) / 2);
    return points * (points - 1) / 2 == pairs ? (int) points : 0;
  }
}

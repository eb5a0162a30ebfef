package org.menger.core.internal.graph;

/**
 * All pairs of some points, in the order of a matrix's triangle. A pair's ends and a point's
 * neighbours then follow from their indices, which saves the 24 bytes a pair that lists of them
 * take. The first end of a pair is always the lower.
 */
final class MatrixOrder {
  /** Lists are quicker, so they are kept for up to so many pairs, or 6 MB. */
  private static final int MOST_LISTED = 250_000;

  /** A pair's row is looked up for every 2 to this power pairs, and then counted on. */
  private static final int STRIDE_BITS = 8;

  private final int pointCount;
  private final boolean lower;
  private final int[] rowStarts;
  private final int[] rows;

  /** Takes the lower triangle row by row, or else the upper. */
  MatrixOrder(int pointCount, boolean lower) {
    this.pointCount = pointCount;
    this.lower = lower;
    rowStarts = new int[pointCount + 1];
    for (int row = 0; row < pointCount; row++) {
      rowStarts[row + 1] = rowStarts[row] + (lower ? row : pointCount - 1 - row);
    }
    rows = new int[(pairCount() >> STRIDE_BITS) + 1];
    for (int row = 0, at = 0; row < pointCount; row++) {
      while (at < rows.length && at << STRIDE_BITS < rowStarts[row + 1]) {
        rows[at++] = row;
      }
    }
  }

  /** Returns whether so many pairs are all those of some points, and too many to list. */
  static boolean suits(int pointCount, int pairCount) {
    return pairCount > MOST_LISTED && pairCount == pointCount * (pointCount - 1L) / 2;
  }

  int pointCount() {
    return pointCount;
  }

  int pairCount() {
    return rowStarts[pointCount];
  }

  /** Returns whether each point's pairs with all earlier points stand together. */
  boolean isLower() {
    return lower;
  }

  /** Returns the index of the pair of two points, of which the first is the lower. */
  int pair(int first, int second) {
    return lower ? rowStarts[second] + first : rowStarts[first] + second - first - 1;
  }

  int first(int pair) {
    int row = rowOf(pair);
    return lower ? pair - rowStarts[row] : row;
  }

  int second(int pair) {
    int row = rowOf(pair);
    return lower ? row : pair - rowStarts[row] + row + 1;
  }

  private int rowOf(int pair) {
    int row = rows[pair >> STRIDE_BITS];
    while (rowStarts[row + 1] <= pair) {
      row++;
    }
    return row;
  }

  /** Lists the ends of the first so many pairs. */
  void list(int count, int[] first, int[] second) {
    listCells(0, count, lower ? second : first, lower ? first : second);
  }

  /** Lists the rows and the columns of a run of pairs at the start of two arrays. */
  void listCells(int from, int count, int[] rowOfEach, int[] columnOfEach) {
    for (int at = 0; at < count; ) {
      int row = rowOf(from + at);
      int shift = from - rowStarts[row] + (lower ? 0 : row + 1);
      for (int end = Math.min(count, rowStarts[row + 1] - from); at < end; at++) {
        rowOfEach[at] = row;
        columnOfEach[at] = at + shift;
      }
    }
  }

  /** Returns the far end of an entry of the {@link Graph}, whose rows hold all other points. */
  int neighbourAt(int entry) {
    int point = entry / (pointCount - 1);
    int place = entry - point * (pointCount - 1);
    return place < point ? place : place + 1;
  }

  /** Returns the pair of such an entry. */
  int pairAt(int entry) {
    int point = entry / (pointCount - 1);
    int place = entry - point * (pointCount - 1);
    return place < point ? pair(place, point) : pair(point, place + 1);
  }
}

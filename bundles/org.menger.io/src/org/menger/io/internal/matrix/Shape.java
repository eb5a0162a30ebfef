package org.menger.io.internal.matrix;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.menger.io.internal.arrays.Packing;

/** How the rows of a {@link Block} lie in a square matrix. */
enum Shape {
  /**
   * Each row is a point's, from the first column. It may end at the diagonal, or just before it.
   */
  ROWS("a matrix with a row for each point"),
  /** A lower triangle without its diagonal, and so without the first point's row. */
  BELOW("a lower triangle without its diagonal"),
  /** Each row begins at the diagonal. */
  FROM_DIAGONAL("an upper triangle with its diagonal"),
  /** Each row begins just after the diagonal. */
  BEYOND_DIAGONAL("an upper triangle without its diagonal"),
  /** The labels of the rows and of the columns say which pair a value is of. */
  LABELLED("a table of rows against columns");

  private final String phrase;

  Shape(String phrase) {
    this.phrase = phrase;
  }

  String phrase() {
    return phrase;
  }

  boolean isPossible(Block block) {
    return switch (this) {
      case ROWS -> true;
      case BELOW -> block.rowLabels().isEmpty() && block.rows().size() > 1;
      case FROM_DIAGONAL, BEYOND_DIAGONAL ->
          block.rows().size() > 1 && block.length(1) < block.length(0);
      case LABELLED ->
          !block.rowLabels().isEmpty()
              && !block.columnLabels().isEmpty()
              && !block.rowLabels().equals(block.columnLabels())
              && (block.whole()
                  || block.sharedLabels() < block.rowLabels().size()
                  || block.isShifted());
    };
  }

  /** Returns the number of points; of a labelled table, that of its columns. */
  int size(Block block) {
    int rows = block.rows().size();
    return switch (this) {
      case ROWS ->
          !block.whole()
              ? Math.max(rows, Math.max(block.widest(), block.columnLabels().size()))
              : rows + (lacksLastRow(block) ? 1 : 0);
      case BELOW -> block.whole() ? rows + 1 : Math.max(rows + 1, block.columnLabels().size());
      case FROM_DIAGONAL -> firstLength(block);
      case BEYOND_DIAGONAL -> firstLength(block) + 1;
      case LABELLED -> block.columnLabels().size();
    };
  }

  /** An upper triangle that is padded with blanks has a last row that is all blank. */
  private static boolean lacksLastRow(Block block) {
    return block.rowLabels().isEmpty()
        && block.widest() == block.rows().size() + 1
        && block.length(0) > 0
        && Double.isNaN(block.get(0, 0));
  }

  /** Where every row ends in a delimiter, the first has one cell too many. */
  private static int firstLength(Block block) {
    boolean trailing = block.count(row -> block.used(row) == block.length(row)) == 0;
    return block.length(0) - (trailing ? 1 : 0);
  }

  /** Returns the matrix's row that a row of the block is. */
  int row(int row) {
    return this == BELOW ? row + 1 : row;
  }

  /** Returns the packing that places a row's values in the matrix's columns. */
  Packing packing() {
    return switch (this) {
      case FROM_DIAGONAL -> Packing.UPPER_DIAGONAL;
      case BEYOND_DIAGONAL -> Packing.UPPER;
      default -> Packing.FULL;
    };
  }

  /**
   * Returns whether all rows end at the diagonal, or all just before it, with no blanks after that.
   */
  boolean isRagged(Block block) {
    int rows = block.rows().size();
    if (this == BELOW || rows < 2 || block.length(0) >= size(block)) {
      return this == BELOW;
    }
    int size = size(block);
    IntPredicate fits =
        extra -> 10 * block.count(row -> !block.holds(row, Math.min(size, row + extra))) < rows;
    return (block.widest() >= size - 1 || !block.whole())
        && (fits.test(1) || this != LABELLED && fits.test(0));
  }

  /** Returns how many values each row should have. */
  IntUnaryOperator lengths(Block block) {
    int size = size(block);
    if (packing() != Packing.FULL || !isRagged(block)) {
      return row -> Math.max(0, packing().length(row, size));
    }
    boolean diagonal = 2 * block.count(row -> block.used(row) > row) >= block.rows().size();
    int extra = this != ROWS || diagonal ? 1 : 0;
    return row -> Math.min(size, row + extra);
  }

  /** Returns the rows that have too few or too many values. */
  IntStream misfits(Block block) {
    IntUnaryOperator lengths = lengths(block);
    return IntStream.range(0, block.rows().size())
        .filter(row -> !block.holds(row, lengths.applyAsInt(row)));
  }
}

package org.menger.io.internal.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.menger.core.internal.linear.Vectors;
import org.menger.text.TextFormat;

/** Which entries of each row of a square matrix are written down. */
public enum Packing {
  FULL,
  LOWER,
  LOWER_DIAGONAL,
  UPPER,
  UPPER_DIAGONAL;

  /** Returns its name in a sentence. */
  public String phrase() {
    return this == FULL ? "square matrix" : TextFormat.name(this).split("-")[0] + " triangle";
  }

  /** Returns the column of a row's first entry. */
  public int start(int row) {
    return switch (this) {
      case UPPER -> row + 1;
      case UPPER_DIAGONAL -> row;
      default -> 0;
    };
  }

  /** Returns how many entries a row has, in a matrix of a size. */
  public int length(int row, int size) {
    return switch (this) {
      case LOWER -> row;
      case LOWER_DIAGONAL -> row + 1;
      default -> size - start(row);
    };
  }

  /** Returns whether the diagonal is among the entries. */
  public boolean hasDiagonal() {
    return this != LOWER && this != UPPER;
  }

  /**
   * Returns a row's entries in their columns, with NaN before the first. The array may be the one
   * given.
   */
  public double[] place(int row, double[] entries) {
    if (start(row) == 0) {
      return entries;
    }
    double[] placed = Vectors.filled(start(row) + entries.length, Double.NaN);
    System.arraycopy(entries, 0, placed, start(row), entries.length);
    return placed;
  }

  /** Returns the rows of a matrix of some size, given all their entries in one run. */
  public List<double[]> unpack(double[] values, int size) {
    List<double[]> rows = new ArrayList<>();
    for (int row = 0, start = 0; row < size; start += length(row++, size)) {
      rows.add(place(row, Arrays.copyOfRange(values, start, start + length(row, size))));
    }
    return rows;
  }
}

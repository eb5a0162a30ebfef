package org.menger.core.internal.linear;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Row operations on blocks of vectors. */
public final class Blocks {
  private Blocks() {}

  /** Returns a copy of one row. */
  public static double[] row(DMatrixRMaj block, int row) {
    return Arrays.copyOfRange(block.data, row * block.numCols, (row + 1) * block.numCols);
  }

  /** Returns a copy of the rows from one index to another, exclusive. */
  public static DMatrixRMaj rows(DMatrixRMaj block, int from, int to) {
    return DMatrixRMaj.wrap(
        to - from,
        block.numCols,
        Arrays.copyOfRange(block.data, from * block.numCols, to * block.numCols));
  }

  /** Returns the rows of one block followed by those of another. */
  public static DMatrixRMaj stack(DMatrixRMaj top, DMatrixRMaj bottom) {
    double[] data = Arrays.copyOf(top.data, top.getNumElements() + bottom.getNumElements());
    System.arraycopy(bottom.data, 0, data, top.getNumElements(), bottom.getNumElements());
    return DMatrixRMaj.wrap(top.numRows + bottom.numRows, top.numCols, data);
  }

  /** Returns a block with one row. The vector is kept. */
  public static DMatrixRMaj single(double[] vector) {
    return DMatrixRMaj.wrap(1, vector.length, vector);
  }

  /** Returns a block of independent uniform values around zero. */
  public static DMatrixRMaj random(int rows, int columns, SplittableRandom random) {
    DMatrixRMaj block = new DMatrixRMaj(rows, columns);
    Arrays.setAll(block.data, at -> random.nextDouble() - 0.5);
    return block;
  }

  /** Removes from each row, in place, its component along a unit vector. */
  public static void deflate(DMatrixRMaj block, double[] unit) {
    for (int row = 0; row < block.numRows; row++) {
      double[] vector = row(block, row);
      Vectors.add(vector, -Vectors.dot(vector, unit), unit);
      System.arraycopy(vector, 0, block.data, row * block.numCols, vector.length);
    }
  }

  /** Returns a copy with each column multiplied by its factor. */
  public static DMatrixRMaj timesColumns(DMatrixRMaj block, double[] factors) {
    DMatrixRMaj product = block.copy();
    CommonOps_DDRM.multCols(product, factors);
    return product;
  }
}

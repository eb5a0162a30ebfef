package org.menger.core.internal.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** A band with a border, against the dense inverse. */
class SkylineTest {
  private static final int BAND = 20;
  private static final int SIZE = 23;

  private final DMatrixRMaj dense = CommonOps_DDRM.identity(SIZE);
  private final int[] first = IntStream.range(0, SIZE).toArray();

  private Skyline factored() {
    SplittableRandom random = new SplittableRandom(1);
    List<SparseVector> rows = new ArrayList<>();
    for (int row = 0; row < 60; row++) {
      int start = random.nextInt(BAND - 3);
      rows.add(
          new SparseVector()
              .put(BAND + row % 3, random.nextGaussian())
              .put(start + 1 + row % 3, random.nextGaussian())
              .put(-1, 7)
              .put(start, random.nextGaussian()));
      rows.get(row).widen(first);
    }
    Skyline matrix = new Skyline(first);
    IntStream.range(0, SIZE).forEach(row -> matrix.addToDiagonal(row, 1));
    for (SparseVector row : rows) {
      matrix.addSquare(row, 2);
      DMatrixRMaj whole = new DMatrixRMaj(SIZE, 1);
      row.addTo(whole.data, 1);
      CommonOps_DDRM.multAddTransB(2, whole, whole, dense);
    }
    return matrix.factor(0);
  }

  @Test
  void theLeadingBlockIsInvertedWithinItsEnvelope() {
    Skyline matrix = factored();
    Skyline inverse = matrix.leading(BAND);
    matrix.invert(inverse);
    DMatrixRMaj wanted = CommonOps_DDRM.extract(dense, 0, BAND, 0, BAND);
    CommonOps_DDRM.invert(wanted);
    for (int row = 0; row < BAND; row++) {
      for (int column = first[row]; column <= row; column++) {
        assertEquals(wanted.get(row, column), inverse.get(column, row), 1e-12);
      }
    }
  }

  @Test
  void theModesSumToTheInverse() {
    Skyline matrix = factored();
    CommonOps_DDRM.invert(dense);
    for (int column = 0; column < SIZE; column++) {
      DMatrixRMaj mode = DMatrixRMaj.wrap(SIZE, 1, matrix.mode(column, 0));
      CommonOps_DDRM.multAddTransB(-1, mode, mode, dense);
    }
    assertEquals(0, CommonOps_DDRM.elementMaxAbs(dense), 1e-12);
  }
}

package org.menger.embed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.runtime.Run;

class CentredEigensolverTest {
  @Test
  void findsARepeatedEigenvalueAsOftenAsItOccurs() {
    int size = 120;
    double[] unit = new double[size];
    unit[size - 1] = 1;
    double[] diagonal =
        IntStream.range(0, size)
            .mapToDouble(index -> index < 4 ? 9 : index < 7 ? 2 : -1 - index / 10.0)
            .toArray();
    Eigenpairs found =
        new CentredEigensolver(
                JavaAlgebra.INSTANCE, unit, new DMatrixRMaj(0, size), Run.unwatched(0))
            .positive(block -> Blocks.timesColumns(block, diagonal), 20, 1e-9);
    assertEquals(7, found.countAbove(0));
    assertArrayEquals(new double[] {9, 9, 9, 9, 2, 2, 2}, found.leading(7).values(), 1e-9);
    assertTrue(found.count() < size / 4, "The block should stay small.");
  }
}

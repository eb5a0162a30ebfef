package org.menger.lapack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.linear.Vectors;

class BackendTest {
  @Test
  void openBlasAgreesWithEjml() {
    LinearAlgebra fast = Backend.forSize(1000).algebra();
    assertEquals("OpenBLAS", fast.library(), Backend.forSize(1000).failure().toString());
    LinearAlgebra plain = JavaAlgebra.INSTANCE;
    DMatrixRMaj block = Blocks.random(7, 40, new SplittableRandom(1));
    DMatrixRMaj square = Blocks.random(40, 40, new SplittableRandom(2));
    DMatrixRMaj symmetric =
        CommonOps_DDRM.add(square, CommonOps_DDRM.transpose(square, null), null);
    assertArrayEquals(plain.multiply(block, square).data, fast.multiply(block, square).data, 1e-12);
    assertArrayEquals(
        plain.innerProducts(block, square).data, fast.innerProducts(block, square).data, 1e-12);
    assertArrayEquals(plain.eigenvalues(symmetric), fast.eigenvalues(symmetric), 1e-11);
    assertEquals(
        1,
        Math.abs(
            Vectors.dot(
                plain.eigenpairs(symmetric).vector(2), fast.eigenpairs(symmetric).vector(2))),
        1e-10);
    try (LinearAlgebra.HeldMatrix held = fast.hold(symmetric)) {
      assertArrayEquals(plain.multiply(block, symmetric).data, held.times(block).data, 1e-12);
    }
  }

  /** Four matrices of this size exceed any address space. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void ejmlTakesOverWhereNativeMemoryCannotBeHad() {
    Backend backend = Backend.forSize(100_000_000);
    assertEquals("EJML", backend.algebra().library());
    assertTrue(backend.failure().orElseThrow().contains("no room"));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "64, 8", "0, 8", "many, 8", ", 8"})
  void onlyAUsableSettingLowersTheThreadsThatNeedRoom(String setting, int threads) {
    assertEquals(threads, NativeMemory.threadsAtStart(setting, 8));
  }

  @Test
  void ejmlTakesOverAndSaysWhy() {
    Backend backend =
        Backend.tryLoading(
            () -> {
              throw new UnsatisfiedLinkError("no natives here");
            });
    assertEquals("EJML", backend.algebra().library());
    assertEquals(Optional.of("no natives here"), backend.failure());
  }
}

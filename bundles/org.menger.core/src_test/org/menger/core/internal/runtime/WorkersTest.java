package org.menger.core.internal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void everyTaskRunsOnceThoughTasksHandOutTasks() {
    try (Workers workers = new Workers(4)) {
      for (int round = 0; round < 200; round++) {
        int[] runs = new int[5 * 37];
        workers.forEach(
            5,
            outer ->
                workers.forRanges(
                    37,
                    4,
                    (from, to) ->
                        IntStream.range(from, to).forEach(inner -> runs[37 * outer + inner]++)));
        assertTrue(Arrays.stream(runs).allMatch(count -> count == 1));
      }
    }
  }

  @Test
  void theCallerGetsAFailureAndTheWorkersServeOn() {
    try (Workers workers = new Workers(3)) {
      IntConsumer failing =
          index -> {
            if (index == 7) {
              throw new ArithmeticException("seven");
            }
          };
      assertEquals(
          "seven",
          assertThrows(ArithmeticException.class, () -> workers.forEach(20, failing)).getMessage());
      AtomicInteger sum = new AtomicInteger();
      workers.forEach(20, sum::addAndGet);
      assertEquals(190, sum.get());
    }
  }
}

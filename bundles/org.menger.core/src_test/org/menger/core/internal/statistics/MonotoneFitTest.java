package org.menger.core.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MonotoneFitTest {
  @Test
  void valuesThatDifferInTheirLastBitAreNotTied() {
    double[] values = {Math.nextUp(0.3), 0.3, 7, Math.nextDown(0.3), 0.3, -0.0, 0};
    assertArrayEquals(
        Arrays.stream(new double[] {5.5, 4, 6.5, 2.5, 4, 1, 1}).map(rank -> rank / 7).toArray(),
        new MonotoneFit(values).ranks(),
        1e-15);
  }

  /**
   * The fit at a place is the largest, over runs that begin at or before it, of the least mean of
   * those that reach it.
   */
  @Test
  void itMatchesTheMaxMinFormula() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      int count = 1 + random.nextInt(20);
      double[] values = random.ints(count, 0, 8).asDoubleStream().toArray();
      double[] lengths = random.doubles(count).toArray();
      double[] weights = random.doubles(count, 0.1, 3).toArray();
      double[] fitted = new double[count];
      new MonotoneFit(values).fit(lengths, weights, fitted);
      List<Integer> order =
          IntStream.range(0, count)
              .boxed()
              .sorted(
                  Comparator.comparingDouble((Integer item) -> values[item])
                      .thenComparingDouble(item -> lengths[item]))
              .toList();
      for (int place = 0; place < count; place++) {
        int first = place + 1;
        double expected =
            IntStream.range(0, first)
                .mapToDouble(
                    from ->
                        IntStream.rangeClosed(first, count)
                            .mapToDouble(to -> mean(order.subList(from, to), lengths, weights))
                            .min()
                            .orElseThrow())
                .max()
                .orElseThrow();
        assertEquals(expected, fitted[order.get(place)], 1e-12);
      }
    }
  }

  @Test
  void tiesShareTheirMeanRank() {
    assertArrayEquals(
        new double[] {0.875, 0.5, 0.125, 0.5}, new MonotoneFit(new double[] {9, 4, 1, 4}).ranks());
  }

  private static double mean(List<Integer> items, double[] lengths, double[] weights) {
    return items.stream().mapToDouble(item -> weights[item] * lengths[item]).sum()
        / items.stream().mapToDouble(item -> weights[item]).sum();
  }
}

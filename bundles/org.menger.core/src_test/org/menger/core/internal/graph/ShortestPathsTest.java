package org.menger.core.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.internal.linear.Vectors;

class ShortestPathsTest {
  /** Lengths that span many powers of ten overflow the buckets, and crowd the first. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 12})
  void pathsAreFloydAndWarshallsHoweverTheLengthsSpread(double decades) {
    SplittableRandom random = new SplittableRandom(1);
    int count = 60;
    double[][] expected = new double[count][];
    Arrays.setAll(expected, row -> Vectors.filled(count, Double.POSITIVE_INFINITY));
    PairList pairs = new PairList();
    for (int one = 0; one < count; one++) {
      expected[one][one] = 0;
      for (int other = Math.max(0, one - 6); other < one; other++) {
        if (random.nextInt(3) == 0) {
          double length =
              random.nextInt(20) == 0 ? 0 : Math.pow(10, decades * (random.nextDouble() - 0.5));
          pairs.add(other, one, length, length, 1);
          expected[one][other] = length;
          expected[other][one] = length;
        }
      }
    }
    for (int via = 0; via < count; via++) {
      for (double[] row : expected) {
        for (int other = 0; other < count; other++) {
          row[other] = Math.min(row[other], row[via] + expected[via][other]);
        }
      }
    }
    Network network = pairs.toNetwork(count);
    ShortestPaths paths = new ShortestPaths(network, network.graph());
    for (int source = 0; source < count; source++) {
      double[] found = paths.from(source);
      for (int other = 0; other < count; other++) {
        assertEquals(
            expected[source][other], found[other], 1e-6 * Math.min(expected[source][other], 1e9));
      }
    }
  }
}

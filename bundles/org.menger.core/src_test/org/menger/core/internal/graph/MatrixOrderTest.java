package org.menger.core.internal.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A network whose pairs follow from a matrix's order is held against the same pairs in lists. */
class MatrixOrderTest {
  private static final int POINTS = 720;
  private static final int PAIRS = POINTS * (POINTS - 1) / 2;

  /** Returns a triangle's pairs, of which one may be left out or turned round. */
  private static Network triangle(boolean lower, boolean expected, int missing, int turned) {
    PairList pairs = new PairList();
    pairs.expect(expected ? PAIRS : 0, POINTS);
    SplittableRandom random = new SplittableRandom(1);
    for (int row = 0, pair = 0; row < POINTS; row++) {
      for (int column = lower ? 0 : row + 1; column < (lower ? row : POINTS); column++, pair++) {
        int first = pair == turned ? Math.max(row, column) : Math.min(row, column);
        double distance = random.nextDouble();
        if (pair != missing) {
          pairs.add(first, row + column - first, distance, distance, 1);
        }
      }
    }
    return pairs.toNetwork(POINTS);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void givesWhatListsGive(boolean lower) {
    Network ordered = triangle(lower, true, -1, -1);
    Network listed = triangle(lower, false, -1, -1);
    assertEquals(0, ordered.ends().first.length);
    assertEquals(PAIRS, listed.ends().first.length);
    assertArrayEquals(listed.firstPoints(), ordered.firstPoints());
    assertArrayEquals(
        listed.firstPoints(), IntStream.range(0, PAIRS).map(ordered::first).toArray());
    assertArrayEquals(
        listed.secondPoints(), IntStream.range(0, PAIRS).map(ordered::second).toArray());
    double[] points = new SplittableRandom(2).doubles(3 * POINTS).toArray();
    assertArrayEquals(listed.lengths(points, 3), ordered.lengths(points, 3));
    LowerTriangle rows = ordered.triangle().orElseThrow();
    for (int point = 0; point < POINTS; point++) {
      assertArrayEquals(listed.graph().neighbours(point), ordered.graph().neighbours(point));
      assertArrayEquals(
          listed.graph().pairsOf(point).toArray(), ordered.graph().pairsOf(point).toArray());
      assertArrayEquals(
          listed.triangle().orElseThrow().distances(point, new double[0]),
          rows.distances(point, new double[point]));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 3, 1000, PAIRS - 1})
  void listsThePairsOnceTheyLeaveTheOrder(int pair) {
    for (boolean lower : new boolean[] {true, false}) {
      assertSamePairs(triangle(lower, false, pair, -1), triangle(lower, true, pair, -1));
      assertSamePairs(triangle(lower, false, -1, pair), triangle(lower, true, -1, pair));
    }
  }

  private static void assertSamePairs(Network expected, Network actual) {
    assertArrayEquals(expected.firstPoints(), actual.firstPoints());
    assertArrayEquals(expected.secondPoints(), actual.secondPoints());
    assertArrayEquals(expected.lower(), actual.lower());
  }
}

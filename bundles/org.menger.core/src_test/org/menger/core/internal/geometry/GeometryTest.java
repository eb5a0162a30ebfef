package org.menger.core.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.ShortestPaths;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;
import org.menger.core.internal.statistics.Statistics;

class GeometryTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5})
  void neighbourSearchFindsWhatBruteForceDoes(int dimension) {
    double[] points = Layouts.cube(300, dimension, 1, dimension).toArray();
    List<Integer> expected =
        IntStream.range(0, 300 * 300)
            .filter(
                at ->
                    at / 300 < at % 300
                        && Points.distance(points, dimension, at / 300, at % 300) <= 0.3)
            .boxed()
            .toList();
    List<Integer> found = new ArrayList<>();
    new NeighbourSearch(points, dimension, 0.3)
        .forEachPair((first, second, distance) -> found.add(300 * first + second));
    Collections.sort(found);
    assertEquals(expected, found);
  }

  @Test
  void shortestPathsMatchFloydAndWarshall() {
    int count = 60;
    Network network =
        Sampling.unitBall(0.3, 0.2, 1).measure(Layouts.cube(count, 2, 1, 1).toArray(), 2);
    double[][] expected = new double[count][];
    Arrays.setAll(
        expected,
        row ->
            IntStream.range(0, count)
                .mapToDouble(column -> row == column ? 0 : Double.POSITIVE_INFINITY)
                .toArray());
    for (int pair = 0; pair < network.pairCount(); pair++) {
      expected[network.first(pair)][network.second(pair)] = network.lower()[pair];
      expected[network.second(pair)][network.first(pair)] = network.lower()[pair];
    }
    for (int via = 0; via < count; via++) {
      for (double[] row : expected) {
        for (int column = 0; column < count; column++) {
          row[column] = Math.min(row[column], row[via] + expected[via][column]);
        }
      }
    }
    ShortestPaths paths = new ShortestPaths(network, network.graph());
    IntStream.range(0, count)
        .forEach(source -> assertArrayEquals(expected[source], paths.from(source), 1e-6));
  }

  @Test
  void superpositionMirrorsOnlyIfAllowedAndNeverScales() {
    double[] helix = Layouts.helix(30).toArray();
    double[] mirrored =
        new RigidMotion(CommonOps_DDRM.diag(1, 1, -1), new double[] {5, 6, 7}).apply(helix);
    assertEquals(
        0, Points.rmsd(RigidMotion.fit(mirrored, helix, 3, true).apply(mirrored), helix, 3), 1e-12);
    assertEquals(
        1, CommonOps_DDRM.det(RigidMotion.fit(mirrored, helix, 3, false).rotation()), 1e-12);
    double[] segment = {-1, 0, 1, 0};
    assertEquals(
        1,
        Points.rmsd(
            RigidMotion.fit(segment, Vectors.scaled(segment, 2), 2, true).apply(segment),
            Vectors.scaled(segment, 2),
            2),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "1,3,0,0",
    "2,3,0,1",
    "3,2,0,3",
    "3,3,0,3",
    "10,3,0,24",
    "10,2,1,17",
    "10,3,2,23",
    "10,2,3,14"
  })
  void freedomCountsCoordinatesLessRigidMotions(
      int points, int dimension, int anchors, long expected) {
    assertEquals(
        expected,
        new Anchors(new int[anchors], new double[anchors * dimension]).freedom(points, dimension));
  }

  @Test
  void bothNoiseRulesHaveTheirStatedSize() {
    double[] points = Layouts.cube(300, 2, 1, 2).toArray();
    Network ball = Sampling.unitBall(0.4, 0.1, 3).measure(points, 2);
    assertEquals(
        0.1,
        Math.sqrt(
            IntStream.range(0, ball.pairCount())
                .mapToDouble(
                    pair -> Math.pow(ball.lower()[pair] / ball.length(pair, points, 2) - 1, 2))
                .average()
                .orElseThrow()),
        0.003);
    Network share = Sampling.randomShare(0.3, 0.1, 3).measure(points, 2);
    assertEquals(0.3, share.density(), 0.01);
    // Distances in the unit square have a standard deviation of 0.248.
    assertEquals(0.0248, Points.rmsd(share.lower(), share.lengths(points, 2), 1), 0.0015);
    assertArrayEquals(share.lower(), Sampling.randomShare(0.3, 0.1, 3).measure(points, 2).lower());
  }

  @Test
  void quantilesMatchPrintedTables() {
    assertEquals(1.959964, Statistics.normalQuantile(0.975), 1e-6);
    assertEquals(3.2905, Statistics.tailThreshold(0.001), 1e-4);
    assertEquals(4.587, Statistics.tailThreshold(0.001, 10), 1e-3);
    assertEquals(2.326, Statistics.chiSquaredScore(23.21, 10), 0.01);
    assertEquals(3, Statistics.median(new double[] {5, 1, 3, 3, 9}));
  }
}

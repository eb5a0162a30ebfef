package org.menger.analysis.rigidity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;

/** Frameworks in the plane whose rigidity is known from the literature. */
class UniquenessTest {
  @ParameterizedTest
  @CsvSource({
    "a triangle, 01 02 12, 0",
    "a path, 01 12, 1",
    "a square, 01 12 23 30, 2",
    "two triangles on an edge, 01 02 12 13 23, 1",
    "a wheel that no trilateration reaches, 01 02 03 04 05 12 23 34 45 51, 0",
    "K4 with a flap, 01 02 03 12 13 23 40 41, 1",
    "K5 and K4 on a hinge, 01 02 03 04 12 13 14 23 24 34 50 51 60 61 56, 2",
    "a prism that is rigid but not uniquely, 01 12 20 34 45 53 03 14 25, 3",
    "K34 without any triangle, 03 04 05 06 13 14 15 16 23 24 25 26, 0",
    "K33 that lacks a stress, 03 04 05 13 14 15 23 24 25, 4"
  })
  void countsTheLoosePoints(String name, String edges, int expected) {
    int count = edges.chars().max().orElseThrow() - '0' + 1;
    assertEquals(
        expected,
        examine(edges, Layouts.cube(count, 2, 1, 5).toArray(), new int[0]).loose().cardinality(),
        name);
  }

  @Test
  void aPointOnThreeCollinearNeighboursCanFlip() {
    double[] points = {0, 0, 1, 0, 2, 0, 0.5, -1, 1.5, -1.3, 1, 1};
    assertEquals(
        "{5}",
        examine("01 02 03 04 12 13 14 23 24 34 50 51 52", points, new int[0]).loose().toString());
  }

  @Test
  void aBodyTooSparseForAnyCliqueToGrowIsStillExamined() {
    double[] points = Layouts.cube(1500, 3, 4.6, 1).toArray();
    Part part =
        new Part(
            new Sampling(OptionalDouble.of(1), 0.28, 0, 1).measure(points, 3), 3, Anchors.NONE);
    Uniqueness.Rigidity finding = Uniqueness.of(part, points, Run.unwatched(0));
    assertEquals(0, finding.undecided());
    assertTrue(finding.loose().cardinality() < 60, finding.loose().toString());
  }

  @Test
  void twoAnchorsLeaveTheMirrorOpenAndThreeDoNot() {
    double[] points = {0, 0, 1, 0, 0, 1, 0.7, 0.8};
    assertTrue(examine("30 31 32 20 21", points, new int[] {0, 1}).weakAnchors());
    assertTrue(examine("30 31 32", points, new int[] {0, 1, 2}).loose().isEmpty());
  }

  private static Uniqueness.Rigidity examine(String edges, double[] points, int[] anchors) {
    PairList pairs = new PairList();
    for (String edge : edges.split(" ")) {
      pairs.add(edge.charAt(0) - '0', edge.charAt(1) - '0', 1, 1, 1);
    }
    return Uniqueness.of(
        new Part(pairs.toNetwork(points.length / 2), 2, Anchors.at(anchors, points, 2)),
        points,
        Run.unwatched(0));
  }
}

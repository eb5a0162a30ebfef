package org.menger.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemTest {
  @Test
  void repeatsBecomeAWeightedMeanThatCreditsThem() {
    Problem problem =
        Problem.builder()
            .distance("a", "b", 10)
            .distance("b", "c", 1)
            .distance("b", "a", 15, 2)
            .build();
    assertEquals(2, problem.pairCount());
    assertEquals((10 + 4 * 15) / 5.0, problem.lower(0), 1e-12);
    assertEquals(Math.sqrt(5), problem.weight(0), 1e-12);
    assertFalse(problem.hasBounds());
  }

  @Test
  void repeatedBoundsBecomeTheirOverlapAndHoldADistance() {
    Problem problem =
        Problem.builder()
            .bounds("a", "b", 1, 5)
            .bounds("b", "a", 3, Double.POSITIVE_INFINITY)
            .bounds("a", "c", 1, 2)
            .distance("a", "c", 4)
            .build();
    assertArrayEquals(
        new double[] {3, 5, 2, 2},
        new double[] {problem.lower(0), problem.upper(0), problem.lower(1), problem.upper(1)});
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY, 1e200})
  void impossibleDistancesAreRefusedByName(double distance) {
    assertTrue(
        assertThrows(
                InvalidInputException.class,
                () -> Problem.builder().distance("left", "right", distance))
            .getMessage()
            .contains("left - right"));
  }

  @Test
  void anAnchorThatMatchesNoPointIsNamed() {
    Problem problem = Problem.builder().distance("a", "b", 1).build();
    Coordinates anchors = new Coordinates(List.of("a", "B"), 1, new double[] {0, 1});
    assertTrue(
        assertThrows(InvalidInputException.class, () -> problem.withAnchors(anchors))
            .getMessage()
            .contains("anchor B"));
  }

  @Test
  void aBadOptionGivesItsNameValueAndRule() {
    assertEquals(
        "The dimension must be from 1 to 100, not 0.",
        assertThrows(InvalidInputException.class, () -> Options.defaults().withDimension(0))
            .getMessage());
    assertEquals(Options.defaults(), Options.defaults().withDimension(3).withoutDimension());
  }

  @Test
  void theSpreadOfRepeatsFollowsItsPairThroughEveryCopy() {
    Problem problem =
        Problem.builder()
            .distance("a", "c", 7)
            .distance("a", "b", 1)
            .distance("b", "a", 3)
            .distance("a", "b", 5)
            .build();
    assertEquals(1, problem.repeatCount(0));
    assertEquals(Double.NaN, problem.repeatSpread(0));
    List<Track> tracks = List.of(new Track("tag", List.of("c", "b"), new double[] {1, 2}));
    Problem copy =
        problem
            .withUnit("m")
            .withTracks(tracks)
            .withAnchors(new Coordinates(List.of("a"), 1, new double[1]))
            .keepingPairs(pair -> pair == 1);
    assertEquals(3, copy.repeatCount(0));
    assertEquals(2, copy.repeatSpread(0), 1e-12);
    assertEquals("m", copy.unit().orElseThrow());
    assertEquals(tracks, copy.tracks());
    assertEquals(List.of("a"), copy.knownPositions().orElseThrow().labels());
  }

  @Test
  void signalStrengthsAreAveragedInDecibelsAndDoNotMixWithDistances() {
    ProblemBuilder builder =
        Problem.builder().signalStrength("a", "b", -20).signalStrength("b", "a", -60);
    assertTrue(builder.build().isSignalStrength());
    assertEquals(100, builder.build().lower(0), 1e-9);
    assertThrows(InvalidInputException.class, () -> builder.distance("a", "c", 1));
  }

  @Test
  void onlyWholeAndExactPositionsAreAnchors() {
    Problem problem =
        Problem.builder()
            .distance("a", "b", 1)
            .distance("b", "c", 1)
            .build()
            .withKnownPositions(
                new KnownPositions(
                    List.of("a", "b", "c"),
                    2,
                    new double[] {0, Double.NaN, 1, 2, 3, 4},
                    new double[] {0, 0, 0, 0, 0, 0.1}));
    assertEquals(
        new Coordinates(List.of("b"), 2, new double[] {1, 2}), problem.anchors().orElseThrow());
    assertEquals(0.1, problem.knownPositions().orElseThrow().sigma(2, 1));
  }
}

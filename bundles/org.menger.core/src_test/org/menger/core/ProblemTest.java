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
}

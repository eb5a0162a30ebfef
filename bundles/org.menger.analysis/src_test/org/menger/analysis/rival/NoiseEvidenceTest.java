package org.menger.analysis.rival;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class NoiseEvidenceTest {

  @Test
  void withAnEstimatedNoiseTheLikelihoodFallsAsAPowerOfTheSquares() {
    NoiseEvidence four = new NoiseEvidence(0.004, 4, OptionalDouble.empty());
    // Three times the squares on four degrees: 3 to the power -2.
    assertEquals(1.0 / 9, four.likelihoodRatio(0.008), 1e-12);
    assertEquals(0.008, four.costOfOdds(9), 1e-12);
  }
}

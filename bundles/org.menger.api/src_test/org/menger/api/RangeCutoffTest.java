package org.menger.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.menger.core.Coordinates;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;

/** Layouts in which the pairs within some range were measured, or only seem to have been. */
class RangeCutoffTest {
  private static final double RANGE = Layouts.radiusFor(20);
  private static final Options PLANE = Options.defaults().withDimension(2);
  private static final Options BLIND = PLANE.withRadioRange(0);

  private final Coordinates truth = Layouts.field(1600, 3);

  @Test
  void aSharpEdgeIsFoundAndLowersTheErrorAndItsBars() {
    Problem problem = measured((one, other) -> true, (one, other) -> RANGE);
    Result result = Menger.solve(problem, PLANE.withUncertainty(true));
    Result blind = Menger.solve(problem, BLIND.withUncertainty(true));
    assertEquals(RANGE, Site.figure(result, FindingKind.RANGE_CUTOFF, Quantity.LENGTH), 0.03);
    assertFalse(hasCutoff(blind));
    assertTrue(rmsd(result) < 0.8 * rmsd(blind), rmsd(result) + " against " + rmsd(blind));
    assertEquals(1, rmsd(result) / predicted(result), 0.2);
    assertTrue(predicted(result) < 0.85 * predicted(blind));
  }

  @Test
  void aLargeFieldGainsAsMuch() {
    Coordinates field = Layouts.field(10_000, 0);
    Problem problem = Sampling.unitBall(RANGE, 0.1, 0).measure(field);
    assertTrue(
        rmsd(Menger.solve(problem, PLANE), field)
            < 0.75 * rmsd(Menger.solve(problem, BLIND), field));
  }

  @Test
  void aCompactBodyGainsTooAndKeepsItsNoiseEstimate() {
    Coordinates body = Layouts.cube(500, 3, 1, 1);
    Problem problem = Sampling.unitBall(0.3, 0.1, 1).measure(body);
    Result result = Menger.solve(problem, PLANE.withDimension(3));
    Result blind = Menger.solve(problem, BLIND.withDimension(3));
    assertTrue(rmsd(result, body) < 0.8 * rmsd(blind, body));
    assertEquals(0.1, result.noiseSize().orElseThrow(), 0.002);
  }

  @Test
  void pairsThatAWallBlocksAreNotPushedApart() {
    Problem problem =
        measured(
            (one, other) -> one[0] * other[0] > 0 || Math.abs(one[1]) > 10, (one, other) -> RANGE);
    assertTrue(rmsd(Menger.solve(problem, PLANE)) < rmsd(Menger.solve(problem, BLIND)));
  }

  @Test
  void aRangeThatVariesWithPlaceIsNotUsed() {
    assertNoEdge(measured((one, other) -> true, (one, other) -> RANGE * (1 + 0.002 * one[0])));
  }

  @Test
  void aRangeThatVariesWithDirectionIsNotUsed() {
    assertNoEdge(
        measured(
            (one, other) -> true,
            (one, other) ->
                Math.abs(one[0] - other[0]) > Math.abs(one[1] - other[1]) ? 1.04 * RANGE : RANGE));
  }

  @Test
  void aSoftEdgeIsNotUsed() {
    SplittableRandom random = new SplittableRandom(1);
    assertNoEdge(
        measured((one, other) -> true, (one, other) -> RANGE * (1 + 0.08 * random.nextGaussian())));
  }

  @Test
  void norIsOneThatIsALittleShorterAlongOneAxisOfASmallField() {
    Coordinates small = Layouts.field(700, 1);
    double[] stretched = small.toArray();
    Arrays.setAll(stretched, at -> stretched[at] / (at % 2 == 0 ? 0.96 : 1));
    Problem chosen = Sampling.unitBall(RANGE, 0, 0).measure(small.withValues(stretched));
    ProblemBuilder builder = Problem.builder();
    SplittableRandom random = new SplittableRandom(1);
    for (int pair = 0; pair < chosen.pairCount(); pair++) {
      builder.distance(
          "p" + chosen.first(pair),
          "p" + chosen.second(pair),
          small.distance(chosen.first(pair), chosen.second(pair))
              * (1 + 0.1 * random.nextGaussian()));
    }
    assertFalse(hasCutoff(Menger.solve(builder.build(), PLANE)));
  }

  private static boolean hasCutoff(Result result) {
    return result.findings().stream()
        .anyMatch(finding -> finding.kind() == FindingKind.RANGE_CUTOFF);
  }

  private void assertNoEdge(Problem problem) {
    Result result = Menger.solve(problem, PLANE);
    assertFalse(hasCutoff(result));
    assertTrue(rmsd(result) < 1.05 * rmsd(Menger.solve(problem, BLIND)));
  }

  private Problem measured(
      BiPredicate<double[], double[]> clear, ToDoubleBiFunction<double[], double[]> range) {
    Problem all = Sampling.unitBall(1.3 * RANGE, 0.1, 1).measure(truth);
    ProblemBuilder builder = Problem.builder();
    truth.labels().forEach(builder::point);
    for (int pair = 0; pair < all.pairCount(); pair++) {
      double[] one = truth.position(truth.labels().get(all.first(pair)));
      double[] other = truth.position(truth.labels().get(all.second(pair)));
      if (clear.test(one, other)
          && truth.distance(all.first(pair), all.second(pair)) < range.applyAsDouble(one, other)) {
        builder.pair(all.first(pair), all.second(pair), all.lower(pair), all.upper(pair), 1);
      }
    }
    return builder.build();
  }

  private double predicted(Result result) {
    ErrorBars bars = result.errorBars().orElseThrow();
    return Math.sqrt(
        IntStream.range(0, truth.size())
            .mapToDouble(point -> Math.pow(bars.sigma(point), 2))
            .average()
            .orElseThrow());
  }

  private double rmsd(Result result) {
    return rmsd(result, truth);
  }

  private static double rmsd(Result result, Coordinates truth) {
    return Comparison.of(result.coordinates(), truth, Comparison.Superposition.REFLECTION).rmsd();
  }
}

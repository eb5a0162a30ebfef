package org.menger.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.Coordinates;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;

/** Each claim of the verdict, on a case whose right answer is known. */
class VerdictTest {
  private static final Options PLANE = Options.defaults().withDimension(2);

  @Test
  void tagsUnderANearlyFlatCeilingHaveARivalAboveIt() {
    Site site = new Site(3, 0, 0, 2.5, 8, 0, 2.55, 8, 6, 2.45, 0, 6, 2.52);
    Random random = new Random(1);
    IntStream.range(0, 6)
        .forEach(
            tag ->
                site.tag(
                    "T" + tag,
                    site.ranges(new double[] {1.5 + tag, 2 + tag % 3, 1}, 0.035, random)));
    Result result = site.solve();
    assertEquals(6, result.ambiguous().size());
    assertEquals(List.of(FindingKind.RIVALS), Site.doubts(result));
    for (Rival rival : result.rivals()) {
      double height = result.coordinates().position(rival.positions().labels().get(0))[2];
      assertEquals(2 * 2.5, height + rival.positions().get(0, 2), 0.25);
    }
  }

  @Test
  void underStatedSigmasTheOddsAreThoseOfChiSquared() {
    Site site = new Site(2, 0, 0, 10, 0.3, 20, 0);
    double[] ranges = site.ranges(new double[] {10, 10}, 0, new Random(0));
    Result result = site.tag("T", ranges, 0.3, 0.3, 0.3).solve();
    Rival rival = result.rivals().get(0);
    double[] there = site.ranges(rival.positions().position("T"), 0, new Random(0));
    Vectors.add(there, -1, ranges);
    assertEquals(-9.6, rival.positions().get(0, 1), 0.2);
    assertEquals(Math.exp(Vectors.dot(there, there) / 0.09 / 2), rival.odds(), 1e-3);
    assertEquals(List.of("T"), result.ambiguous());
  }

  @Test
  void anExactTagKeepsItsNearRivalInALargeNoisyField() {
    Coordinates truth = Layouts.field(11_000, 1);
    Problem field = Sampling.unitBall(Layouts.radiusFor(20), 0.1, 1).measure(truth);
    assertTrue(field.pairCount() > 100_000);
    ProblemBuilder builder = Problem.builder();
    field.labels().forEach(builder::point);
    for (int pair = 0; pair < field.pairCount(); pair++) {
      builder.pair(field.first(pair), field.second(pair), field.lower(pair), field.lower(pair), 1);
    }
    // Three posts nearly in a row, and a tag 0.08 beside them, all measured 50 times as exactly.
    Coordinates close =
        new Coordinates(
            List.of("left", "middle", "right", "tag"),
            2,
            new double[] {49.7, 50, 50, 50.0002, 50.3, 50, 50.1, 50.08});
    for (int post = 0; post < 3; post++) {
      String label = close.labels().get(post);
      builder.distance("tag", label, close.distance(post, 3), 50);
      for (int point = 0; point < truth.size(); point++) {
        double length =
            Math.hypot(truth.get(point, 0) - close.get(post, 0), truth.get(point, 1) - 50);
        if (length < 2.5) {
          builder.distance(label, truth.labels().get(point), length);
        }
      }
    }
    Result result =
        Menger.solve(
            builder.build().withAnchors(close.select(new int[] {0, 1, 2})),
            PLANE.withNoise(NoiseModel.ADDITIVE).withRadioRange(0));
    Rival rival =
        result.rivals().stream()
            .filter(found -> found.positions().labels().equals(List.of("tag")))
            .findFirst()
            .orElseThrow();
    assertEquals(100, result.coordinates().position("tag")[1] + rival.positions().get(0, 1), 0.01);
  }

  @Test
  void aTagInItsAnchorsPlaneHasNoHoldOnItsHeight() {
    Site site =
        new Site(3, 0, 0, 2, 10, 0, 2, 10, 8, 2, 0, 8, 2).tag("T", 5.801, 8.552, 7.596, 4.183);
    Result result = site.solve();
    assertEquals(List.of(FindingKind.NO_HOLD), Site.doubts(result));
    ErrorBars bars = result.errorBars().orElseThrow();
    // At a height z the ranges grow by z² / 2ℓ, which reaches the noise of 0.086 near z = 0.7.
    assertEquals(0.7, Math.sqrt(bars.covariance(0, 2, 2)), 0.15);
    assertEquals(0.06, Math.sqrt(bars.covariance(0, 0, 0)), 0.02);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-5, 1e-9})
  void veryExactRangesLeaveTheBarAcrossThemAlone(double sigma) {
    // Turned by the angle of a 3, 4, 5 triangle, so that no axis lies along the exact ranges.
    Site site =
        new Site(2, 8, 6, -8, -6, -6, 8).tag("T", new double[] {10, 10, 10}, sigma, sigma, 0.5);
    double across = site.solve().errorBars().orElseThrow().sigma(0);
    assertTrue(across <= 0.501 && across >= Math.min(0.3, Math.sqrt(sigma)), "bar " + across);
    Site one =
        new Site(2, 8, 6, -8, -6, -6, 8).tag("T", new double[] {10, 10.2, 10}, sigma, 0.2, 0.5);
    assertEquals(0.5, one.solve().errorBars().orElseThrow().sigma(0), 0.01);
  }

  @Test
  void refutedSigmasAreScaledAndTheScaleIsStated() {
    Site site =
        new Site(2, 10, 0, -10, 0, 0, 10).tag("T", new double[] {10.1, 10.1, 10}, 0.01, 0.01, 0.01);
    Result result = site.solve();
    // Two residuals of 10 sigmas on one degree of freedom.
    double factor = Math.sqrt(200);
    assertEquals(factor, Site.figure(result, FindingKind.ERROR_BAR_SCALE, Quantity.FACTOR), 0.01);
    assertEquals(factor * 0.01 * Math.sqrt(1.5), result.errorBars().orElseThrow().sigma(0), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFarPairBuysNoCertificate(boolean connected) {
    ProblemBuilder builder =
        Problem.builder()
            .distance("a", "b", 3)
            .distance("b", "c", 4)
            .distance("c", "d", 3)
            .distance("d", "a", 4)
            .distance("a", "c", 5)
            .distance("b", "d", 7);
    for (String near : connected ? List.of("a", "b", "c", "d") : List.of("x")) {
      builder.distance(near, "y", 1e5);
    }
    Result result = Menger.solve(builder.build(), PLANE.withMethod(Method.EMBED));
    assertFalse(result.fit().certified());
  }

  @Test
  void aStatedNoiseModelHoldsEvenIfTheLargestPartIsAllAnchors() {
    Site site = new Site(2, 0, 0, 4, 0, 0, 3);
    site.builder
        .distance("A", "B", 4.1)
        .distance("B", "C", 5)
        .distance("A", "C", 3)
        .distance("x", "y", 1);
    assertEquals(
        NoiseModel.MULTIPLICATIVE,
        Menger.solve(site.problem(), PLANE.withNoise(NoiseModel.MULTIPLICATIVE)).noiseModel());
  }

  @Test
  void theNoiseOfSmallProblemsIsToldApart() {
    int right = 0;
    for (int seed = 0; seed < 20; seed++) {
      Coordinates truth = Layouts.cube(16, 2, 1, seed);
      right +=
          Menger.solve(Sampling.unitBall(2, 0.02, seed).measure(truth), PLANE).noiseModel()
                  == NoiseModel.MULTIPLICATIVE
              ? 1
              : 0;
      right +=
          Menger.solve(Sampling.randomShare(1, 0.02, seed).measure(truth), PLANE).noiseModel()
                  == NoiseModel.ADDITIVE
              ? 1
              : 0;
    }
    assertTrue(right >= 39, right + " of 40");
  }

  @Test
  void aRadioRangeThatTheDistancesContradictIsNamedAndLeftOut() {
    Problem problem = Sampling.unitBall(0.4, 0.01, 1).measure(Layouts.cube(60, 2, 1, 1));
    assertEquals(List.of(), Site.doubts(Menger.solve(problem, PLANE.withRadioRange(0.4))));
    Result wrong = Menger.solve(problem, PLANE.withRadioRange(0.45));
    assertEquals(List.of(FindingKind.RADIO_RANGE_REFUTED), Site.doubts(wrong));
    assertEquals(0.01, wrong.noiseSize().orElseThrow(), 0.001);
  }

  @Test
  void anRmsdCountsNeitherAnchorsNorPartsAdrift() {
    Site site = new Site(2, 0, 0, 6, 0, 0, 8).tag("T", 5, 5, 5);
    site.builder.distance("x", "y", 1);
    Result result = site.solve();
    Coordinates truth =
        new Coordinates(List.of("A", "T", "x"), 2, new double[] {0, 0, 3, 4.5, 99, 99});
    assertEquals(
        0.5,
        Comparison.of(result.coordinates(), truth, Comparison.Superposition.NONE, result::isLocated)
            .rmsd(),
        1e-6);
    assertFalse(result.allFixed());
  }
}

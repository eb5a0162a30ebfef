package org.menger.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.Coordinates;
import org.menger.core.Frame;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.Setting;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;

class MengerTest {
  private static final Options PLANE = Options.defaults().withDimension(2);

  private final Coordinates truth = Layouts.cube(150, 2, 10, 1);

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theNoiseIsRecognizedAndSoundDataDrawsNoWarning(long seed) {
    Result relative = Menger.solve(Sampling.unitBall(4, 0.05, seed).measure(truth), PLANE);
    assertEquals(NoiseModel.MULTIPLICATIVE, relative.noiseModel());
    assertEquals(0.05, relative.noiseSize().orElseThrow(), 0.003);
    assertEquals(Method.SPARSE, relative.method());
    assertEquals(List.of(), relative.warnings());
    Result additive = Menger.solve(Sampling.randomShare(1, 0.05, seed).measure(truth), PLANE);
    assertEquals(NoiseModel.ADDITIVE, additive.noiseModel());
    assertEquals(0.05 * 2.48, additive.noiseSize().orElseThrow(), 0.008);
    assertEquals(Method.EMBED, additive.method());
    assertEquals(List.of(), additive.warnings());
    assertTrue(additive.unrefinedFit().orElseThrow().certified());
    assertFalse(additive.fit().certified());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 2.5})
  void grossErrorsDrawAWarningAndRobustFittingNamesThem(double factor) {
    Problem clean = Sampling.unitBall(3.5, 0.02, 1).measure(truth);
    Problem spoilt =
        edited(
            clean,
            (builder, pair) ->
                builder.pair(
                    clean.first(pair),
                    clean.second(pair),
                    clean.lower(pair) * (pair % 25 == 0 ? factor : 1),
                    clean.lower(pair) * (pair % 25 == 0 ? factor : 1),
                    1));
    assertTrue(
        Menger.solve(spoilt, PLANE).findings().stream()
            .flatMap(finding -> finding.message().remedies().stream())
            .anyMatch(remedy -> remedy.settings().equals(List.of(Setting.of("robust", true)))));
    Result robust = Menger.solve(spoilt, PLANE.withRobust(true));
    long planted = robust.outliers().stream().filter(pair -> pair.index() % 25 == 0).count();
    assertEquals(1, planted / (clean.pairCount() / 25.0), 0.05);
    assertEquals(1, (double) planted / robust.outliers().size(), 0.05);
    assertEquals(1, rmsd(robust) / rmsd(Menger.solve(clean, PLANE)), 0.2);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aLargeNetworkOnFourAnchorsIsLeftWithNoPullToSlide(long seed) {
    Coordinates square = Layouts.squareWithCorners(500, seed);
    Problem problem =
        Sampling.randomShare(0.15, 0.1, seed)
            .measure(square)
            .withAnchors(square.select(new int[] {0, 1, 2, 3}));
    Result result = Menger.solve(problem, PLANE.withMethod(Method.EMBED));
    Coordinates found = result.coordinates();
    double[] pull = new double[2];
    int held = 0;
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      int anchor = Math.min(problem.first(pair), problem.second(pair));
      int other = Math.max(problem.first(pair), problem.second(pair));
      if (anchor < 4 && other >= 4) {
        double strain = 1 - problem.lower(pair) / found.distance(anchor, other);
        pull[0] += strain * (found.get(other, 0) - found.get(anchor, 0));
        pull[1] += strain * (found.get(other, 1) - found.get(anchor, 1));
        held++;
      }
    }
    // In standard errors of the slide. At the least squares it is 0.
    assertEquals(
        0,
        Math.hypot(pull[0], pull[1]) / (result.noiseSize().orElseThrow() * Math.sqrt(held / 2.0)),
        0.1);
  }

  @Test
  void boundsAreMetAlsoOneSidedAndAmongDistances() {
    Problem exact = Sampling.unitBall(3, 0, 0).measure(truth);
    Problem mixed =
        edited(
            exact,
            (builder, pair) -> {
              double distance = exact.lower(pair);
              double[][] kinds = {{0.9, 1.2}, {0, 1.1}, {0.8, Double.POSITIVE_INFINITY}, {1, 1}};
              builder.pair(
                  exact.first(pair),
                  exact.second(pair),
                  distance * kinds[pair % 4][0],
                  distance * kinds[pair % 4][1],
                  1);
            });
    Result result = Menger.solve(mixed, PLANE);
    assertEquals(0, result.fit().largestResidual(), 1e-4);
    assertEquals(0, rmsd(result), 0.05);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3})
  void theRadioRangeSettlesAFlip(long seed) {
    Coordinates layout =
        new Coordinates(
            Labels.numbered(6),
            2,
            new double[] {0, 0, 1, 0, 0.5, -0.6, 0.2, -0.9, 0.8, -0.9, 0.5, 1});
    Result result =
        Menger.solve(
            Sampling.unitBall(1.3, 0, 0).measure(layout), PLANE.withRadioRange(1.3).withSeed(seed));
    assertEquals(1.6, result.coordinates().distance(2, 5), 1e-6);
  }

  @Test
  void anchorsOnTheFloorLeaveTheHeightsSignOpen() {
    Coordinates floor =
        new Coordinates(
            List.of("a", "b", "c", "d"),
            3,
            new double[] {0, 0, 0, 4.5, 0, 0, 4.5, 9.6, 0, 0, 9.6, 0});
    ProblemBuilder builder = Problem.builder();
    floor.labels().forEach(anchor -> builder.distance(anchor, "tag", 6.09));
    Result result = Menger.solve(builder.build().withAnchors(floor), Options.defaults());
    assertEquals(
        Math.sqrt(6.09 * 6.09 - 2.25 * 2.25 - 4.8 * 4.8),
        Math.abs(result.coordinates().position("tag")[2]),
        1e-6);
    assertEquals(List.of("tag"), result.ambiguous());
    assertTrue(result.warnings().get(0).contains("too flat"));
  }

  @Test
  void statedSigmasGiveErrorBarsInClosedForm() {
    Coordinates anchors =
        new Coordinates(List.of("east", "north", "west"), 2, new double[] {10, 0, 0, 10, -10, 0});
    Problem problem =
        Problem.builder()
            .weightsAreInverseSigmas()
            .distance("tag", "east", 10, 1 / 0.2)
            .distance("tag", "west", 10, 1 / 0.2)
            .distance("tag", "north", 10, 1 / 0.5)
            .build();
    ErrorBars bars =
        Menger.solve(problem.withAnchors(anchors), Options.defaults().withUncertainty(true))
            .errorBars()
            .orElseThrow();
    assertArrayEquals(
        new double[] {0.02, 0, 0.25, 0},
        new double[] {
          bars.covariance(0, 0, 0),
          bars.covariance(0, 0, 1),
          bars.covariance(0, 1, 1),
          bars.sigma(1)
        },
        1e-6);
  }

  @Test
  void aPointWithBiasedDistancesIsSuspected() {
    Problem clean = Sampling.randomShare(0.4, 0.01, 1).measure(truth);
    Problem biased =
        edited(
            clean,
            (builder, pair) -> {
              double distance =
                  clean.lower(pair)
                      + (clean.first(pair) == 7 || clean.second(pair) == 7 ? 0.12 : 0);
              builder.pair(clean.first(pair), clean.second(pair), distance, distance, 1);
            });
    assertEquals(List.of("8"), Menger.solve(biased, PLANE).suspectPoints());
  }

  @Test
  void aFramePutsItsPointsOnTheAxes() {
    Problem triangle =
        Problem.builder().distance("a", "b", 3).distance("b", "c", 5).distance("a", "c", 4).build();
    assertArrayEquals(
        new double[] {0, 0, 3, 0, 0, 4},
        Menger.solve(triangle, PLANE.withFrame(new Frame(List.of("a", "b", "c"))))
            .coordinates()
            .toArray(),
        1e-6);
    assertThrows(
        InvalidInputException.class,
        () -> Menger.solve(triangle, PLANE.withFrame(new Frame(List.of("a", "q")))));
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,1", "5,1", "2,0.4", "3,0.4", "4,0.4"})
  void theDimensionIsFoundAndStated(int dimension, double fraction) {
    Result result =
        Menger.solve(
            Sampling.randomShare(fraction, 0.03, 1).measure(Layouts.cube(80, dimension, 1, 1)),
            Options.defaults());
    assertEquals(dimension, result.coordinates().dimension());
    assertTrue(result.notes().get(0).contains(fraction < 1 ? "held-out" : "spectrum"));
  }

  @Test
  void theConvexAnswerKeepsAllItsAxes() {
    Result result =
        Menger.solve(
            Sampling.randomShare(1, 0, 0).measure(Layouts.cube(20, 6, 1, 1)),
            Options.defaults().withMethod(Method.CONVEX));
    assertEquals(6, result.coordinates().dimension());
    assertEquals(0, result.fit().stress(), 1e-9);
  }

  @Test
  void embedRefusesWhatWouldNotFitAndSaysHowMuchItNeeds() {
    ProblemBuilder chain = Problem.builder();
    IntStream.range(1, 200_000).forEach(point -> chain.distance("p" + (point - 1), "p" + point, 1));
    Function<Method, String> refusal =
        method ->
            assertThrows(
                    InvalidInputException.class,
                    () -> Menger.solve(chain.build(), PLANE.withMethod(method)))
                .getMessage();
    assertTrue(refusal.apply(Method.CMDS).contains("640 GB"));
    assertTrue(refusal.apply(Method.EMBED).contains("1.61 GB"), refusal.apply(Method.EMBED));
  }

  private double rmsd(Result result) {
    return Comparison.of(result.coordinates(), truth, Comparison.Superposition.REFLECTION).rmsd();
  }

  private static Problem edited(Problem problem, BiConsumer<ProblemBuilder, Integer> add) {
    ProblemBuilder builder = Problem.builder();
    problem.labels().forEach(builder::point);
    IntStream.range(0, problem.pairCount()).forEach(pair -> add.accept(builder, pair));
    return builder.build();
  }

  @Test
  void aLargeMatrixGoesToEmbedOnlyForItsCertificate() {
    Coordinates many = Layouts.cube(320, 2, 10, 1);
    Result exact = Menger.solve(Sampling.randomShare(1, 0, 1).measure(many), PLANE);
    assertEquals(Method.EMBED, exact.method());
    assertTrue(exact.fit().certified());
    assertEquals(
        Method.SPARSE,
        Menger.solve(Sampling.randomShare(1, 0.05, 1).measure(many), PLANE).method());
    assertEquals(
        Method.SPARSE,
        Menger.solve(Sampling.randomShare(1, 0, 1).measure(Layouts.cube(150, 5, 10, 1)), PLANE)
            .method());
  }
}

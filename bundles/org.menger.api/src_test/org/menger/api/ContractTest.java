package org.menger.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.menger.core.Coordinates;
import org.menger.core.Method;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.Progress;
import org.menger.core.ProgressListener;
import org.menger.core.StopReason;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;

/** What every method must do. */
class ContractTest {
  static Stream<Options> methods() {
    return Stream.of(Method.values())
        .map(method -> Options.defaults().withMethod(method).withDimension(2))
        .flatMap(options -> Stream.of(options, options.withRefine(false)));
  }

  static Stream<Options> refining() {
    return methods().filter(Options::refine);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void onePointAndTwoPoints(Options options) {
    ProblemBuilder lone = Problem.builder();
    lone.point("a");
    assertArrayEquals(new double[2], Menger.solve(lone.build(), options).coordinates().toArray());
    assertEquals(
        7,
        Menger.solve(Problem.builder().distance("a", "b", 7).build(), options)
            .coordinates()
            .distance(0, 1),
        1e-6);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void coincidentAndCollinearPoints(Options options) {
    assertRecovered(options, 0, 0, 0, 0, 0, 0);
    assertRecovered(options, 0, 0, 0, 0, 1, 0, 0, 2, 0, 2);
    assertRecovered(options, 0, 0, 1, 0, 2, 0, 5, 0, 5.5, 0);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void symmetricLayoutsWithRepeatedEigenvalues(Options options) {
    assertRecovered(
        options,
        IntStream.range(0, 120)
            .mapToDouble(at -> Math.cos(Math.PI * (at / 2 / 30.0 - at % 2 / 2.0)))
            .toArray());
    assertRecovered(
        options,
        IntStream.range(0, 128).mapToDouble(at -> at % 2 == 0 ? at / 2 % 8 : at / 16).toArray());
  }

  @ParameterizedTest
  @MethodSource("refining")
  void aBrokenTriangleIsFlattenedAndNamed(Options options) {
    Result result =
        Menger.solve(
            Problem.builder()
                .distance("a", "b", 0.9)
                .distance("b", "c", 0.1)
                .distance("a", "c", 0.5)
                .build(),
            options);
    // Least squares spreads the excess of 0.3 evenly.
    assertEquals(0.1, result.fit().rmsResidual(), 1e-4);
    assertTrue(
        result.warnings().stream().anyMatch(warning -> warning.contains("triangle inequality")),
        result.warnings().toString());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void unitsChangeNothing(Options options) {
    Coordinates plain = Menger.solve(noisy(1), options).coordinates();
    for (double scale : new double[] {1e-6, 1e6}) {
      Coordinates scaled = Menger.solve(noisy(scale), options).coordinates();
      assertEquals(
          0, rmsd(scaled.withValues(Vectors.scaled(scaled.toArray(), 1 / scale)), plain), 1e-4);
    }
  }

  @ParameterizedTest
  @MethodSource("refining")
  void anchorsMillionsOfMetresOutStayExactlyWhereTheyAre(Options options) {
    double[] values = Layouts.cube(40, 2, 100, 1).toArray();
    Points.shift(values, 1, new double[] {3_578_284.289, 5_708_758.641});
    Coordinates truth = new Coordinates(Labels.numbered(40), 2, values);
    Coordinates anchors = truth.select(new int[] {3, 11, 20, 31});
    Result result =
        Menger.solve(Sampling.unitBall(55, 0, 0).measure(truth).withAnchors(anchors), options);
    assertEquals(anchors, result.coordinates().select(new int[] {3, 11, 20, 31}));
    assertArrayEquals(values, result.coordinates().toArray(), 1e-6);
  }

  @ParameterizedTest
  @MethodSource("refining")
  void theOrderOfTheInputChangesNothing(Options options) {
    Problem problem = noisy(1);
    List<Integer> order = new ArrayList<>(IntStream.range(0, problem.pairCount()).boxed().toList());
    Collections.shuffle(order, new Random(1));
    ProblemBuilder shuffled = Problem.builder();
    order.forEach(
        pair ->
            shuffled.distance(
                problem.labels().get(problem.second(pair)),
                problem.labels().get(problem.first(pair)),
                problem.lower(pair)));
    assertEquals(
        0,
        Comparison.of(
                Menger.solve(shuffled.build(), options).coordinates(),
                Menger.solve(problem, options).coordinates(),
                Comparison.Superposition.NONE)
            .rmsd(),
        2e-4);
  }

  @ParameterizedTest
  @MethodSource("refining")
  void theNumberOfThreadsChangesNoBit(Options options) {
    boolean dense = options.method() != Method.AUTO && options.method() != Method.SPARSE;
    // Large enough for every kind of parallel work that the method has.
    Problem problem =
        Sampling.unitBall(Layouts.radiusFor(dense ? 20 : 70), 0.1, 1)
            .measure(Layouts.field(dense ? 150 : 4000, 1));
    Result one = Menger.solve(problem, options.withUncertainty(true).withThreads(1));
    Result three = Menger.solve(problem, options.withUncertainty(true).withThreads(3));
    assertEquals(one.coordinates(), three.coordinates());
    assertEquals(one.errorBars().orElseThrow().sigma(5), three.errorBars().orElseThrow().sigma(5));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void separatePartsAreSolvedAndLaidApart(Options options) {
    ProblemBuilder builder =
        Problem.builder()
            .distance("x", "y", 2)
            .distance("a", "b", 3)
            .distance("b", "c", 4)
            .distance("a", "c", 5);
    builder.point("alone");
    Result result = Menger.solve(builder.build(), options);
    assertArrayEquals(
        new int[] {1, 1, 0, 0, 0, 2}, IntStream.range(0, 6).map(result::component).toArray());
    assertEquals(0, result.fit().stress(), 1e-5);
    assertTrue(
        result.coordinates().get(0, 0) > result.coordinates().get(2, 0)
            && result.coordinates().get(5, 0) > result.coordinates().get(0, 0));
    assertTrue(result.warnings().get(0).contains("3 separate parts"));
  }

  @ParameterizedTest
  @MethodSource("refining")
  void stoppingAtAnyCallGivesAWholeAnswer(Options options) {
    for (int calls : new int[] {0, 1, 2, 6}) {
      AtomicInteger left = new AtomicInteger(calls);
      Result result = Menger.solve(noisy(1), options, progress -> left.getAndDecrement() > 0);
      assertEquals(StopReason.CANCELLED, result.stopReason());
      assertEquals(60, result.coordinates().size());
      assertTrue(
          result.fit().stress() < 0.6, "after " + calls + " calls: " + result.fit().stress());
    }
    assertEquals(
        StopReason.TIME_LIMIT,
        Menger.solve(noisy(1), options.withTimeLimit(Duration.ofNanos(1))).stopReason());
  }

  @ParameterizedTest
  @MethodSource("refining")
  void aStopInTheVerdictOrTheChoiceOfOptionsIsNeverSilent(Options options) {
    Options plain = options.withUncertainty(true);
    // A gross error makes the choice of options solve again.
    Problem sound = noisy(1);
    Problem spoilt =
        sound.withMeasurements(
            sound.pairCount(),
            pair -> pair == 0 ? sound.measurement(0).withValue(2, 2) : sound.measurement(pair));
    // A heartbeat repeats the last announcement, and a step has a misfit.
    Set<Progress> phases = Collections.newSetFromMap(new IdentityHashMap<>());
    IntFunction<ProgressListener> stoppingAt =
        count ->
            progress ->
                !Double.isNaN(progress.misfit()) || !phases.add(progress) || phases.size() < count;
    Menger.solve(spoilt, plain, stoppingAt.apply(Integer.MAX_VALUE));
    int all = phases.size();
    for (int further : new int[] {0, 1}) {
      phases.clear();
      Result result = Menger.solve(spoilt, plain.withAuto(true), stoppingAt.apply(all + further));
      assertEquals(StopReason.CANCELLED, result.stopReason());
      assertTrue(
          result
              .warnings()
              .toString()
              .contains(further == 0 ? "had been checked" : "had been chosen"),
          result.warnings().toString());
      assertEquals(further == 1, result.errorBars().isPresent());
    }
  }

  private static Problem noisy(double scale) {
    return Sampling.unitBall(0.5 * scale, 0.05, 1).measure(Layouts.cube(60, 2, scale, 1));
  }

  private static void assertRecovered(Options options, double... values) {
    Coordinates truth = new Coordinates(Labels.numbered(values.length / 2), 2, values);
    assertEquals(
        0,
        rmsd(
            Menger.solve(Sampling.randomShare(1, 0, 0).measure(truth), options).coordinates(),
            truth),
        2e-3);
  }

  private static double rmsd(Coordinates one, Coordinates other) {
    return Comparison.of(one, other, Comparison.Superposition.REFLECTION).rmsd();
  }
}

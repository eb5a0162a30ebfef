package org.menger.embed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Monitor;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.runtime.Workers;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;
import org.menger.embed.data.SquaredObjective;

class EmbedTest {
  /** Weights count as products to a relative 10⁻¹⁰, and the objective holds their squares. */
  private static final double ROUNDING = 1e-9;

  /**
   * The loop stops when √f moves by 10⁻¹¹ a step, and may then be some hundred steps from its end.
   */
  private static final double UNSETTLED = 1e-7;

  private final Run run = Run.unwatched(0);

  /** The two radii reach the sparse and the dense product. */
  @ParameterizedTest
  @ValueSource(doubles = {3, 7})
  void theLowRankLoopFollowsTheDenseForm(double radius) {
    int size = 90;
    Network plain = Sampling.unitBall(radius, 0.1, 1).measure(Layouts.helix(size).toArray(), 3);
    Network network =
        plain.withWeights(new SplittableRandom(1).doubles(plain.pairCount(), 0.2, 1).toArray());
    DiagonalWeights weights = DiagonalWeights.of(network);
    WeightedData data = new WeightedData(network, weights, JavaAlgebra.INSTANCE, run);
    DualNewton newton = new DualNewton(data, DualNewton.Spectrum.FULL, Eigenpairs.none(size));
    Eigenpairs start =
        data.withTarget(target -> newton.minimize(target, new double[size], size, 1e-8, 50))
            .orElseThrow()
            .positivePart();
    assertTrue(start.count() > 3, "The start should need the penalty.");
    PenaltyLoop loop = new PenaltyLoop(data, 3, start, 1e-8);
    DMatrixRMaj dense = DenseReference.matrixOf(start, weights);
    for (int step = 0; step < 15; step++) {
      dense = DenseReference.step(dense, network, weights, 3, loop.penalty());
      loop.step();
      assertArrayEquals(
          dense.data, DenseReference.matrixOf(loop.iterate(), weights).data, 1e-6, "step " + step);
    }
    assertEquals(0, loop.rankError());
  }

  /** Paths to every point, where all distances are exact, leave the sketch nothing to guess. */
  @Test
  void theSketchOfEuclideanDistancesIsTheirMatrix() {
    Network plain = Sampling.randomShare(1, 0, 0).measure(Layouts.cube(160, 3, 1, 1).toArray(), 3);
    DiagonalWeights weights =
        DiagonalWeights.of(new SplittableRandom(1).doubles(160, 0.2, 1).toArray(), false);
    WeightedData data = new WeightedData(plain, weights, JavaAlgebra.INSTANCE, run);
    DMatrixRMaj block = Blocks.random(2, 160, new SplittableRandom(2));
    assertArrayEquals(
        data.withTarget(target -> target.operator().times(block)).orElseThrow().data,
        data.withSketch(target -> target.operator().times(block)).orElseThrow().data,
        1e-5);
  }

  private double error(double[] truth, Network network, double spreading, boolean sketched) {
    double[] found =
        Embed.solve(
                network, new Embed.Plan(2, false, spreading, sketched), JavaAlgebra.INSTANCE, run)
            .orElseThrow()
            .points();
    return Points.rmsd(RigidMotion.fit(found, truth, 2, true).apply(found), truth, 2);
  }

  @Test
  void theSketchEndsWhereThePapersStartDoesAndSpreadingLessensTheError() {
    double[] truth = Layouts.cube(250, 2, 1, 1).toArray();
    Network network = Sampling.unitBall(0.22, 0.1, 1).measure(truth, 2);
    double paper = error(truth, network, 0, false);
    assertEquals(paper, error(truth, network, 0, true), 0.05 * paper);
    assertTrue(error(truth, network, 10, false) < 0.95 * paper);
  }

  @Test
  void grossErrorsDoNotKeepTheLoopFromItsCertificate() {
    Network plain =
        Sampling.randomShare(1, 0.1, 0).measure(Layouts.cube(200, 3, 1, 1).toArray(), 3);
    SplittableRandom random = new SplittableRandom(2);
    Network wild =
        plain.withDistances(
            Arrays.stream(plain.lower())
                .map(distance -> distance * (random.nextInt(2500) == 0 ? 30 : 1))
                .toArray());
    Monitor fewSteps = new Monitor(progress -> progress.step() < 25, Optional.empty());
    Embedding answer =
        Embed.solve(
                wild,
                20,
                false,
                JavaAlgebra.INSTANCE,
                new Run(fewSteps, Workers.SERIAL, 0, Optional.of(layout -> null)))
            .orElseThrow();
    assertTrue(answer.converged());
    assertMeetsItsBound(answer, SquaredObjective.of(wild, answer.points(), 20));
  }

  /** In these fields an early subproblem fails. Taking its answer would raise the rank error. */
  @ParameterizedTest
  @ValueSource(ints = {7, 8})
  void aFailedStepDoesNotUndoTheProgressTowardsTheWantedRank(int seed) {
    Network field =
        Sampling.unitBall(0.4, 0.1, seed)
            .measure(Layouts.squareWithCorners(600, seed).toArray(), 2);
    List<Double> rankErrors = new ArrayList<>();
    Monitor untilTheRank =
        new Monitor(
            progress -> {
              if (!Double.isNaN(progress.rankError())) {
                rankErrors.add(progress.rankError());
              }
              return progress.rankError() != 0;
            },
            Optional.empty());
    Embed.solve(
        field,
        2,
        true,
        JavaAlgebra.INSTANCE,
        new Run(untilTheRank, Workers.SERIAL, 0, Optional.of(layout -> null)));
    assertEquals(rankErrors.stream().sorted(Comparator.reverseOrder()).toList(), rankErrors);
    assertTrue(rankErrors.get(0) > 0);
    assertEquals(0, rankErrors.get(rankErrors.size() - 1));
  }

  @Test
  void theHelixHasThePapersObjectiveAndNoDualityGap() {
    Network network = Sampling.randomShare(1, 0.1, 0).measure(Layouts.helix(121).toArray(), 3);
    Embedding answer = Embed.solve(network, 3, false, JavaAlgebra.INSTANCE, run).orElseThrow();
    double objective = SquaredObjective.of(network, answer.points(), 3);
    assertEquals(492.12, Math.sqrt(2 * objective), 15, "Table 2");
    assertMeetsItsBound(answer, objective);
  }

  @Test
  void onlyProductWeightsHaveABound() {
    Network plain = Sampling.randomShare(1, 0.1, 0).measure(Layouts.helix(30).toArray(), 3);
    Network product =
        plain.withWeights(
            IntStream.range(0, plain.pairCount())
                .mapToDouble(
                    pair -> Math.sqrt((1 + plain.first(pair) % 3) * (1 + plain.second(pair) % 3)))
                .toArray());
    Embedding answer = Embed.solve(product, 3, false, JavaAlgebra.INSTANCE, run).orElseThrow();
    assertMeetsItsBound(answer, SquaredObjective.of(product, answer.points(), 3));
    Network other =
        plain.withWeights(new SplittableRandom(0).doubles(plain.pairCount(), 0.5, 1).toArray());
    assertTrue(
        Embed.solve(other, 3, false, JavaAlgebra.INSTANCE, run)
            .orElseThrow()
            .lowerBound()
            .isEmpty());
  }

  @Test
  void theBoundStaysBelowTheBestOfManyRestartsWhereThereIsAGap() {
    Network complete =
        Sampling.randomShare(1, 0, 0).measure(Layouts.cube(10, 1, 1, 0).toArray(), 1);
    Network network =
        complete.withDistances(
            new SplittableRandom(4).doubles(complete.pairCount(), 1, 1.05).toArray());
    DiagonalWeights weights = DiagonalWeights.uniform(10);
    WeightedData data = new WeightedData(network, weights, JavaAlgebra.INSTANCE, run);
    double best = Double.POSITIVE_INFINITY;
    double bound = 0;
    for (int seed = 0; seed < 30; seed++) {
      DMatrixRMaj line = Blocks.random(1, 10, new SplittableRandom(seed));
      Blocks.deflate(line, weights.unit());
      Vectors.scale(line.data, 1 / Vectors.norm(line.data));
      PenaltyLoop loop = new PenaltyLoop(data, 1, new Eigenpairs(new double[] {8}, line), 1e-3);
      IntStream.range(0, 200).forEach(step -> loop.step());
      best = Math.min(best, loop.objective());
      bound = Math.max(bound, DualBound.of(data, 1, loop.iterate()));
    }
    assertTrue(bound < best * 0.9999 && bound > 0.8 * best, bound + " against " + best);
  }

  @Test
  void roundingDoesNotLiftTheBoundAboveAnExactFit() {
    for (int seed = 0; seed < 20; seed++) {
      Network exact =
          Sampling.randomShare(1, 0, 0).measure(Layouts.cube(7, 2, 1, seed).toArray(), 2);
      Embedding answer = Embed.solve(exact, 2, false, JavaAlgebra.INSTANCE, run).orElseThrow();
      assertEquals(0, answer.lowerBound().orElseThrow(), "seed " + seed);
    }
  }

  private static void assertMeetsItsBound(Embedding answer, double objective) {
    double share = answer.lowerBound().orElseThrow() / objective;
    assertTrue(share <= 1 + ROUNDING, "The bound is invalid: " + share);
    assertTrue(share >= 1 - UNSETTLED, "The bound is not met: " + share);
  }
}

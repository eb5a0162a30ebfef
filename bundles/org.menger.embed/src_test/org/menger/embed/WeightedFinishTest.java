package org.menger.embed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.runtime.Monitor;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.runtime.Workers;
import org.menger.embed.data.SquaredObjective;

class WeightedFinishTest {
  private static final double SPREAD = 1e4;

  /** Both a descent and the bound stop at a relative 10⁻¹⁰; the rest is room for rounding. */
  private static final double SETTLED = 1e-8;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void fourPointsWithProductWeightsMeetTheirBound(boolean refinementFollows) {
    PairList pairs = new PairList();
    pairs.add(0, 1, 3, 3, 1e4);
    pairs.add(1, 2, 4, 4, 100);
    pairs.add(2, 3, 3, 3, 1);
    pairs.add(0, 3, 4, 4, 100);
    pairs.add(0, 2, 5, 5, 100);
    pairs.add(1, 3, 7, 7, 100);
    Network network = pairs.toNetwork(4);
    Embedding found =
        Embed.solve(network, 2, refinementFollows, JavaAlgebra.INSTANCE, Run.unwatched(0))
            .orElseThrow();
    double objective = SquaredObjective.of(network, found.points(), 2);
    assertTrue(found.converged());
    assertEquals(1, objective / bestOfLocalFits(network, 2), SETTLED);
    assertEquals(1, found.lowerBound().orElseThrow() / objective, SETTLED);
  }

  @ParameterizedTest
  @EnumSource(SpreadProblem.Weights.class)
  void smallProblemsEndAsLowAsManyLocalFits(SpreadProblem.Weights kind) {
    for (int seed = 0; seed < 4; seed++) {
      Network network = SpreadProblem.of(7 + seed, 2, seed % 2 == 0, kind, SPREAD, seed).network();
      Embedding found = solve(network, 2, Run.unwatched(0));
      double best = bestOfLocalFits(network, 2);
      assertTrue(found.converged(), "seed " + seed);
      assertTrue(SquaredObjective.of(network, found.points(), 2) <= 1.01 * best, "seed " + seed);
      assertTrue(found.lowerBound().orElse(0) <= best * (1 + SETTLED), "seed " + seed);
    }
  }

  /** These have more points than one cluster holds. */
  @ParameterizedTest
  @EnumSource(SpreadProblem.Weights.class)
  void aLocalFitGainsNothingOnALargerAnswer(SpreadProblem.Weights kind) {
    for (boolean complete : new boolean[] {true, false}) {
      Network network = SpreadProblem.of(45, 2, complete, kind, SPREAD, 1).network();
      Embedding found = solve(network, 2, Run.unwatched(0));
      assertTrue(found.converged());
      assertEquals(
          1,
          LocalFit.objective(network, found.points(), 15)
              / SquaredObjective.of(network, found.points(), 2),
          SETTLED);
    }
  }

  @Test
  void hundredsOfPointsWithProductWeightsMeetTheirBound() {
    Network network =
        SpreadProblem.of(200, 3, true, SpreadProblem.Weights.PRODUCT, SPREAD, 0).network();
    Embedding found = solve(network, 3, Run.unwatched(0));
    assertEquals(
        1,
        found.lowerBound().orElseThrow() / SquaredObjective.of(network, found.points(), 3),
        SETTLED);
  }

  @Test
  void aFinishThatIsCutShortHasNotConverged() {
    Network network =
        SpreadProblem.of(20, 2, true, SpreadProblem.Weights.INDEPENDENT, SPREAD, 0).network();
    AtomicInteger finishingSteps = new AtomicInteger();
    Monitor twoSteps =
        new Monitor(
            progress ->
                Double.isNaN(progress.misfit())
                    || !Double.isNaN(progress.penalty())
                    || finishingSteps.incrementAndGet() < 2,
            Optional.empty());
    Embedding found =
        solve(network, 2, new Run(twoSteps, Workers.SERIAL, 0, Optional.of(layout -> null)));
    assertEquals(2, finishingSteps.get());
    assertFalse(found.converged());
  }

  private static Embedding solve(Network network, int dimension, Run run) {
    return Embed.solve(network, dimension, false, JavaAlgebra.INSTANCE, run).orElseThrow();
  }

  private static double bestOfLocalFits(Network network, int dimension) {
    SplittableRandom random = new SplittableRandom(0);
    return Stream.generate(
            () -> random.doubles(network.pointCount() * dimension, 0, network.scale()).toArray())
        .limit(15)
        .mapToDouble(start -> LocalFit.objective(network, start, 400))
        .min()
        .orElseThrow();
  }
}

package org.menger.refine.objective;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.menger.core.NoiseModel;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Workers;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;
import org.menger.core.internal.statistics.MonotoneFit;
import org.menger.refine.calibration.JointFit;
import org.menger.refine.calibration.Shared;

/** What every term must do. A new term needs only a line in {@link #terms}. */
class TermContractTest {
  private static final int POINTS = 30;

  /** A term, with its unknowns at values where its data is not met, and at values where it is. */
  record Sample(String name, Objective objective, double[] misfitting, double[] fitting) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Sample> terms() {
    List<Sample> samples = new ArrayList<>();
    for (int dimension = 1; dimension <= 4; dimension++) {
      for (Tails tails : Tails.values()) {
        for (int boundsInTwoPairs = 0; boundsInTwoPairs <= 2; boundsInTwoPairs++) {
          samples.add(
              pairs(new Loss(NoiseModel.ADDITIVE, 0, 0.1, tails), dimension, boundsInTwoPairs));
          samples.add(
              pairs(
                  new Loss(NoiseModel.MULTIPLICATIVE, 0.1, 0.1, tails),
                  dimension,
                  boundsInTwoPairs));
        }
      }
    }
    samples.add(limits());
    samples.add(ordinal());
    for (Tails tails : Tails.values()) {
      samples.add(
          joint(
              new Shared(
                  true,
                  true,
                  IntStream.range(0, POINTS).map(point -> point % 4).toArray(),
                  false,
                  new double[] {0.1, 0, 0.2, 0.3}),
              tails));
      samples.add(joint(new Shared(false, false, new int[0], true, new double[0]), tails));
    }
    Unknowns lifted = new Unknowns(POINTS, 4, new boolean[4 * POINTS]);
    samples.add(
        new Sample(
            "rank penalty",
            new Objective(lifted, List.of(new RankPenalty(lifted, 2, 0.7))),
            layout(4, 1),
            Points.resize(layout(2, 1), 2, 4)));
    return samples.stream();
  }

  /** Sums of squares, whose curvature at a perfect fit is exactly that of Gauss and Newton. */
  static Stream<Sample> squares() {
    return terms()
        .filter(
            sample ->
                !(sample.objective.terms().get(0) instanceof OrdinalTerm)
                    && sample.objective.misfit(sample.fitting).least() == 0
                    && sample.objective.linearize(sample.fitting).springs().stream()
                        .noneMatch(springs -> springs.pairs().hasBounds()));
  }

  @ParameterizedTest
  @MethodSource("terms")
  void theGradientMatchesFiniteDifferencesAndIsAdded(Sample sample) {
    double[] values = sample.misfitting;
    double[] gradient = Vectors.filled(values.length, 5);
    sample.objective.terms().forEach(term -> term.evaluate(values, gradient));
    for (int at = 0; at < values.length; at++) {
      values[at] += 1e-7;
      double ahead = sample.objective.cost(values);
      values[at] -= 2e-7;
      double behind = sample.objective.cost(values);
      values[at] += 1e-7;
      assertEquals((ahead - behind) / 2e-7, gradient[at] - 5, 1e-4 * (1 + Math.abs(gradient[at])));
    }
  }

  @ParameterizedTest
  @MethodSource("squares")
  void theCurvatureAndTheMisfitMatchTheCost(Sample sample) {
    double[] step = new SplittableRandom(2).doubles(sample.fitting.length, -1e-6, 1e-6).toArray();
    double[] moved = sample.fitting.clone();
    Vectors.add(moved, 1, step);
    Curvature curvature = sample.objective.linearize(sample.fitting);
    double predicted = Vectors.dot(curvature.diagonal(), Vectors.times(step, step));
    int width = sample.objective.unknowns().width();
    for (Curvature.Springs springs : curvature.springs()) {
      double[] stretch = springs.pairs().lengths(moved, width);
      Vectors.add(stretch, -1, springs.pairs().lengths(sample.fitting, width));
      springs
          .couplings()
          .forEach(
              coupling ->
                  Arrays.setAll(
                      stretch,
                      pair ->
                          stretch[pair]
                              + coupling.slopes()[pair] * step[coupling.unknowns()[pair]]));
      predicted += Vectors.dot(springs.stiffness(), Vectors.times(stretch, stretch));
    }
    double cost = sample.objective.cost(moved);
    assertEquals(1, predicted / cost, 1e-4);
    assertEquals(1, sample.objective.misfit(moved).squares() / cost, 1e-6);
  }

  private static Sample pairs(Loss loss, int dimension, int boundsInTwoPairs) {
    Network exact = Sampling.randomShare(1, 0, 1).measure(layout(dimension, 1), dimension);
    SplittableRandom random = new SplittableRandom(1);
    PairList pairs = new PairList();
    for (int pair = 0; pair < exact.pairCount(); pair++) {
      pairs.add(
          exact.first()[pair],
          exact.second()[pair],
          exact.lower()[pair],
          exact.lower()[pair] + (pair % 2 < boundsInTwoPairs ? 0.2 : 0),
          random.nextDouble(0.5, 2));
    }
    Part part = new Part(pairs.toNetwork(POINTS), dimension, Anchors.NONE);
    return new Sample(
        loss + " in " + dimension + " with bounds " + boundsInTwoPairs,
        Objective.of(part, dimension, loss, Workers.SERIAL),
        layout(dimension, 2),
        layout(dimension, 1));
  }

  private static Sample ordinal() {
    Network exact = Sampling.randomShare(1, 0, 1).measure(layout(2, 1), 2);
    Network tied =
        exact
            .withDistances(
                Arrays.stream(exact.lower()).map(distance -> Math.ceil(20 * distance)).toArray())
            .withWeights(new SplittableRandom(1).doubles(exact.pairCount(), 0.5, 2).toArray());
    Unknowns unknowns = new Unknowns(POINTS, 2, new boolean[2 * POINTS]);
    return new Sample(
        "ordinal",
        new Objective(
            unknowns, List.of(new OrdinalTerm(tied, new MonotoneFit(tied.lower()), unknowns))),
        layout(2, 2),
        layout(2, 1));
  }

  private static Sample limits() {
    Unknowns unknowns = new Unknowns(2, 2, new boolean[4]);
    Term term =
        new LimitTerm(
            new int[] {0, 1, 3},
            new double[] {1, -1, Double.NEGATIVE_INFINITY},
            new double[] {1, 1, 2},
            new double[] {2, 3, 4});
    return new Sample(
        "limits",
        new Objective(unknowns, List.of(term)),
        new double[] {0, -2, 5, 3},
        new double[] {1, 0, 5, 1});
  }

  private static Sample joint(Shared shared, Tails tails) {
    double[] truth = layout(2, 1);
    Network exact = Sampling.randomShare(1, 0, 1).measure(truth, 2);
    // Signal strengths level off in the near field, so their exact values are not the lengths.
    Network given =
        shared.signalStrength()
            ? exact.withDistances(
                Arrays.stream(exact.lower()).map(length -> Math.hypot(length, 0.01)).toArray())
            : exact;
    JointFit fit =
        JointFit.of(
                new Part(given, 2, Anchors.at(new int[] {0, 1}, truth, 2)),
                shared,
                OptionalDouble.empty())
            .withDeviceSpread(0.2);
    double[] fitting = fit.values(truth);
    return new Sample(
        shared + " with " + tails,
        fit.objective(Loss.SQUARES.withSize(0.1).withTails(tails), Workers.SERIAL),
        new SplittableRandom(3).doubles(fitting.length, -0.5, 0.5).toArray(),
        fitting);
  }

  private static double[] layout(int dimension, long seed) {
    return Layouts.cube(POINTS, dimension, 2, seed).toArray();
  }
}

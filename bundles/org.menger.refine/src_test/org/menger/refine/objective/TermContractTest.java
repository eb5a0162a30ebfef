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
import org.menger.refine.descent.Stiffness;
import org.menger.refine.model.Model;
import org.menger.refine.model.Parameters;
import org.menger.refine.model.Priors;
import org.menger.refine.model.Ranges;
import org.menger.refine.model.Role;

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
      samples.add(responding(false, new Loss(NoiseModel.ADDITIVE, 0, 0.1, tails)));
      samples.add(responding(false, new Loss(NoiseModel.MULTIPLICATIVE, 0.1, 0.1, tails)));
      samples.add(responding(true, new Loss(NoiseModel.ADDITIVE, 0, 0.1, tails)));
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
    double[] step = new SplittableRandom(2).doubles(sample.fitting.length, -1e-7, 1e-7).toArray();
    double[] moved = sample.fitting.clone();
    Vectors.add(moved, 1, step);
    double[] image = new double[step.length];
    new Stiffness(
            sample.objective.unknowns(), sample.fitting, sample.objective.linearize(sample.fitting))
        .apply(step, image);
    double predicted = Vectors.dot(step, image);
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
          exact.first(pair),
          exact.second(pair),
          exact.lower()[pair],
          exact.lower()[pair] + (pair % 2 < boundsInTwoPairs ? 0.2 : 0),
          random.nextDouble(0.5, 2));
    }
    Part part = new Part(pairs.toNetwork(POINTS), dimension, Anchors.NONE);
    return new Sample(
        loss + " in " + dimension + " with bounds " + boundsInTwoPairs,
        Model.of(part).objective(dimension, loss, Workers.SERIAL),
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
        new LimitTerm.Builder()
            .add(0, 1, 1, 2)
            .add(1, -1, 1, 3)
            .add(3, Double.NEGATIVE_INFINITY, 2, 4)
            .build();
    return new Sample(
        "limits",
        new Objective(unknowns, List.of(term)),
        new double[] {0, -2, 5, 3},
        new double[] {1, 0, 5, 1});
  }

  /**
   * Two kinds of measurement, of which the first has a scale, a common offset and one for some
   * pairs; and two rough anchors.
   */
  private static Sample responding(boolean logarithmic, Loss loss) {
    double[] truth = layout(2, 1);
    Network exact = Sampling.randomShare(1, 0, 1).measure(truth, 2);
    Response response =
        new Response(
            logarithmic,
            0,
            List.of(
                IntStream.range(0, exact.pairCount()).map(pair -> 1).toArray(),
                IntStream.range(0, exact.pairCount())
                    .map(pair -> pair % 3 == 0 ? Response.ABSENT : 2)
                    .toArray()));
    // The logarithm levels off in the near field.
    Network values =
        logarithmic ? exact.mapped((pair, length) -> Math.log(Math.hypot(length, 0.01))) : exact;
    Parameters parameters =
        new Parameters(
            Stream.of(Role.SCALE, Role.OFFSET, Role.LEVEL)
                .map(role -> Parameters.Parameter.of(role, Parameters.SHARED))
                .toList(),
            0);
    Model model =
        new Model(
            new Part(values, 2, Anchors.at(new int[] {0, 1}, truth, 2)),
            List.of(
                new Ranges(values, response), Ranges.of(exact.keepingPairs(pair -> pair % 7 == 0))),
            new Priors(parameters, new double[] {0.1, 0, 0.2, 0.3}, OptionalDouble.empty()));
    double[] fitting = model.layout(truth).values();
    return new Sample(
        "a response, logarithmic " + logarithmic + ", under " + loss,
        model.objective(2, loss, Workers.SERIAL),
        new SplittableRandom(3).doubles(fitting.length, -0.5, 0.5).toArray(),
        fitting);
  }

  private static double[] layout(int dimension, long seed) {
    return Layouts.cube(POINTS, dimension, 2, seed).toArray();
  }
}

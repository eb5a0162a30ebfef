package org.menger.api;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.menger.core.Coordinates;
import org.menger.core.Options;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;

/**
 * Holds the verdict against the truth on small random networks, from too thinly to amply measured.
 * A point is missed if it is far from the truth and its error bar, and yet not called ambiguous.
 */
class RandomTrialTest {
  private static final int PROBLEMS = 90;
  private static final double[] NOISES = {0, 0.01, 0.1};

  @Test
  void fewWrongPointsGoUnnamedAndAmpleDataDrawsNoAlarm() {
    List<String> missed = new ArrayList<>();
    List<String> alarms = new ArrayList<>();
    int withWrongPoints = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      int dimension = 2 + seed % 2;
      Coordinates truth = Layouts.cube(20 + seed / 3, dimension, 1, seed);
      Sampling thin =
          new Sampling(
              OptionalDouble.of(seed % 4 < 2 ? 0.19 * dimension : 2),
              seed % 4 < 2 ? 1 : 2.8 * dimension / truth.size(),
              NOISES[seed % 3],
              seed);
      Result result = solve(thin, truth);
      double[] errors = errors(result, truth);
      withWrongPoints += Arrays.stream(errors).anyMatch(error -> error > 0.25) ? 1 : 0;
      if (IntStream.range(0, errors.length)
          .anyMatch(point -> isMissed(result, point, errors[point]))) {
        missed.add(seed + ": " + result.warnings());
      }
      List<String> warnings =
          solve(Sampling.unitBall(0.9, NOISES[seed % 3] / 3, seed), truth).warnings();
      if (!warnings.isEmpty()) {
        alarms.add(seed + ": " + warnings);
      }
    }
    assertTrue(withWrongPoints > PROBLEMS / 4, "The trial must be a hard one: " + withWrongPoints);
    assertTrue(missed.size() <= 3, missed.toString());
    assertTrue(alarms.size() <= 3, alarms.toString());
  }

  private static Result solve(Sampling sampling, Coordinates truth) {
    Coordinates anchors = truth.select(IntStream.range(0, truth.dimension() + 3).toArray());
    return Menger.solve(
        sampling.measure(truth).withAnchors(anchors),
        Options.defaults().withUncertainty(true).withThreads(1));
  }

  private static double[] errors(Result result, Coordinates truth) {
    return Comparison.of(
            result.coordinates(), truth, Comparison.Superposition.NONE, result::isLocated)
        .errors();
  }

  private static boolean isMissed(Result result, int point, double error) {
    return error > 0.05
        && error > 5 * result.errorBars().map(bars -> bars.sigma(point)).orElse(0.0)
        && !result.ambiguous().contains(result.problem().labels().get(point));
  }
}

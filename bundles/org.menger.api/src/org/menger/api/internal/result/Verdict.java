package org.menger.api.internal.result;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.menger.core.NoiseModel;
import org.menger.core.internal.statistics.Statistics;

/**
 * What the examination of a layout found, by the indices of the problem's points and pairs.
 *
 * @param noiseModel see {@link org.menger.api.Result#noiseModel}
 * @param noiseSize see {@link org.menger.api.Result#noiseSize}
 * @param components each point's part
 * @param ambiguous the points that the data does not fix
 * @param rivals the other places that fit, in the input's units
 * @param undecided how many points could be shown neither fixed nor loose
 * @param standardized each pair's standardized residual
 * @param outliers the pairs set aside
 * @param suspects the points with high residuals, the worst first
 * @param covariances the error bars
 * @param calibration what was fitted besides the positions
 * @param motion that of the tracks, if they were smoothed
 */
public record Verdict(
    NoiseModel noiseModel,
    OptionalDouble noiseSize,
    int[] components,
    BitSet ambiguous,
    List<RivalShift> rivals,
    int undecided,
    double[] standardized,
    BitSet outliers,
    int[] suspects,
    Optional<Covariances> covariances,
    FittedCalibration calibration,
    Optional<FittedMotion> motion) {
  /** The chance that normal noise alone draws a warning. */
  public static final double FALSE_ALARM = 1e-3;

  private static final int WORST = 10;

  /** Returns this without rivals and suspects, and with only the given points as not fixed. */
  Verdict doubtingOnly(BitSet points) {
    return new Verdict(
        noiseModel,
        noiseSize,
        components,
        points,
        List.of(),
        undecided,
        standardized,
        outliers,
        new int[0],
        covariances,
        calibration,
        motion);
  }

  /** Returns the pairs set aside, and those that normal noise would hardly ever put so far out. */
  IntStream wildPairs() {
    double limit = Statistics.tailThreshold(FALSE_ALARM / Math.max(1, standardized.length));
    return IntStream.range(0, standardized.length)
        .filter(pair -> outliers.get(pair) || Math.abs(standardized[pair]) > limit);
  }

  /** Returns the pairs with the largest standardized residuals, the worst first. */
  int[] worstPairs() {
    int[] worst = new int[Math.min(WORST, standardized.length)];
    double least = -1;
    for (int pair = 0; pair < standardized.length; pair++) {
      if (pair < worst.length || Math.abs(standardized[pair]) > least) {
        int place = Math.min(pair, worst.length - 1);
        for (;
            place > 0 && Math.abs(standardized[pair]) > Math.abs(standardized[worst[place - 1]]);
            place--) {
          worst[place] = worst[place - 1];
        }
        worst[place] = pair;
        least = Math.abs(standardized[worst[worst.length - 1]]);
      }
    }
    return worst;
  }

  /** Returns this after each point's surroundings have been turned. */
  Verdict turned(IntFunction<DMatrixRMaj> rotation) {
    return new Verdict(
        noiseModel,
        noiseSize,
        components,
        ambiguous,
        rivals.stream().map(rival -> rival.turned(rotation.apply(rival.points()[0]))).toList(),
        undecided,
        standardized,
        outliers,
        suspects,
        covariances.map(blocks -> blocks.turned(rotation)),
        calibration,
        motion.map(own -> own.turned(rotation)));
  }
}

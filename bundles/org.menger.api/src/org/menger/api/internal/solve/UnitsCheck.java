package org.menger.api.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.menger.api.Calibration;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.PairFit;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.api.internal.part.GivenPlaces;
import org.menger.api.internal.part.RangeGuess;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.runtime.Run;
import org.menger.text.TextFormat;

/** Tests whether a bad fit to anchors comes from their being in other units than the ranges. */
final class UnitsCheck {
  /**
   * A lower stress is not that of other units, the nearest of which differ by a factor of three.
   */
  private static final double SUSPICIOUS_STRESS = 0.05;

  /** A scale must cut the stress to this share, and differ from 1 by this factor. */
  private static final double CURED = 0.4;

  private static final double LEAST_FACTOR = 1.25;

  /** Above this stress, anchors in other units may have strained all pairs alike. */
  private static final double POOR_STRESS = 0.2;

  /** Below it, they raise the stress of their own pairs above so many times that of all. */
  private static final double STRAINED = 1.3;

  private UnitsCheck() {}

  /** Solves again with a scale, if the paths between the anchors suggest one. */
  static Optional<Finding> of(Result result, Run run) {
    Problem problem = result.problem();
    Options options = result.options();
    if (result.fit().stress() < SUSPICIOUS_STRESS
        || options.fitScale()
        || !options.refine()
        || problem.isSignalStrength()
        || problem.hasBounds()
        || run.stopped()
        || GivenPlaces.wholeLabels(problem).size() < 2
        || anchorsFitLikeTheRest(result)
        || RangeGuess.of(problem).equals(RangeGuess.NONE)) {
      return Optional.empty();
    }
    Result scaled =
        Pipeline.solve(
            problem, options.withFitScale(true).withUncertainty(false).withoutRadioRange(), run);
    double factor =
        1
            / scaled
                .calibration()
                .flatMap(Calibration::scale)
                .map(Calibration.Parameter::value)
                .orElse(1.0);
    if (scaled.noiseSize().isEmpty()
        || scaled.fit().stress() > CURED * result.fit().stress()
        || Math.abs(Math.log(factor)) < Math.log(LEAST_FACTOR)) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.of(
                FindingKind.UNITS_DIFFER,
                Severity.CRITICAL,
                "The anchors seem to be in other units than the ranges: their coordinates are about "
                    + TextFormat.figure(factor)
                    + " times what the ranges allow.")
            .with(Quantity.FACTOR, factor)
            .withRemedy("Convert one of them, or name the units in the headers."));
  }

  /**
   * Among many noisy pairs the shortest paths are far too short, so those alone would often call
   * for a second solve.
   */
  private static boolean anchorsFitLikeTheRest(Result result) {
    Problem problem = result.problem();
    BitSet anchors = new BitSet();
    Arrays.stream(Labels.indices(problem.labels(), GivenPlaces.wholeLabels(problem)))
        .filter(point -> point >= 0)
        .forEach(anchors::set);
    double squares = 0;
    double data = 0;
    int count = 0;
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      if (anchors.get(problem.first(pair)) || anchors.get(problem.second(pair))) {
        PairFit fit = result.pair(pair);
        squares += Math.pow(fit.measured() - fit.fitted(), 2);
        data += fit.measured() * fit.measured();
        count++;
      }
    }
    double stress = result.fit().stress();
    return stress < POOR_STRESS
        && 4L * count < problem.pairCount()
        && Math.sqrt(squares / data) < STRAINED * stress;
  }
}

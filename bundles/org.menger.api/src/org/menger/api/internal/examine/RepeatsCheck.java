package org.menger.api.internal.examine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.PairFit;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.core.NoiseModel;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.text.TextFormat;

/** Whether the repeats that were averaged into a pair can have been of one length. */
final class RepeatsCheck implements Check {
  /**
   * Repeats differ if their deviation is this many times the noise, and this share of their mean.
   */
  private static final double FAR_MORE = 4;

  private static final double LEAST_SHARE = 0.02;

  /**
   * They differ at this share of the typical distance too, whatever noise their means have led to.
   */
  private static final double GROSS_SHARE = 0.25;

  /**
   * Two readings are as often the two directions of a noisy matrix, and are judged by the noise
   * alone.
   */
  private static final int ENOUGH_REPEATS = 3;

  private static final Remedy BY_TIME =
      Remedy.of("If a point moved, name the column of times", Setting.of("time"));
  private static final Remedy NO_WINDOW =
      Remedy.of(
          "Or fit each reading at its own time",
          new Setting("timeWindow", "0"),
          Setting.of("smooth", true));
  private static final Remedy SHORTER_WINDOW =
      Remedy.of(
          "If a point moved while its readings were joined, shorten the window",
          Setting.of("timeWindow"));

  private static final Remedy WILD =
      Remedy.of("If some readings are wild, set them aside", Setting.of("robust", true));

  @Override
  public void apply(Result result, Examination examination, Consumer<Finding> found) {
    Problem problem = result.problem();
    if (!examination.kind().isRanging() || examination.wasCutShort()) {
      return;
    }
    double typical = examination.parts().get(0).mapped().lengthUnit();
    IntToDoubleFunction noise =
        pair ->
            result.noiseSize().orElse(Double.POSITIVE_INFINITY)
                * Math.sqrt(problem.repeatCount(pair))
                / problem.weight(pair)
                * (result.noiseModel() == NoiseModel.MULTIPLICATIVE
                    ? result.pair(pair).measured()
                    : 1);
    int[] differing =
        IntStream.range(0, problem.pairCount())
            .filter(pair -> problem.repeatCount(pair) > 1)
            .filter(
                pair ->
                    problem.repeatSpread(pair)
                            > Math.max(
                                LEAST_SHARE * result.pair(pair).measured(),
                                FAR_MORE * noise.applyAsDouble(pair))
                        || problem.repeatCount(pair) >= ENOUGH_REPEATS
                            && problem.repeatSpread(pair)
                                > GROSS_SHARE * Math.max(typical, result.pair(pair).measured()))
            .toArray();
    Arrays.stream(differing)
        .boxed()
        .max(Comparator.comparingDouble(problem::repeatSpread))
        .ifPresent(
            worst -> {
              PairFit pair = result.pair(worst);
              found.accept(
                  Finding.of(
                          FindingKind.REPEATS_DIFFER,
                          2 * differing.length >= problem.pairCount()
                              ? Severity.CRITICAL
                              : Severity.WARNING,
                          "The repeats of "
                              + TextFormat.count(differing.length, "pair")
                              + " differ by far more than the noise, most of all those of "
                              + pair.first()
                              + " - "
                              + pair.second()
                              + ", with a deviation of "
                              + Lengths.text(result, problem.repeatSpread(worst))
                              + ". They were averaged.")
                      .about(List.of(pair.first(), pair.second()))
                      .with(Quantity.COUNT, differing.length)
                      .with(Quantity.LENGTH, problem.repeatSpread(worst))
                      .withRemedies(
                          problem.tracks().isEmpty()
                              ? new Remedy[] {BY_TIME, WILD}
                              : new Remedy[] {SHORTER_WINDOW, NO_WINDOW, WILD}));
            });
  }
}

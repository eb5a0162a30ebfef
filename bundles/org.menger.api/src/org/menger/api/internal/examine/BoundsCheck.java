package org.menger.api.internal.examine;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.core.Problem;
import org.menger.text.TextFormat;

/** Whether the layout keeps within the intervals that were given. */
final class BoundsCheck implements Check {
  /** A bound is broken if it is missed by this share of its length; descent comes that close. */
  private static final double BROKEN = 1e-3;

  @Override
  public void apply(Result result, Examination examination, Consumer<Finding> found) {
    Problem problem = result.problem();
    if (!problem.hasBounds() || examination.wasCutShort()) {
      return;
    }
    List<PairFit> broken =
        IntStream.range(0, problem.pairCount())
            .filter(
                pair ->
                    problem.upper(pair) > problem.lower(pair)
                        && !examination.verdict().outliers().get(pair))
            .mapToObj(result::pair)
            .filter(pair -> miss(pair) > BROKEN * pair.measured())
            .toList();
    broken.stream()
        .max(Comparator.comparingDouble(BoundsCheck::miss))
        .map(worst -> finding(broken.size(), worst))
        .ifPresent(found);
  }

  private static Finding finding(int count, PairFit worst) {
    return FitCheck.aboutPairs(
            Finding.of(
                FindingKind.BROKEN_BOUNDS,
                Severity.WARNING,
                TextFormat.count(count, "bound") + " could not be met, most of all " + worst + "."),
            count,
            worst)
        .withRemedy("Check the bounds around that pair.");
  }

  private static double miss(PairFit pair) {
    return Math.abs(pair.fitted() - pair.measured());
  }
}

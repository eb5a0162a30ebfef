package org.menger.api.internal.examine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.api.internal.result.Solution;
import org.menger.core.Options;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.StopReason;

/**
 * Makes one verdict of what the checks find. A finding that another explains is left out, and so is
 * a remedy that the user has already taken.
 */
public final class Findings {
  /** Other units explain all that is wrong, but for these. */
  private static final Set<FindingKind> BESIDE_OTHER_UNITS =
      EnumSet.of(
          FindingKind.UNITS_DIFFER, FindingKind.ANCHORS_IN_DEGREES, FindingKind.METHOD_CHOSEN);

  /** These take the misfit for errors of measurement. */
  private static final Set<FindingKind> OF_NOISE =
      EnumSet.of(
          FindingKind.BIAS_SUSPECTED,
          FindingKind.GROSS_ERRORS,
          FindingKind.BROKEN_TRIANGLE,
          FindingKind.SUSPECT_POINTS,
          FindingKind.RIVALS,
          FindingKind.NO_HOLD);

  private Findings() {}

  /** Returns a solution with the findings that were made on the way, and those of every check. */
  public static Solution attach(Solution bare, Examination examination, List<Finding> earlier) {
    List<Finding> found = new ArrayList<>();
    // A trial of a bias takes two descents, and means nothing where the misfit is the matrix's own.
    List<Finding> pattern = new ArrayList<>();
    new PatternCheck().apply(bare, examination, pattern::add);
    for (Check check : Check.ALL) {
      if (check instanceof PatternCheck) {
        found.addAll(pattern);
      } else if (pattern.isEmpty() || !(check instanceof BiasCheck)) {
        check.apply(bare, examination, found::add);
      }
    }
    if (has(found, FindingKind.LIMIT_REFUTED)) {
      found.removeIf(finding -> finding.kind() == FindingKind.BIAS_SUSPECTED);
    }
    Solution solution = bare;
    if (has(found, FindingKind.NOT_EUCLIDEAN)) {
      found.removeIf(finding -> OF_NOISE.contains(finding.kind()));
      solution = doubtingOnly(found, bare);
    }
    found.addAll(0, earlier);
    if (has(found, FindingKind.UNITS_DIFFER)) {
      found.removeIf(finding -> !BESIDE_OTHER_UNITS.contains(finding.kind()));
    }
    return solution.withFindings(
        found.stream().map(finding -> withOpenRemedies(finding, bare)).toList());
  }

  /** Returns a finished fit as that of a run which was stopped before some further work. */
  public static Solution stoppedBefore(String work, StopReason reason, Result fit) {
    String cause =
        reason == StopReason.TIME_LIMIT ? "The time limit was reached" : "The run was stopped";
    Finding finding =
        Finding.of(FindingKind.UNFINISHED, Severity.WARNING, cause + " before " + work + ".")
            .withRemedy("Let it run to its end.");
    Solution whole = Solution.behind(fit);
    return new Solution(
            fit.problem(),
            fit.options(),
            fit.coordinates(),
            fit.unrefinedCoordinates(),
            whole.verdict(),
            whole.log().endedBy(reason))
        .withFindings(List.of(finding))
        .withFindings(fit.findings());
  }

  private static boolean has(List<Finding> findings, FindingKind kind) {
    return findings.stream().anyMatch(finding -> finding.kind() == kind);
  }

  /** Returns a solution that lists no rivals or suspects, and doubts only the points named. */
  private static Solution doubtingOnly(List<Finding> findings, Solution solution) {
    BitSet named = new BitSet();
    for (Finding finding : findings) {
      for (int point : solution.coordinates().indicesOf(finding.points())) {
        named.set(point, solution.verdict().ambiguous().get(point));
      }
    }
    return solution.doubtingOnly(named);
  }

  private static Finding withOpenRemedies(Finding finding, Result result) {
    return finding.withRemedies(
        finding.message().remedies().stream()
            .filter(
                remedy ->
                    remedy.settings().isEmpty()
                        || !remedy.settings().stream().allMatch(each -> isGiven(each, result)))
            .toArray(Remedy[]::new));
  }

  /** A side is settled by any word on the height. */
  private static boolean isGiven(Setting setting, Result result) {
    Options options = result.options();
    return switch (setting.option()) {
      case "below", "above" ->
          options.height().isPresent()
              || options.below().isPresent()
              || options.above().isPresent();
      default ->
          Options.table()
              .find(setting.option())
              .filter(
                  option ->
                      setting.value().isEmpty()
                          ? !Options.table().without(options, option).equals(options)
                          : options.with(setting).equals(options))
              .isPresent();
    };
  }
}

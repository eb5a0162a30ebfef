package org.menger.study.solve;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.core.Coordinates;
import org.menger.core.Method;
import org.menger.core.Problem;
import org.menger.study.job.Trust;
import org.menger.text.TextFormat;

/** The verdict's first line: whether the answer can be trusted, and if not, what to do. */
final class Headline {
  /** Findings of these kinds doubt the places of the points that they name, and nothing else. */
  private static final Set<FindingKind> OF_PLACES =
      EnumSet.of(
          FindingKind.SEPARATE_PARTS,
          FindingKind.WEAK_ANCHORS,
          FindingKind.LOOSE_POINTS,
          FindingKind.STARTS_DISAGREE,
          FindingKind.NO_HOLD,
          FindingKind.RIVALS);

  /** So many points are named in the first line. The findings name more. */
  private static final int MOST_NAMED = 3;

  private Headline() {}

  static String of(SolveOutcome outcome) {
    Result result = outcome.result();
    List<Finding> doubts =
        result.findings().stream()
            .filter(Trust::isDoubt)
            // That the file is something else would explain every other finding.
            .sorted(Comparator.comparing(finding -> finding.kind() != FindingKind.DOUBTFUL_READING))
            .toList();
    if (!doubts.isEmpty()) {
      return doubted(doubts, outcome);
    }
    Optional<String> pattern = pattern(result);
    if (pattern.isPresent()) {
      return "This map can be trusted as far as its stress allows: " + pattern.get() + ".";
    }
    if (!isTested(result)) {
      return "Nothing checks this answer: no distance is redundant, so an error in one would not show. Measure more of them.";
    }
    if (SolveSummary.isModel(result)) {
      return "This map can be trusted as far as "
          + (result.options().ordinal() ? "its stress" : "its error on held-out pairs")
          + " allows: several starts fitted as well, and none better.";
    }
    if (!isRefined(result)) {
      return "This is the method's own answer: without refinement, no other place that fits as well was sought.";
    }
    return result.isAnchored()
        ? "This answer can be trusted: the data and the anchors fix every point."
        : "This answer can be trusted: the data fixes the shape.";
  }

  /** Returns whether a result without warnings was put to a test that it could have failed. */
  static boolean isChecked(Result result) {
    return isTested(result) && (SolveSummary.isModel(result) || isRefined(result));
  }

  /** Returns whether the fit could have failed: some distance is redundant, or there are bounds. */
  static boolean isTested(Result result) {
    return result.noiseSize().isPresent() || result.problem().hasBounds();
  }

  /**
   * Only the convex method's answer in a dimension of its own choice goes without refinement
   * unasked. A fit with parameters, such as clocks or an offset, keeps no unrefined layout.
   */
  static boolean isRefined(Result result) {
    return result.options().refine()
        && (result.unrefinedCoordinates().isPresent()
            || result.method() != Method.CONVEX
            || result.options().dimension().isPresent()
            || result.isAnchored()
            || result.calibration().isPresent());
  }

  /** Returns whether nothing tells the layout from its mirror image. */
  static boolean mirrorIsOpen(SolveOutcome outcome) {
    Result result = outcome.result();
    return !result.isAnchored()
        && !outcome.handChosen()
        && result.options().frame().map(frame -> frame.labels().size()).orElse(0)
            <= result.coordinates().dimension();
  }

  private static String doubted(List<Finding> doubts, SolveOutcome outcome) {
    Finding worst = doubts.get(0);
    boolean critical = worst.severity() == Severity.CRITICAL;
    String opening = critical ? "Do not trust this answer: " : "Trust this answer only in part: ";
    if (!isOfPlaces(worst)) {
      return opening + reason(worst, outcome) + ".";
    }
    List<String> loose =
        doubts.stream()
            .filter(Headline::isOfPlaces)
            .flatMap(finding -> finding.points().stream())
            .distinct()
            .toList();
    long sound = Math.max(0, sought(outcome) - loose.size());
    String rest =
        (loose.size() > MOST_NAMED
                ? "the other " + TextFormat.whole(loose.size())
                : TextFormat.list(loose))
            + " could lie elsewhere";
    if (sound == 0) {
      String all = "all " + points(loose.size(), outcome) + " could lie elsewhere";
      return opening + (loose.size() <= MOST_NAMED ? rest : all) + ".";
    }
    String share = share(sound, outcome);
    boolean nothingElse = doubts.stream().allMatch(Headline::isOfPlaces);
    if (nothingElse && !critical && isChecked(outcome.result())) {
      return "Trust this answer for " + share + ": the data fixes those, but " + rest + ".";
    }
    String ending = nothingElse ? "." : ", and there are other warnings.";
    return opening + "the data fixes " + share + ", but " + rest + ending;
  }

  /** Says why a map misses its matrix, if that is not noise. */
  private static Optional<String> pattern(Result result) {
    String miss = "it misses the distances by " + TextFormat.figure(100 * result.fit().stress(), 2);
    return result.findings().stream()
        .filter(finding -> finding.kind() == FindingKind.NOT_EUCLIDEAN)
        .findFirst()
        .map(
            finding ->
                finding.figures().containsKey(Quantity.DIMENSION)
                    ? miss + "%, and more dimensions would fit better"
                    : miss + "%, since they are not Euclidean");
  }

  private static boolean isOfPlaces(Finding finding) {
    return OF_PLACES.contains(finding.kind()) && !finding.points().isEmpty();
  }

  /** Returns the number of points that are not exact anchors. */
  private static int sought(SolveOutcome outcome) {
    Problem problem = outcome.result().problem();
    return problem.pointCount() - problem.anchors().map(Coordinates::size).orElse(0);
  }

  private static String points(long count, SolveOutcome outcome) {
    return TextFormat.count(count, outcome.dataset().isMolecule() ? "atom" : "point");
  }

  private static String share(long count, SolveOutcome outcome) {
    return TextFormat.whole(count) + " of " + points(sought(outcome), outcome);
  }

  /** Returns how many of the measurements a finding is about. */
  private static String pairs(Finding finding, SolveOutcome outcome) {
    return TextFormat.whole(finding.figures().getOrDefault(Quantity.COUNT, 1.0).longValue())
        + " of "
        + TextFormat.count(outcome.result().problem().pairCount(), "pair");
  }

  private static String reason(Finding finding, SolveOutcome outcome) {
    return switch (finding.kind()) {
      case UNFINISHED -> "the run did not reach its end, so check that a longer one agrees";
      case CALIBRATION_UNDETERMINED ->
          finding.figures().containsKey(Quantity.LENGTH) && finding.severity() == Severity.WARNING
              ? "say whether the ranges have an offset or a scale"
              : "calibrate against more anchors";
      case STARTS_DISAGREE -> "see whether another seed gives the same";
      case UNCHECKED_POINTS -> "not every point could be checked, so compare with another seed";
      case GROSS_ERRORS ->
          "the fit is far worse for " + pairs(finding, outcome) + " than for the rest";
      case BROKEN_BOUNDS -> "the bounds of " + pairs(finding, outcome) + " could not be met";
      case BROKEN_TRIANGLE ->
          "the distances among " + TextFormat.list(finding.points()) + " contradict each other";
      case SUSPECT_POINTS ->
          "the distances fit badly at "
              + TextFormat.whole(finding.points().size())
              + " of "
              + points(outcome.result().problem().pointCount(), outcome);
      case REPEATS_DIFFER ->
          "the repeated readings of " + pairs(finding, outcome) + " differ, as when a point moves";
      case LIMIT_REFUTED ->
          "the data contradicts what was stated about the height of "
              + share(finding.points().size(), outcome);
      case POOR_FIT ->
          pattern(outcome.result()).orElse("look at the dimension and at what the values are");
      case SIGMAS_REFUTED, RADIO_RANGE_REFUTED, UNITS_DIFFER, ANCHORS_IN_DEGREES ->
          "correct what was stated about the data";
      case DOUBTFUL_READING -> "check that the file holds distances";
      case ALIKE_NAMES -> "check the names that differ only in case or in spaces";
      case ORDER_TOO_WEAK -> "the order of the values does not fix the map";
      case HELD_OUT_ERROR -> "it is not shown to predict other pairs well";
      case BIAS_SUSPECTED ->
          outcome.result().isAnchored()
              ? "calibrate the ranges"
              : "the distances fit better with an offset, as uncalibrated ranges have";
      case INVERTED_CENTRES ->
          finding.points().isEmpty()
              ? "some stereocentres have the wrong hand"
              : "the hand is wrong at " + share(finding.points().size(), outcome);
      default -> "see the warnings";
    };
  }
}

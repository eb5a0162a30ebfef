package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Severity;
import org.menger.core.Remedy;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Unused;
import org.menger.nmr.match.Matched;
import org.menger.nmr.model.Place;
import org.menger.text.TextFormat;

/** What the violations, the geometry and the unused restraints say against an ensemble. */
final class FitFindings {

  /**
   * With more than this share of the distances broken in a model, and more than five, the ensemble
   * does not fit.
   */
  private static final double POOR_SHARE = 0.015;

  /** The same for angles. Their ranges are mostly predicted from shifts, and more often wrong. */
  private static final double POOR_SHARE_OF_ANGLES = 0.15;

  /** With more than this share of the restraints unmatched, those that matched are in doubt too. */
  private static final double UNMATCHED_SHARE = 0.1;

  /** Of the authors' ensembles in docs/benchmarks.md, only that of 1pqx exceeds one of these. */
  private static final double MOST_OVERLAPS = 40;

  private static final double MOST_OUTLIERS = 0.08;

  private static final int NAMED = 3;

  static final Remedy CHECK = Remedy.of("Check their assignments");

  private FitFindings() {}

  /** Judges the fit. The remedy is for restraints that most models break. */
  static List<Finding> of(Measures measures, Remedy remedy) {
    List<Finding> findings = new ArrayList<>();
    // A mirror image breaks its angles too, so the hand comes first, as the cause.
    List<String> inverted = measures.soundness.inverted();
    if (!inverted.isEmpty()) {
      Severity severity =
          2 * inverted.size() > measures.polymer.cardinality()
              ? Severity.CRITICAL
              : Severity.WARNING;
      String statement =
          "Some models have the unnatural hand at " + TextFormat.list(inverted) + ".";
      findings.add(Finding.of(FindingKind.INVERTED_CENTRES, severity, statement).about(inverted));
    }
    poorFit(measures).ifPresent(finding -> findings.add(finding.withRemedies(remedy)));
    List<RestraintFit> broken =
        measures.fits.stream()
            .filter(Measures::isMostlyBroken)
            .sorted(Measures.WORST_FIRST)
            .toList();
    if (!broken.isEmpty()) {
      String statement =
          "Most models break %s by more than 0.5 Å or 10°: %s."
              .formatted(TextFormat.count(broken.size(), "restraint"), describe(broken));
      findings.add(
          Finding.of(FindingKind.GROSS_ERRORS, Severity.WARNING, statement)
              .about(broken.get(0).atoms())
              .with(Quantity.COUNT, broken.size())
              .withRemedies(remedy));
    }
    List<String> swapped = measures.swappedPairs;
    if (!swapped.isEmpty()) {
      String statement =
          "Most models fit better with the stereospecific names of %s swapped, and are judged so: %s."
              .formatted(
                  TextFormat.count(swapped.size(), "prochiral pair"), TextFormat.list(swapped));
      findings.add(Finding.of(FindingKind.PAIRS_SWAPPED, Severity.NOTE, statement).about(swapped));
    }

    double overlaps = measures.soundness.clashScore();
    if (overlaps > MOST_OVERLAPS || measures.backboneOutliers() > MOST_OUTLIERS) {
      String statement =
          "The geometry is strained, with %s overlaps for each 1,000 atoms, and rare backbone angles in %s of the residues."
              .formatted(
                  TextFormat.figure(overlaps, 2), TextFormat.percent(measures.backboneOutliers()));
      findings.add(Finding.of(FindingKind.POOR_GEOMETRY, Severity.WARNING, statement));
    }
    return findings;
  }

  /** Lower limits count as upper ones do. */
  private static Optional<Finding> poorFit(Measures measures) {
    double distances = measures.brokenPerModel(measures.distances());
    if (distances > Math.max(5, POOR_SHARE * measures.distances().count())) {
      return Optional.of(poorFit(distances, "distance limits by more than 0.5 Å."));
    }
    double angles = measures.brokenPerModel(measures.angles());
    return angles > Math.max(5, POOR_SHARE_OF_ANGLES * measures.angles().count())
        ? Optional.of(poorFit(angles, "ranges of angles by more than 10°."))
        : Optional.empty();
  }

  private static Finding poorFit(double perModel, String what) {
    String statement =
        "The ensemble does not meet its restraints: a model breaks %s %s"
            .formatted(TextFormat.figure(perModel, 2), what);
    return Finding.of(FindingKind.POOR_FIT, Severity.CRITICAL, statement)
        .with(Quantity.COUNT, perModel);
  }

  /** Names the first few of some restraints, with their places and mean violations. */
  static String describe(List<RestraintFit> fits) {
    return firstFew(fits, FitFindings::describe);
  }

  private static String describe(RestraintFit fit) {
    List<String> atoms = fit.atoms();
    Place place = new Place(fit.file(), fit.line());
    return Measures.isAngle(fit)
        ? "the angle about %s and %s by %s° (%s)"
            .formatted(atoms.get(1), atoms.get(2), Math.round(fit.meanViolation()), place)
        : "%s to %s by %s Å (%s)"
            .formatted(
                atoms.get(0), atoms.get(1), TextFormat.figure(fit.meanViolation(), 2), place);
  }

  static <T> String firstFew(List<T> items, Function<T, String> words) {
    return items.stream().limit(NAMED).map(words).collect(Collectors.joining("; "))
        + (items.size() > NAMED ? "; and more, which the report lists" : "");
  }

  /** Says what was not used. */
  static List<Finding> of(Matched restraints) {
    int all = restraints.distanceCount() + restraints.dihedralCount() + restraints.couplingCount();
    Map<Unused.Cause, List<Unused>> byCause =
        new TreeMap<>(restraints.unused().stream().collect(Collectors.groupingBy(Unused::cause)));
    return byCause.values().stream().map(entries -> of(entries, all)).toList();
  }

  private static Finding of(List<Unused> entries, int all) {
    int count = entries.stream().mapToInt(Unused::count).sum();
    String places =
        firstFew(entries, entry -> new Place(entry.file(), entry.line()) + ": " + entry.reason())
            + ".";
    Unused.Cause cause = entries.get(0).cause();
    String statement =
        switch (cause) {
          case UNMATCHED ->
              "Left out %s of %s for names that do not fit the molecule. "
                  .formatted(TextFormat.whole(count), TextFormat.count(all, "restraint"));
          case CONTRADICTORY ->
              "Left out " + count + " dihedral restraints that contradict each other. ";
          case UNREADABLE ->
              "Skipped " + TextFormat.count(count, "line") + " that could not be read. ";
          default -> "";
        };
    if (statement.isEmpty()) {
      return Finding.of(
              FindingKind.UNUSED_RESTRAINTS, Severity.NOTE, "Not used: " + reasons(entries) + ".")
          .with(Quantity.COUNT, count);
    }
    boolean many = cause == Unused.Cause.UNMATCHED && count > Math.max(5, UNMATCHED_SHARE * all);
    Severity severity = many ? Severity.CRITICAL : Severity.WARNING;
    Finding finding =
        Finding.of(FindingKind.UNMATCHED_RESTRAINTS, severity, statement + places)
            .with(Quantity.COUNT, count);
    return cause == Unused.Cause.CONTRADICTORY
        ? finding.withRemedy(
            "A range runs upward from its lower limit, so a converter that sorts the limits may have turned it inside out. Check the rest of that file too.")
        : finding;
  }

  private static String reasons(List<Unused> entries) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    entries.forEach(entry -> counts.merge(entry.reason(), entry.count(), Integer::sum));
    List<String> phrases = new ArrayList<>();
    counts.forEach((reason, count) -> phrases.add(reason + " (" + TextFormat.whole(count) + ")"));
    return TextFormat.list(phrases);
  }
}

package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Severity;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Restraints;
import org.menger.nmr.Unused;
import org.menger.nmr.model.Place;
import org.menger.text.TextFormat;

/** What the violations, the geometry and the unused restraints say against an ensemble. */
final class FitFindings {

  /**
   * With more than this share of the distances broken in a model, and more than five, the ensemble
   * does not fit.
   */
  private static final double POOR_SHARE = 0.015;

  /** With more than this share of the restraints unmatched, those that matched are in doubt too. */
  private static final double UNMATCHED_SHARE = 0.1;

  /** Twelve of the thirteen reference ensembles in docs/benchmarks.md stay below these. */
  private static final double MOST_CLASHES = 40;

  private static final double MOST_OUTLIERS = 0.08;

  private static final int NAMED = 3;

  private FitFindings() {}

  /** Judges the fit. The remedy is for restraints that most models break. */
  static List<Finding> of(Measures measures, String remedy) {
    List<Finding> findings = new ArrayList<>();
    double perModel = measures.violationsPerModel();
    if (perModel > Math.max(5, POOR_SHARE * measures.distances().count())) {
      findings.add(
          Finding.of(
                  FindingKind.POOR_FIT,
                  Severity.CRITICAL,
                  "The ensemble does not meet its restraints: a model breaks "
                      + TextFormat.figure(perModel, 2)
                      + " upper limits by more than 0.5 Å.")
              .with(Quantity.COUNT, perModel)
              .withRemedy(remedy));
    }
    List<RestraintFit> broken =
        measures.fits.stream()
            .filter(Measures::isMostlyBroken)
            .sorted(Measures.WORST_FIRST)
            .toList();
    if (!broken.isEmpty()) {
      findings.add(
          Finding.of(
                  FindingKind.GROSS_ERRORS,
                  Severity.WARNING,
                  "Most models break "
                      + TextFormat.count(broken.size(), "restraint")
                      + " by more than 0.5 Å or 10°: "
                      + describe(broken)
                      + ".")
              .about(broken.get(0).atoms())
              .with(Quantity.COUNT, broken.size())
              .withRemedy(remedy));
    }
    if (!measures.swappedPairs.isEmpty()) {
      findings.add(
          Finding.of(
                  FindingKind.PAIRS_SWAPPED,
                  Severity.NOTE,
                  "Most models fit better with the stereospecific names of "
                      + TextFormat.count(measures.swappedPairs.size(), "prochiral pair")
                      + " swapped, and are judged so: "
                      + TextFormat.list(measures.swappedPairs)
                      + ".")
              .about(measures.swappedPairs));
    }
    List<String> inverted = measures.soundness.inverted();
    if (!inverted.isEmpty()) {
      findings.add(
          Finding.of(
                  FindingKind.INVERTED_CENTRES,
                  2 * inverted.size() > measures.polymer.cardinality()
                      ? Severity.CRITICAL
                      : Severity.WARNING,
                  "Some models have the unnatural hand at " + TextFormat.list(inverted) + ".")
              .about(inverted));
    }
    if (measures.soundness.clashScore() > MOST_CLASHES
        || measures.backboneOutliers() > MOST_OUTLIERS) {
      findings.add(
          Finding.of(
              FindingKind.POOR_GEOMETRY,
              Severity.WARNING,
              "The geometry is strained, with "
                  + TextFormat.figure(measures.soundness.clashScore(), 2)
                  + " clashes for each 1,000 atoms, and rare backbone angles in "
                  + TextFormat.percent(measures.backboneOutliers())
                  + " of the residues."));
    }
    return findings;
  }

  /** Names the first few of some restraints, with their places and mean violations. */
  static String describe(List<RestraintFit> fits) {
    return firstFew(
        fits.stream()
            .map(
                fit ->
                    (fit.kind() == RestraintFit.Kind.DIHEDRAL
                            ? "the angle about "
                                + fit.atoms().get(1)
                                + " and "
                                + fit.atoms().get(2)
                                + " by "
                                + Math.round(fit.meanViolation())
                                + "°"
                            : fit.atoms().get(0)
                                + " to "
                                + fit.atoms().get(1)
                                + " by "
                                + TextFormat.figure(fit.meanViolation(), 2)
                                + " Å")
                        + " ("
                        + new Place(fit.file(), fit.line())
                        + ")")
            .toList());
  }

  private static String firstFew(List<String> items) {
    return String.join("; ", items.subList(0, Math.min(NAMED, items.size())))
        + (items.size() > NAMED ? "; and more, which the report lists" : "");
  }

  /** Says what was not used. */
  static List<Finding> of(Restraints restraints) {
    int all = restraints.distanceCount() + restraints.dihedralCount();
    return restraints.unused().stream()
        .collect(Collectors.groupingBy(Unused::cause, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(entries -> of(entries, all))
        .toList();
  }

  private static Finding of(List<Unused> entries, int all) {
    int count = entries.stream().mapToInt(Unused::count).sum();
    String places =
        firstFew(
                entries.stream()
                    .map(entry -> new Place(entry.file(), entry.line()) + ": " + entry.reason())
                    .toList())
            + ".";
    Finding finding =
        switch (entries.get(0).cause()) {
          case UNMATCHED ->
              Finding.of(
                  FindingKind.UNMATCHED_RESTRAINTS,
                  count > Math.max(5, UNMATCHED_SHARE * all) ? Severity.CRITICAL : Severity.WARNING,
                  "Left out "
                      + TextFormat.whole(count)
                      + " of "
                      + TextFormat.count(all, "restraint")
                      + " for names that do not fit the molecule. "
                      + places);
          case CONTRADICTORY ->
              Finding.of(
                      FindingKind.UNMATCHED_RESTRAINTS,
                      Severity.WARNING,
                      "Left out "
                          + count
                          + " dihedral restraints that contradict each other. "
                          + places)
                  .withRemedy(
                      "A range runs upward from its lower limit, so a converter that sorts the limits may have turned it inside out. Check the rest of that file too.");
          case UNREADABLE ->
              Finding.of(
                  FindingKind.UNMATCHED_RESTRAINTS,
                  Severity.WARNING,
                  "Skipped "
                      + TextFormat.count(count, "line")
                      + " that could not be read. "
                      + places);
          default ->
              Finding.of(
                  FindingKind.UNUSED_RESTRAINTS,
                  Severity.NOTE,
                  "Not used: " + reasons(entries) + ".");
        };
    return finding.with(Quantity.COUNT, count);
  }

  private static String reasons(List<Unused> entries) {
    Map<String, Integer> counts =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    Unused::reason, LinkedHashMap::new, Collectors.summingInt(Unused::count)));
    return TextFormat.list(
        counts.keySet().stream()
            .map(reason -> reason + " (" + TextFormat.whole(counts.get(reason)) + ")")
            .toList());
  }
}

package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Severity;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Assignment;
import org.menger.nmr.assign.Assigned;
import org.menger.nmr.model.Place;
import org.menger.pdb.Models;
import org.menger.text.TextFormat;

/** Whether the peaks support the fold. A wrong assignment can give a very precise ensemble. */
final class AssignmentFindings {
  /**
   * CANDID's authors trust a fold whose first cycle has a spread under 3 Å and drifts by less than
   * that, from shifts that are 90% complete.
   */
  private static final double FARTHEST = 3;

  private static final double COMPLETE = 0.9;
  private static final double TOO_INCOMPLETE = 0.75;

  /** With a smaller share of explained peaks the fold is in doubt. Curated lists give over 95%. */
  private static final double EXPLAINED = 0.85;

  private static final String REMEDY =
      "Complete the shifts, clear the lists of noise, or add angles from TALOS or couplings";

  private AssignmentFindings() {}

  /** Returns an assignment with the figures of its cycles, over some atoms. */
  static Assignment measured(Assigned assigned, Measures measures) {
    int[] frame =
        measures.polymer.isEmpty()
            ? IntStream.range(0, measures.topology.size()).toArray()
            : measures.frame();
    double[] target = Points.select(measures.ensemble.mean(), 3, frame);
    List<Assignment.CycleFit> cycles = new ArrayList<>();
    for (Assigned.Round round : assigned.rounds()) {
      Superposed models =
          Superposed.on(frame, new Models(measures.topology.atoms(), round.models()));
      double[] mean = Points.select(models.mean(), 3, frame);
      double drift = Points.rmsd(RigidMotion.fit(mean, target, 3, false).apply(mean), target, 3);
      cycles.add(
          new Assignment.CycleFit(
              round.assigned(),
              round.restraints(),
              round.longRange(),
              models.spreadOf(frame),
              drift));
    }
    Assignment plain = assigned.assignment();
    return new Assignment(plain.completeness(), plain.spectra(), cycles, plain.fits(), plain.nef());
  }

  static List<Finding> of(Assigned assigned, Assignment assignment) {
    List<Finding> findings = new ArrayList<>();
    if (!assigned.finished()) {
      findings.add(
          Finding.of(
                  FindingKind.UNFINISHED,
                  Severity.CRITICAL,
                  "The time limit came before the peaks were assigned, so the fold may be wrong.")
              .withRemedy("Let it run longer."));
    }
    findings.addAll(doubts(assignment));
    for (Assignment.PeakCounts spectrum : assigned.misreferenced()) {
      String offsets =
          TextFormat.list(
              spectrum.offsets().stream()
                  .map(ppm -> TextFormat.figure(Math.rint(1000 * ppm) / 1000, 3))
                  .toList());
      findings.add(
          Finding.of(
              FindingKind.CALIBRATED,
              Severity.NOTE,
              "The axes of %s are off against the shifts by %s ppm, which was taken from its peaks."
                  .formatted(Source.quote(spectrum.name()), offsets)));
    }
    List<Assignment.PeakFit> strong = assignment.unexplained();
    if (!strong.isEmpty()) {
      String named =
          FitFindings.firstFew(
              strong,
              peak ->
                  "%s of %s (%s)"
                      .formatted(
                          peak.peak(), peak.spectrum(), new Place(peak.file(), peak.line())));
      findings.add(
          Finding.of(
                  FindingKind.PEAKS_UNEXPLAINED,
                  Severity.NOTE,
                  "Nothing explains %s: %s."
                      .formatted(TextFormat.count(strong.size(), "strong peak"), named))
              .with(Quantity.COUNT, strong.size())
              .withRemedy("Look for artefacts and for missing shifts there."));
    }
    return findings;
  }

  /** Returns what the figures say against the fold. */
  static List<Finding> doubts(Assignment assignment) {
    List<Finding> findings = new ArrayList<>();
    Assignment.CycleFit first = assignment.cycles().get(0);
    if (Math.max(first.spread(), first.drift()) > FARTHEST) {
      findings.add(
          doubt(
                  true,
                  "the first cycle had a spread of %s Å and lay %s Å from the end, where both should be under 3 Å."
                      .formatted(
                          TextFormat.figure(first.spread(), 2),
                          TextFormat.figure(first.drift(), 2)))
              .with(Quantity.LENGTH, Math.max(first.spread(), first.drift())));
    }
    double explained = assignment.explained();
    if (explained < EXPLAINED) {
      findings.add(
          doubt(
                  explained < Assigned.TOO_FEW_EXPLAINED,
                  "it explains only %s of them.".formatted(TextFormat.percent(explained)))
              .withRemedies(
                  Remedy.of(REMEDY),
                  Remedy.of(
                      "If a spectrum is folded and its file does not say so, give its width",
                      Setting.of("sweep")))
              .with(Quantity.SHARE, explained));
    }
    double complete = assignment.completeness();
    if (complete < COMPLETE) {
      findings.add(
          doubt(
                  complete < TOO_INCOMPLETE,
                  "only %s of the protons have a shift, where 90%% should."
                      .formatted(TextFormat.percent(complete)))
              .with(Quantity.SHARE, complete));
    }
    return findings;
  }

  private static Finding doubt(boolean grave, String reason) {
    String lead =
        grave
            ? "The peaks do not support this fold, however precise it looks: "
            : "The peaks support this fold only weakly: ";
    return Finding.of(
            FindingKind.ASSIGNMENT_IN_DOUBT,
            grave ? Severity.CRITICAL : Severity.WARNING,
            lead + reason)
        .withRemedies(Remedy.of(REMEDY));
  }
}

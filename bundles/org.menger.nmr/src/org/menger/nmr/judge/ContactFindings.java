package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Severity;
import org.menger.core.Remedy;
import org.menger.core.StopReason;
import org.menger.core.internal.geometry.Points;
import org.menger.nmr.ContactFit;
import org.menger.nmr.contact.Rebuilt;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.ResidueContact;
import org.menger.nmr.model.ResidueEvidence;
import org.menger.nmr.model.Topology;
import org.menger.nmr.model.TraceScores;
import org.menger.pdb.Molecule;
import org.menger.pdb.chemistry.Dssp;
import org.menger.text.TextFormat;

/** What can be said of models of a protein against its contacts. */
final class ContactFindings {
  /**
   * A fold is in doubt if it meets less than this share of the contacts that should be true, and
   * refuted below the second.
   */
  private static final double DOUBTFUL = 0.85;

  private static final double REFUTED = 0.6;

  /**
   * With fewer likely contacts for each residue, starts may agree merely because they are all
   * compact.
   */
  private static final double FEWEST_PER_RESIDUE = 0.125;

  private ContactFindings() {}

  /** Measures a model, and compares it with the traces of any independent starts. */
  static ContactFit measured(ResidueEvidence evidence, double[] model, List<double[]> witnesses) {
    Topology topology = evidence.base().topology();
    List<ResidueContact> likely = evidence.likely();
    int[] alphas = evidence.alphas();
    double[] trace = Points.select(model, 3, alphas);
    double[] confidence = new double[witnesses.isEmpty() ? 0 : topology.residues().size()];
    DoubleSummaryStatistics agreement = new DoubleSummaryStatistics();
    for (int one = 0; one < witnesses.size(); one++) {
      double[] lddts = TraceScores.lddts(witnesses.get(one), trace);
      IntStream.range(0, alphas.length)
          .forEach(
              at -> confidence[topology.residueOf(alphas[at])] += lddts[at] / witnesses.size());
      for (int other = 0; other < one; other++) {
        agreement.accept(TraceScores.roughTmScore(witnesses.get(one), witnesses.get(other)));
      }
    }
    String letters =
        Dssp.letters(topology.atoms(), Molecule.of(topology.atoms(), model).positions());
    String secondary =
        IntStream.range(0, topology.residues().size())
            .mapToObj(
                at ->
                    String.valueOf(letters.charAt(topology.atomsIn(at).findFirst().orElseThrow())))
            .collect(Collectors.joining());
    return new ContactFit(
        likely.size(),
        likely.stream().mapToDouble(ResidueContact::chance).sum(),
        (int)
            likely.stream()
                .filter(contact -> contact.excess(model) <= DistanceRestraint.SERIOUS)
                .count(),
        witnesses.size(),
        (int)
            witnesses.stream()
                .filter(witness -> TraceScores.roughTmScore(witness, trace) >= Rebuilt.SAME_FOLD)
                .count(),
        agreement.getAverage(),
        Arrays.stream(confidence).boxed().toList(),
        secondary.replaceAll("[^HE]", "C"));
  }

  /** Returns the findings, with those that deny the fold first. */
  static List<Finding> of(ContactFit fit, Optional<Rebuilt> rebuilt) {
    List<Finding> findings = new ArrayList<>();
    String more = "Add the secondary structure if it is missing, or more contacts";
    if (2 * fit.agreeing() < fit.starts()
        || fit.starts() > 0 && fit.agreement() < 0.8 * Rebuilt.SAME_FOLD) {
      findings.add(
          Finding.of(
                  FindingKind.STARTS_DISAGREE,
                  Severity.CRITICAL,
                  "Independent starts do not agree on the fold: %s of the best %s have the first model's, and their mean TM-score to each other is %s."
                      .formatted(
                          fit.agreeing(), fit.starts(), TextFormat.figure(fit.agreement(), 2)))
              .withRemedies(Remedy.of(more)));
    } else if (fit.starts() > 0 && fit.agreement() < Rebuilt.SAME_FOLD) {
      findings.add(
          Finding.of(
                  FindingKind.STARTS_DISAGREE,
                  Severity.WARNING,
                  "Independent starts agree only roughly on the fold: their mean TM-score to each other is %s."
                      .formatted(TextFormat.figure(fit.agreement(), 2)))
              .withRemedies(Remedy.of(more)));
    }
    if (rebuilt.filter(Rebuilt::mirrorFits).isPresent()) {
      findings.add(
          Finding.of(
                  FindingKind.RIVALS,
                  Severity.CRITICAL,
                  "The mirrored fold fits the contacts as well, so the chain may be wound the other way.")
              .withRemedies(Remedy.of(more)));
    }
    if (fit.met() < DOUBTFUL * fit.expected() - 1) {
      findings.add(
          Finding.of(
                  FindingKind.POOR_FIT,
                  fit.met() < REFUTED * fit.expected() ? Severity.CRITICAL : Severity.WARNING,
                  "The first model meets only %s of the %s, where about %s should be true."
                      .formatted(
                          TextFormat.whole(fit.met()),
                          TextFormat.count(fit.likely(), "likely contact"),
                          TextFormat.whole(Math.round(fit.expected()))))
              .withRemedies(
                  Remedy.of(
                      "Check that the contacts are for this sequence, and numbered as it is")));
    }
    if (fit.expected() < FEWEST_PER_RESIDUE * fit.secondary().length()) {
      findings.add(
          Finding.of(
              FindingKind.FOLD_UNDETERMINED,
              Severity.CRITICAL,
              "%s cannot fix the fold of %s."
                  .formatted(
                      TextFormat.count(fit.likely(), "likely contact"),
                      TextFormat.count(fit.secondary().length(), "residue"))));
    }
    rebuilt
        .map(Rebuilt::stopReason)
        .filter(reason -> reason != StopReason.CONVERGED && reason != StopReason.ITERATION_LIMIT)
        .ifPresent(
            reason ->
                findings.add(
                    Finding.of(
                        FindingKind.UNFINISHED,
                        Severity.WARNING,
                        "The search was stopped early, so a better fold may have been missed.")));
    return findings;
  }

  /** Returns the verdict on a fold that nothing denies, without its full stop. */
  static String headline(ContactFit fit) {
    String met =
        "The first model meets %s of %s"
            .formatted(
                TextFormat.whole(fit.met()), TextFormat.count(fit.likely(), "likely contact"));
    return fit.starts() == 0
        ? met
        : met
            + ", and %s of the best %s independent starts have its fold"
                .formatted(fit.agreeing(), fit.starts());
  }
}

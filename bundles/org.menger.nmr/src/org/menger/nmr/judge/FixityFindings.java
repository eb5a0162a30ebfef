package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Severity;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Validation;
import org.menger.text.TextFormat;

/** Whether the restraints fix the fold. */
final class FixityFindings {
  /** A second part of so many residues is a domain, and not just a helix in a loose tail. */
  private static final int DOMAIN = 20;

  /** A part with a larger spread, in ångströms, has a fold but no details. */
  private static final double COARSE = 1.2;

  /**
   * Tight distant contacts for each residue of the core. Of twelve real sets 1y4o has 0.97, and
   * ends far from its reference; the others have from 1.27 up.
   */
  private static final double FEW_CONTACTS = 1.1;

  /**
   * A longer limit, in ångströms, is worth as much less as the peak that it stands for is weaker.
   */
  private static final double TIGHT = 4.5;

  private static final double TOO_FEW_CONTACTS = 0.25;

  private static final String REMEDY = "More restraints between distant residues are needed.";

  private FixityFindings() {}

  static List<Finding> of(Measures measures) {
    if (measures.polymer.isEmpty()) {
      return List.of();
    }
    if (measures.ensemble.size() == 1) {
      Finding note =
          finding(Severity.NOTE, "One model cannot show which parts the restraints fix.");
      return Stream.concat(Stream.of(note), contacts(measures, measures.polymer).stream()).toList();
    }
    int defined = measures.core.cardinality();
    int restrained = restrained(measures).cardinality();
    if (2 * defined < restrained || defined == 0) {
      String largest =
          defined == 0
              ? "no stretch keeps"
              : "at most %s of %s keep"
                  .formatted(defined, TextFormat.count(measures.polymer.cardinality(), "residue"));
      String statement =
          "The restraints do not fix the fold: " + largest + " one arrangement across the models.";
      return List.of(
          finding(Severity.CRITICAL, statement)
              .with(Quantity.SHARE, defined / (double) measures.polymer.cardinality())
              .withRemedy(REMEDY));
    }
    List<Finding> findings = new ArrayList<>(contacts(measures, measures.core).stream().toList());
    for (Validation.Part part : measures.parts.subList(1, measures.parts.size())) {
      List<String> residues = part.residues();
      if (residues.size() >= DOMAIN) {
        String statement =
            "The %s residues from %s to %s keep a shape of their own, but the restraints do not fix how they lie against the rest."
                .formatted(residues.size(), residues.get(0), residues.get(residues.size() - 1));
        findings.add(finding(Severity.WARNING, statement).about(residues));
      }
    }
    double spread = measures.parts.get(0).spread();
    if (spread > COARSE) {
      String statement =
          "The restraints fix the fold only coarsely: even the well-defined backbone has a spread of %s Å."
              .formatted(TextFormat.figure(spread, 2));
      findings.add(
          finding(Severity.WARNING, statement).with(Quantity.LENGTH, spread).withRemedy(REMEDY));
    }
    return findings;
  }

  /**
   * A tail on which nothing was measured beyond its neighbours is not expected to be fixed. Where
   * most is like that, all of it counts.
   */
  private static BitSet restrained(Measures measures) {
    BitSet residues = new BitSet();
    measures.fits.stream()
        .filter(fit -> fit.kind().compareTo(RestraintFit.Kind.SEQUENTIAL) > 0)
        .flatMapToInt(measures::named)
        .forEach(residues::set);
    residues.and(measures.polymer);
    return 3 * residues.cardinality() < measures.polymer.cardinality()
        ? measures.polymer
        : residues;
  }

  /**
   * Models can agree because of the force field or of a shared start. Only one helix is fixed
   * without distant contacts.
   */
  private static Optional<Finding> contacts(Measures measures, BitSet part) {
    int size = part.cardinality();
    List<RestraintFit> distant =
        measures
            .distances(RestraintFit.Kind.LONG_RANGE)
            .filter(fit -> measures.named(fit).allMatch(part::get))
            .toList();
    long count = distant.size();
    double worth =
        distant.stream().mapToDouble(fit -> Math.min(1, Math.pow(TIGHT / fit.upper(), 6))).sum();
    if (size <= 2 * DOMAIN || worth >= FEW_CONTACTS * size) {
      return Optional.empty();
    }
    String few = count == 0 ? "no restraint" : "only " + TextFormat.count(count, "restraint");
    String loose =
        3 * worth < 2 * count
            ? ", so loose that they are worth " + Math.round(worth) + " tight ones"
            : "";
    String evidence =
        "the %s residues that seem well defined have %s between distant ones%s."
            .formatted(size, few, loose);
    Finding finding =
        count < TOO_FEW_CONTACTS * size
            ? finding(Severity.CRITICAL, "The restraints do not fix the fold: " + evidence)
            : finding(
                Severity.WARNING,
                "The models may agree more closely than the data warrants: " + evidence);
    return Optional.of(finding.with(Quantity.COUNT, count).withRemedy(REMEDY));
  }

  private static Finding finding(Severity severity, String statement) {
    return Finding.of(FindingKind.FOLD_UNDETERMINED, severity, statement);
  }
}

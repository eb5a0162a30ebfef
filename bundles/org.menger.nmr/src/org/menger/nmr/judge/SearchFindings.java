package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Severity;
import org.menger.core.StopReason;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.fold.Folded;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.text.TextFormat;

/** What the search itself has to say of a folded ensemble. */
final class SearchFindings {
  /** Sulfurs or chain ends that stay this near, in ångströms, may be bonded. */
  private static final double NEAR = 4.8;

  private SearchFindings() {}

  static List<Finding> of(
      Folded folded, FoldOptions options, List<RestraintFit> outliers, Measures measures) {
    List<Finding> findings = new ArrayList<>();
    int wanted = Math.min(options.keep(), options.conformers().orElse(options.keep()));
    if (folded.converged() < wanted) {
      findings.add(unfinished(folded, wanted));
    }
    if (!outliers.isEmpty()) {
      boolean many =
          10 * outliers.stream().filter(fit -> fit.kind() != RestraintFit.Kind.DIHEDRAL).count()
              > measures
                  .distances()
                  .filter(fit -> fit.kind().compareTo(RestraintFit.Kind.SEQUENTIAL) > 0)
                  .count();
      findings.add(
          Finding.of(
                  FindingKind.RESTRAINTS_SET_ASIDE,
                  many ? Severity.CRITICAL : Severity.WARNING,
                  (many ? "So many restraints contradict the rest that the fold is in doubt. " : "")
                      + "Set "
                      + TextFormat.count(outliers.size(), "restraint")
                      + " aside as misassigned: "
                      + FitFindings.describe(outliers)
                      + ".")
              .about(outliers.get(0).atoms())
              .with(Quantity.COUNT, outliers.size())
              .withRemedy("Check their assignments."));
    }
    for (Residue proline : folded.cisProlines()) {
      findings.add(
          Finding.of(
                  FindingKind.CIS_PEPTIDE,
                  Severity.NOTE,
                  "The restraints fit far better with a cis peptide bond before "
                      + proline.name()
                      + " "
                      + proline.label()
                      + ", so it was folded that way.")
              .about(List.of(proline.label())));
    }
    findings.addAll(suspectedBonds(measures));
    return findings;
  }

  private static Finding unfinished(Folded folded, int wanted) {
    int converged = folded.converged();
    int rest = folded.conformers().size() - converged;
    String cause =
        switch (folded.stopReason()) {
          case TIME_LIMIT -> "before the time limit.";
          case CANCELLED -> "before folding was stopped.";
          default -> "in " + TextFormat.count(folded.starts(), "start") + ".";
        };
    String others =
        converged == 0
            ? "The models are strained"
            : rest == 1 ? "The last model fits worse" : "The last " + rest + " models fit worse";
    return Finding.of(
            FindingKind.UNFINISHED,
            converged < Math.min(3, wanted) ? Severity.CRITICAL : Severity.WARNING,
            (converged == 0 ? "None" : "Only " + converged)
                + " of "
                + TextFormat.count(wanted, "conformer")
                + " converged "
                + cause
                + (rest > 0 ? " " + others + ", and may be misfolded." : ""))
        .with(Quantity.COUNT, converged)
        .withRemedy(
            folded.stopReason() == StopReason.ITERATION_LIMIT
                ? "Look at the violated restraints, or run more starts (--conformers)."
                : "Let it run longer.");
  }

  /** Looks at free thiols in pairs, and at the two ends of each peptide. */
  private static List<Finding> suspectedBonds(Measures measures) {
    Topology topology = measures.topology;
    List<Finding> findings = new ArrayList<>();
    int[] free =
        IntStream.range(0, topology.size())
            .filter(
                atom ->
                    topology.atom(atom).name().equals("SG") && topology.hydrogens(atom).count() == 1
                        || topology.atom(atom).name().equals("N") && topology.degree(atom) == 4
                        || topology.atom(atom).name().equals("C")
                            && topology.neighbour(atom, "OXT") >= 0)
            .toArray();
    for (int one : free) {
      for (int other : free) {
        Atom first = topology.atom(one);
        Atom second = topology.atom(other);
        boolean disulfide = first.name().equals("SG") && second.name().equals("SG") && one < other;
        boolean ring =
            first.name().equals("C")
                && second.name().equals("N")
                && topology.residueOf(one) > topology.residueOf(other) + 2;
        if ((disulfide || ring)
            && Statistics.median(
                    measures.ensemble.models().positions().stream()
                        .mapToDouble(model -> Points.distance(model, 3, one, other))
                        .toArray())
                < NEAR) {
          findings.add(
              Finding.of(
                      FindingKind.BOND_SUSPECTED,
                      Severity.NOTE,
                      first.label()
                          + " and "
                          + second.label()
                          + " touch in most models, but no bond is declared.")
                  .about(List.of(first.label(), second.label()))
                  .withRemedy(
                      "If they form a "
                          + (ring ? "ring" : "disulfide")
                          + ", give --link "
                          + first.residue().label()
                          + ":"
                          + first.name()
                          + "-"
                          + second.residue().label()
                          + ":"
                          + second.name()
                          + "."));
        }
      }
    }
    return findings;
  }
}

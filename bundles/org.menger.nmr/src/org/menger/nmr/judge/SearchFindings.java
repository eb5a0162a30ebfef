package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Severity;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.StopReason;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.chemistry.Link;
import org.menger.nmr.fold.Folded;
import org.menger.nmr.fold.Pairing;
import org.menger.nmr.model.AtomPair;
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
    } else if (folded.stopReason() != StopReason.CONVERGED) {
      String cause =
          folded.stopReason() == StopReason.TIME_LIMIT
              ? "The time limit came"
              : "Folding was stopped";
      findings.add(
          Finding.of(
                  FindingKind.UNFINISHED,
                  Severity.WARNING,
                  cause + " before the fold had been reviewed and its accuracy estimated.")
              .withRemedy("Let it run longer."));
    }
    if (!outliers.isEmpty()) {
      long distances = outliers.stream().filter(fit -> !Measures.isAngle(fit)).count();
      boolean many = 10 * distances > measures.distances(RestraintFit.Kind.MEDIUM_RANGE).count();
      String statement =
          (many ? "So many restraints contradict the rest that the fold is in doubt. " : "")
              + "Set %s aside as misassigned: %s."
                  .formatted(
                      TextFormat.count(outliers.size(), "restraint"),
                      FitFindings.describe(outliers));
      Severity severity = many ? Severity.CRITICAL : Severity.WARNING;
      findings.add(
          Finding.of(FindingKind.RESTRAINTS_SET_ASIDE, severity, statement)
              .about(outliers.get(0).atoms())
              .with(Quantity.COUNT, outliers.size())
              .withRemedies(FitFindings.CHECK));
    }
    for (Residue proline : folded.cisProlines()) {
      String statement =
          "The restraints fit far better with a cis peptide bond before %s, so it was folded that way."
              .formatted(proline.title());
      findings.add(
          Finding.of(FindingKind.CIS_PEPTIDE, Severity.NOTE, statement)
              .about(List.of(proline.label())));
    }
    if (!folded.pairing().bonds().isEmpty()) {
      findings.add(paired(folded.pairing(), measures.topology));
    }
    findings.addAll(suspectedBonds(measures));
    return findings;
  }

  /** A pairing that a quarter of the conformers do not share is a guess. */
  private static Finding paired(Pairing pairing, Topology topology) {
    Function<AtomPair, Stream<Residue>> ends =
        bond -> bond.atoms().mapToObj(atom -> topology.atom(atom).residue());
    String bonds =
        TextFormat.list(
            pairing.bonds().stream()
                .map(
                    bond ->
                        ends.apply(bond).map(Residue::label).collect(Collectors.joining(" to ")))
                .toList());
    boolean sure = 4 * pairing.votes() > 3 * pairing.voters();
    String statement =
        "%sBonded the open disulfides as %s, as %s of %s had them."
            .formatted(
                sure ? "" : "The restraints do not fix how the cysteines pair. ",
                bonds,
                pairing.votes(),
                TextFormat.count(pairing.voters(), "conformer"));
    Finding finding =
        Finding.of(
                FindingKind.DISULFIDES_PAIRED, sure ? Severity.NOTE : Severity.WARNING, statement)
            .about(pairing.bonds().stream().flatMap(ends).map(Residue::label).toList());
    return sure
        ? finding
        : finding.withRemedies(Remedy.of("If you know the pairs, bond them", Setting.of("link")));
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
    String share = converged == 0 ? "None" : "Only " + converged;
    String statement =
        "%s of %s converged %s%s"
            .formatted(
                share, TextFormat.count(wanted, "conformer"), cause, others(converged, rest));
    Severity severity = converged < Math.min(3, wanted) ? Severity.CRITICAL : Severity.WARNING;
    Remedy remedy =
        folded.stopReason() == StopReason.ITERATION_LIMIT
            ? Remedy.of(
                "Look at the violated restraints, or run more starts", Setting.of("conformers"))
            : Remedy.of("Let it run longer");
    return Finding.of(FindingKind.UNFINISHED, severity, statement)
        .with(Quantity.COUNT, converged)
        .withRemedies(remedy);
  }

  /** Says what the models are worth that have not converged. */
  private static String others(int converged, int rest) {
    if (rest == 0) {
      return "";
    }
    String worse = rest == 1 ? "last model fits worse" : "last " + rest + " models fit worse";
    return " The %s, and may be misfolded."
        .formatted(converged == 0 ? "models are strained" : worse);
  }

  /** Looks at free thiols in pairs, and at the two ends of each peptide. */
  private static List<Finding> suspectedBonds(Measures measures) {
    Topology topology = measures.topology;
    List<Finding> findings = new ArrayList<>();
    int[] free =
        IntStream.range(0, topology.size()).filter(atom -> isFree(topology, atom)).toArray();
    for (int one : free) {
      for (int other : free) {
        Atom first = topology.atom(one);
        Atom second = topology.atom(other);
        boolean disulfide = first.name().equals("SG") && second.name().equals("SG") && one < other;
        boolean ring =
            first.name().equals("C")
                && second.name().equals("N")
                && topology.residueOf(one) > topology.residueOf(other) + 2;
        if ((disulfide || ring) && measures.ensemble.models().medianDistance(one, other) < NEAR) {
          findings.add(suspectedBond(first, second, ring ? "ring" : "disulfide"));
        }
      }
    }
    return findings;
  }

  /** Returns whether an atom is that of a thiol, or of a peptide's open end. */
  private static boolean isFree(Topology topology, int atom) {
    return switch (topology.name(atom)) {
      case "SG" -> topology.hydrogens(atom).count() == 1;
      case "N" -> topology.degree(atom) == 4;
      case "C" -> topology.neighbour(atom, "OXT") >= 0;
      default -> false;
    };
  }

  private static Finding suspectedBond(Atom one, Atom other, String kind) {
    String statement =
        "%s and %s touch in most models, but no bond is declared."
            .formatted(one.label(), other.label());
    Setting link = Link.setting(one.residue(), one.name(), other.residue(), other.name());
    return Finding.of(FindingKind.BOND_SUSPECTED, Severity.NOTE, statement)
        .about(List.of(one.label(), other.label()))
        .withRemedies(Remedy.of("If they form a " + kind + ", bond them", link));
  }
}

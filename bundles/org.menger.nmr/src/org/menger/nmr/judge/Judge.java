package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.menger.api.Finding;
import org.menger.api.Severity;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Assignment;
import org.menger.nmr.ContactFit;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.Folding;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Validation;
import org.menger.nmr.assign.Assigned;
import org.menger.nmr.fold.Folded;
import org.menger.nmr.match.Matched;
import org.menger.nmr.match.Matching;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Restraint;
import org.menger.nmr.model.Violations;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.text.TextFormat;

/** Judges a folded ensemble and anyone else's by the same measures. */
public final class Judge {
  private Judge() {}

  /**
   * Judges what folding gave. A restraint that was set aside counts again if the ensemble meets it
   * after all.
   */
  public static Folding ofFolded(Matched matched, Folded folded, FoldOptions options) {
    return ofFolded(matched, folded, Optional.empty(), options);
  }

  /** Judges a fold from peaks, and their assignment with it. */
  public static Folding ofAssigned(Matched matched, Assigned assigned, FoldOptions options) {
    return ofFolded(matched, assigned.folded(), Optional.of(assigned), options);
  }

  private static Folding ofFolded(
      Matched matched, Folded folded, Optional<Assigned> assigned, FoldOptions options) {
    Experiment all =
        assigned
            .map(Assigned::experiment)
            .orElse(matched.experiment())
            .withBonds(folded.pairing().bonds());
    List<double[]> positions = folded.conformers();
    Map<Restraint, RestraintFit> outliers = new LinkedHashMap<>();
    if (!folded.setAside().isEmpty()) {
      Iterator<RestraintFit> fits =
          new Violations(all, positions, Measures.SWAP_GAIN).fits().iterator();
      all.restraints().forEach(restraint -> outliers.put(restraint, fits.next()));
      outliers.keySet().retainAll(Set.copyOf(folded.setAside()));
      outliers.values().removeIf(fit -> !Measures.isMostlyBroken(fit));
    }
    List<RestraintFit> worstFirst =
        outliers.values().stream().sorted(Measures.WORST_FIRST).toList();
    Measures measures = new Measures(all.without(outliers.keySet()), positions);
    Remedy remedy =
        options.robust()
            ? FitFindings.CHECK
            : Remedy.of("If they are misassigned, fold without them", Setting.of("robust", true));
    Optional<Assignment> assignment =
        assigned.map(own -> AssignmentFindings.measured(own, measures));
    List<Finding> findings = new ArrayList<>();
    assignment.ifPresent(
        own -> findings.addAll(AssignmentFindings.of(assigned.orElseThrow(), own)));
    findings.addAll(SearchFindings.of(folded, options, worstFirst, measures));
    OptionalDouble accuracy = Accuracy.of(folded.resampled(), measures);
    Accuracy.finding(accuracy).ifPresent(findings::add);
    return new Folding(
        judge(matched, measures, findings, remedy, assignment, accuracy),
        options,
        folded.stopReason(),
        folded.starts(),
        folded.converged(),
        worstFirst,
        folded.cisProlines().stream().map(Residue::label).toList());
  }

  /** Judges the models of a file. */
  public static Validation ofFile(Source ensemble, Matching restraints) {
    Observed observed = Observed.read(ensemble);
    if (observed.topology().atoms().stream().noneMatch(Atom::isHydrogen)
        && restraints.namesProtons()) {
      throw ensemble.error("It has no hydrogens, and the restraints are on those. Add them first.");
    }
    Matched matched =
        restraints.toMolecule(observed.topology(), observed.positions().get(0), observed.notes());
    if (matched.evidence().isPresent()) {
      return ContactJudge.of(matched, observed.positions(), Optional.empty());
    }
    Measures measures = new Measures(matched.experiment(), observed.positions());
    return judge(
        matched, measures, List.of(), FitFindings.CHECK, Optional.empty(), OptionalDouble.empty());
  }

  /** Causes come first: models differ also if restraints were lost or the search failed. */
  private static Validation judge(
      Matched matched,
      Measures measures,
      List<Finding> ofSearch,
      Remedy remedy,
      Optional<Assignment> assignment,
      OptionalDouble accuracy) {
    List<Finding> findings = new ArrayList<>(FitFindings.of(matched));
    findings.addAll(ofSearch);
    findings.addAll(FixityFindings.of(measures));
    findings.addAll(FitFindings.of(measures, remedy));
    findings.addAll(CouplingFits.findings(measures.couplings));
    return conclude(
        summary(measures), findings, matched, measures, Optional.empty(), assignment, accuracy);
  }

  /** The headline is the gravest finding if that is critical, and otherwise the given summary. */
  static Judgement conclude(
      String summary,
      List<Finding> found,
      Matched matched,
      Measures measures,
      Optional<ContactFit> contacts,
      Optional<Assignment> assignment,
      OptionalDouble accuracy) {
    List<Finding> findings =
        found.stream().sorted(Comparator.comparing(Finding::severity).reversed()).toList();
    long doubts = findings.stream().filter(finding -> finding.severity() != Severity.NOTE).count();
    String caveat = doubts == 0 ? "." : ", with " + TextFormat.count(doubts, "warning") + ".";
    boolean denied = doubts > 0 && findings.get(0).severity() == Severity.CRITICAL;
    return new Judgement(
        denied ? findings.get(0).statement() : summary + caveat,
        findings,
        matched,
        measures.ensemble,
        measures.fits,
        measures.residues(),
        measures.violationsPerModel(),
        measures.parts,
        measures.soundness.clashScore(),
        measures.backboneOutliers(),
        measures.couplings,
        contacts,
        assignment,
        accuracy,
        measures.frame());
  }

  private static String summary(Measures measures) {
    if (measures.parts.isEmpty()) {
      long broken = Math.round(measures.brokenPerModel(measures.distances()));
      String subject = measures.ensemble.size() == 1 ? "The single model" : "A model";
      String limits = broken == 0 ? "no limit" : TextFormat.count(broken, "limit");
      return subject + " breaks " + limits + " by more than 0.5 Å";
    }
    Validation.Part core = measures.parts.get(0);
    return "%s of %s are well defined, to %s Å over %s"
        .formatted(
            TextFormat.whole(core.residues().size()),
            TextFormat.count(measures.polymer.cardinality(), "residue"),
            TextFormat.figure(core.spread(), 2),
            TextFormat.count(measures.ensemble.size(), "model"));
  }
}

package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.nmr.ContactFit;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.Folding;
import org.menger.nmr.contact.Rebuilt;
import org.menger.nmr.match.Matched;
import org.menger.nmr.model.ResidueEvidence;

/** Judges models of a protein against contacts, of which many are expected to be false. */
public final class ContactJudge {
  /** What is said of NMR's restraints and holds for contacts too. */
  private static final Set<FindingKind> OF_GEOMETRY =
      Set.of(FindingKind.INVERTED_CENTRES, FindingKind.POOR_GEOMETRY);

  private ContactJudge() {}

  /** Judges what folding gave. */
  public static Folding ofRebuilt(Matched matched, Rebuilt rebuilt, FoldOptions options) {
    return new Folding(
        of(matched, rebuilt.models(), Optional.of(rebuilt)),
        options,
        rebuilt.stopReason(),
        rebuilt.starts(),
        rebuilt.converged(),
        List.of(),
        List.of());
  }

  static Judgement of(Matched matched, List<double[]> models, Optional<Rebuilt> rebuilt) {
    ResidueEvidence evidence = matched.evidence().orElseThrow();
    Measures measures = new Measures(matched.experiment(), models);
    ContactFit fit =
        ContactFindings.measured(
            evidence, models.get(0), rebuilt.map(Rebuilt::witnesses).orElse(List.of()));
    List<Finding> findings = new ArrayList<>(ContactFindings.of(fit, rebuilt));
    findings.addAll(FitFindings.of(matched));
    FitFindings.of(measures, FitFindings.CHECK).stream()
        .filter(finding -> OF_GEOMETRY.contains(finding.kind()))
        .forEach(findings::add);
    if (!evidence.base().restraints().isEmpty()) {
      // Restraints on atoms are meant to be met, all of them.
      FitFindings.of(new Measures(evidence.base(), models), FitFindings.CHECK).stream()
          .filter(finding -> !OF_GEOMETRY.contains(finding.kind()))
          .forEach(findings::add);
    }
    return Judge.conclude(
        ContactFindings.headline(fit),
        findings,
        matched,
        measures,
        Optional.of(fit),
        Optional.empty(),
        OptionalDouble.empty());
  }
}

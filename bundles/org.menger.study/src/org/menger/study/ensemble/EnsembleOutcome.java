package org.menger.study.ensemble;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.api.Finding;
import org.menger.api.Severity;
import org.menger.nmr.Folding;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Validation;

/**
 * An ensemble that was folded or validated.
 *
 * @param validation its figures and findings
 * @param folding how it was folded, if it was
 * @param agreement how near it is to a reference, if one was given
 * @param seconds how long all that took
 */
public record EnsembleOutcome(
    Validation validation,
    Optional<Folding> folding,
    Optional<Validation.Agreement> agreement,
    double seconds) {
  /** Returns the restraints that were set aside. */
  public List<RestraintFit> outliers() {
    return folding.map(Folding::outliers).orElse(List.of());
  }

  /** Returns the residues of the largest well-defined part. */
  public List<String> wellDefined() {
    return validation.parts().isEmpty() ? List.of() : validation.parts().get(0).residues();
  }

  /** Returns how many of the restraints in use are of a kind. */
  public long count(RestraintFit.Kind kind) {
    return validation.fits().stream().filter(fit -> fit.kind() == kind).count();
  }

  /**
   * Returns the sentences on how the files were read, and those of the findings that cast no doubt.
   */
  public List<String> notes() {
    return Stream.concat(
            validation.restraints().notes().stream(),
            validation.findings().stream()
                .filter(finding -> finding.severity() == Severity.NOTE)
                .map(Finding::toString))
        .toList();
  }
}

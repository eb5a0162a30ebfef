package org.menger.study.fold;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Severity;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.core.StopReason;
import org.menger.nmr.Folding;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Similarity;
import org.menger.nmr.Validation;
import org.menger.nmr.judge.Judgement;
import org.menger.nmr.judge.Resemblance;
import org.menger.nmr.judge.Superposed;
import org.menger.pdb.formats.StructureFile;
import org.menger.study.figure.Panel;
import org.menger.study.job.Export;
import org.menger.study.job.Figure;
import org.menger.study.job.Fix;
import org.menger.study.job.Html;
import org.menger.study.job.Job;
import org.menger.study.job.Outcome;
import org.menger.study.job.OutputFiles;
import org.menger.study.job.Picked;
import org.menger.study.job.Reports;
import org.menger.study.job.Trust;
import org.menger.study.json.Json;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Polymer;
import org.menger.study.molecule.Portrait;
import org.menger.text.TextFormat;

/**
 * An ensemble that was folded or judged.
 *
 * @param validation its figures and findings
 * @param folding how it was folded, if it was
 * @param agreement how near it is to a reference, if one was given
 * @param similarity how alike its first model is to that, if both are proteins
 * @param seconds how long all that took
 */
public record FoldOutcome(
    FoldJob job,
    Validation validation,
    Optional<Folding> folding,
    Optional<Validation.Agreement> agreement,
    Optional<Similarity> similarity,
    double seconds)
    implements Outcome {
  /** In ångströms, the violation from which a distance is worth a second look. */
  private static final double SUSPECT = 0.1;

  private static final double CONTACT_SLACK = 0.5;

  /** Compares an ensemble with any reference, and ends the time that began at a nanosecond. */
  static FoldOutcome of(FoldJob job, Judgement judged, Optional<Folding> folding, long began) {
    Optional<Validation.Agreement> agreement = Optional.empty();
    Judgement noted = judged;
    try {
      agreement = job.truth().map(judged::compare);
    } catch (InvalidInputException refusal) {
      // The models are worth keeping even if the reference lacks their well-defined part.
      String note = "There is no RMSD to the reference. " + refusal.getMessage();
      noted = judged.noting(Finding.of(FindingKind.OTHER, Severity.NOTE, note));
    }
    Optional<StructureFile> reference = job.truth().map(truth -> StructureFile.read(truth, 1));
    if (reference.filter(StructureFile::seemsCutShort).isPresent()) {
      String doubt =
          "The reference seems to have been cut short, so the scores may cover only a part of it.";
      noted = noted.noting(Finding.of(FindingKind.OTHER, Severity.WARNING, doubt));
    }
    Optional<Similarity> similarity =
        reference.flatMap(
            file -> Resemblance.of(judged.ensemble().models().model(0), file.molecule()));
    return new FoldOutcome(
        job, noted, folding, agreement, similarity, (System.nanoTime() - began) / 1e9);
  }

  @Override
  public boolean serves(Job other) {
    return other instanceof FoldJob fold
        && !fold.equals(job)
        && fold.withReference(job.reference()).equals(job)
        // An ensemble that its reference did not suit has a finding on that.
        && agreement.isPresent() == job.reference().isPresent()
        && findings().stream()
            .noneMatch(own -> own.kind() == FindingKind.OTHER && Trust.isDoubt(own));
  }

  @Override
  public FoldOutcome adoptedBy(Job other) {
    long began = System.nanoTime() - Math.round(1e9 * seconds);
    return of((FoldJob) other, (Judgement) validation, folding, began);
  }

  /** Returns the restraints that were set aside. */
  public List<RestraintFit> outliers() {
    return folding.map(Folding::outliers).orElse(List.of());
  }

  /** Returns the residues of the largest well-defined part. */
  public List<String> wellDefined() {
    return validation.parts().isEmpty() ? List.of() : validation.parts().get(0).residues();
  }

  /** Returns the restraints in use, and then those that were set aside. */
  Stream<RestraintFit> allFits() {
    return Stream.concat(validation.fits().stream(), outliers().stream());
  }

  /** Returns how many of the restraints in use are of a kind. */
  long count(RestraintFit.Kind kind) {
    return validation.fits().stream().filter(fit -> fit.kind() == kind).count();
  }

  @Override
  public List<Finding> findings() {
    return validation.findings();
  }

  @Override
  public boolean isChecked() {
    return validation.contacts().map(fit -> fit.starts() > 0).orElse(!validation.parts().isEmpty());
  }

  @Override
  public boolean wasStopped() {
    return folding
        .map(Folding::stopReason)
        .filter(reason -> reason == StopReason.CANCELLED || reason == StopReason.TIME_LIMIT)
        .isPresent();
  }

  @Override
  public List<String> summary() {
    return FoldSummary.of(this);
  }

  @Override
  public List<Message> notes() {
    return validation.restraints().messages().stream().toList();
  }

  @Override
  public List<Figure> figures() {
    return FoldSummary.figures(this);
  }

  @Override
  public Stream<Suspect> suspects() {
    return distances()
        .filter(fit -> violation(fit) > SUSPECT)
        .sorted(Comparator.comparingDouble(RestraintFit::largestViolation).reversed())
        .map(
            fit ->
                new Suspect(
                    new Picked(
                        fit.atoms(),
                        true,
                        Optional.of(job.nameOf(fit.file(), fit.line()))
                            .filter(any -> fit.line() > 0)),
                    misfit(fit)));
  }

  private static String misfit(RestraintFit fit) {
    String largest = TextFormat.figure(fit.largestViolation(), 2) + "\u00a0Å";
    int models = fit.violations().size();
    return models == 1
        ? "by " + largest
        : "by up to "
            + largest
            + ", and by over "
            + SUSPECT
            + "\u00a0Å in "
            + fit.modelsOver(SUSPECT)
            + " of "
            + models
            + " models";
  }

  @Override
  public Stream<Fix> fixes(Finding finding) {
    // A given ensemble is as it is, whatever the options of a fold.
    return Fix.following(finding).filter(fix -> folding.isPresent());
  }

  @Override
  public Optional<Supplier<Portrait>> molecule() {
    return Optional.of(this::portrait);
  }

  private Portrait portrait() {
    Conformations molecule = Conformations.of(((Superposed) validation.ensemble()).models());
    Polymer polymer = molecule.polymer();
    List<Portrait.Contact> contacts = new ArrayList<>();
    for (RestraintFit fit : distances().toList()) {
      int one = polymer.find(fit.atoms().get(0));
      int other = polymer.find(fit.atoms().get(1));
      contacts.add(new Portrait.Contact(one, other, violation(fit)));
    }
    List<Panel> panels = ResiduePanels.of(validation, polymer.size(), polymer::find);
    return new Portrait(
        molecule,
        panels,
        wellDefined(),
        validation.contacts().isPresent() ? "Likely contacts" : "Restraints",
        contacts,
        job.truth().map(file -> Conformations.of(StructureFile.read(file, 1).molecule())));
  }

  /** A contact counts in the first model, and as met within what the verdict allows. */
  private double violation(RestraintFit fit) {
    double first = fit.violations().get(0);
    if (validation.contacts().isEmpty()) {
      return fit.largestViolation();
    }
    return first > CONTACT_SLACK ? first : 0;
  }

  private Stream<RestraintFit> distances() {
    return allFits().filter(fit -> fit.kind() != RestraintFit.Kind.DIHEDRAL);
  }

  @Override
  public void describe(Json report) {
    new FoldReport(this).describe(report);
  }

  @Override
  public void describe(Html page) {
    new FoldReport(this).describe(page);
  }

  @Override
  public void write(Export export, Path file) throws IOException {
    switch (export) {
      case COORDINATES -> validation.ensemble().write(file);
      case REPORT -> OutputFiles.write(file, Reports.json(this));
      case ASSIGNMENT ->
          OutputFiles.write(file, validation.assignment().orElseThrow(FoldJob::noAssignment).nef());

      default ->
          throw new InvalidInputException("An ensemble has no single set of distances to write.");
    }
  }
}

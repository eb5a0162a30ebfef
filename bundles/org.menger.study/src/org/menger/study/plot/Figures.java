package org.menger.study.plot;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.menger.nmr.Validation;
import org.menger.study.figure.Picture;
import org.menger.study.fold.FoldDiagrams;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.job.Outcome;
import org.menger.study.molecule.Portrait;
import org.menger.study.render.ScenePicture;
import org.menger.study.scene.Look;
import org.menger.study.scene.Offer;
import org.menger.study.scene.Subject;
import org.menger.study.solve.SolveOutcome;

/** The figures that an outcome may have. */
public enum Figures {
  MAP,
  SHEPARD,
  RESIDUALS,
  MATRIX,
  CONVERGENCE,
  SPECTRUM,
  MOLECULE,
  SEQUENCE,
  CONTACTS,
  RAMACHANDRAN,
  CYCLES,
  COUPLINGS;

  /** Returns whether a solve may have it, whose points may be atoms. */
  public boolean suitsSolve(boolean molecule) {
    return compareTo(molecule ? RAMACHANDRAN : SPECTRUM) <= 0;
  }

  /** Returns whether an ensemble may have it. */
  public boolean suitsEnsemble() {
    return compareTo(MOLECULE) >= 0;
  }

  /**
   * Returns it of a subject's outcome, if that has it. A map or a molecule notes its choices in the
   * offer.
   */
  public Optional<Picture> of(Subject subject, Offer offer) {
    Outcome outcome = subject.work().orElseThrow();
    Optional<SolveOutcome> solve =
        Optional.of(outcome).filter(SolveOutcome.class::isInstance).map(SolveOutcome.class::cast);
    Optional<Validation> fold =
        outcome instanceof FoldOutcome own ? Optional.of(own.validation()) : Optional.empty();
    Optional<Supplier<Portrait>> molecule = subject.molecule();
    return switch (this) {
      case MAP, MOLECULE -> subject.scene(offer).map(ScenePicture::of);
      case SHEPARD -> solve.map(Diagrams::shepard);
      case RESIDUALS -> solve.map(run -> Diagrams.residuals(run.result()));
      case MATRIX -> solve.map(run -> Matrix.fitted("Fitted", run, false));
      case CONVERGENCE -> solve.map(run -> Diagrams.convergence(run.trace()));
      case SPECTRUM ->
          solve
              .map(run -> Diagrams.spectrum(run.dataset().problem()))
              .filter(own -> !own.curves().isEmpty())
              .map(Picture.class::cast);
      case SEQUENCE ->
          molecule.map(
              own -> SequencePlot.of(own.get(), fold.map(Validation::headline).orElse("")));
      case CONTACTS -> molecule.map(own -> Contacts.of(own.get(), Offer.VIOLATION));
      case RAMACHANDRAN -> molecule.map(own -> RamachandranPlot.of(own.get()));
      case CYCLES ->
          fold.flatMap(Validation::assignment).map(own -> FoldDiagrams.cycles(own.cycles()));
      case COUPLINGS ->
          fold.map(Validation::couplings)
              .filter(lists -> !lists.isEmpty())
              .map(lists -> FoldDiagrams.couplings(lists, row -> false));
    };
  }

  /**
   * Returns the figures of an outcome's report under their headings. The first is the scene, as the
   * user has it if that is given.
   */
  public static Map<String, Picture> ofReport(Outcome outcome, Optional<Picture> seen) {
    Subject subject = Subject.of(outcome);
    Offer offer = new Offer(Look.FIRST);
    Map<String, Picture> pictures = new LinkedHashMap<>();
    seen.or(() -> MAP.of(subject, offer)).ifPresent(picture -> pictures.put("The answer", picture));
    SHEPARD.of(subject, offer).ifPresent(picture -> pictures.put("Fit", picture));
    SEQUENCE.of(subject, offer).ifPresent(picture -> pictures.put("Along the sequence", picture));
    return pictures;
  }
}

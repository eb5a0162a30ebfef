package org.menger.ui.editor;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.menger.study.fold.FoldJob;
import org.menger.study.fold.RestraintList;
import org.menger.study.project.MapSweep;
import org.menger.study.solve.SolveOutcome;
import org.menger.text.TextFormat;
import org.menger.ui.Ids;
import org.menger.ui.model.Document;

/**
 * The views: where each stands, which page of the manual explains it, and when it has something to
 * show.
 */
public enum Views {
  SETUP(Stack.SIDE, "workbench.md#the-set-up", document -> true),
  VERDICT(Stack.SIDE, "workbench.md#the-verdict", document -> true),
  CONTACTS(Stack.SQUARE, "molecules.md#the-contact-map", Views::hasMolecule),
  RAMACHANDRAN(Stack.SQUARE, "molecules.md#the-ramachandran-plot", Views::hasMolecule),
  CYCLES(
      Stack.SQUARE,
      "peaks.md#in-the-workbench",
      document ->
          hasPeaks(document) && (document.live().isPresent() || document.shown().isPresent())),
  MATRIX(Stack.SQUARE, "matrices.md#the-heat-map", Views::hasMatrix),
  SHEPARD(Stack.SQUARE, "matrices.md#the-shepard-diagram", Views::hasRun),
  PEAKS(Stack.WIDE, "peaks.md#in-the-workbench", Views::hasPeaks),
  SEQUENCE(Stack.WIDE, "molecules.md#the-sequence", Views::hasMolecule),
  RESTRAINTS(
      Stack.WIDE,
      "molecules.md#the-restraints",
      document ->
          document.job(FoldJob.class).isPresent()
              && (document.input().isPresent() || document.shown().isPresent())),
  COUPLINGS(
      Stack.WIDE,
      "molecules.md#the-couplings",
      document -> restraints(document).filter(list -> !list.couplings().isEmpty()).isPresent()),
  POINTS(Stack.WIDE, "workbench.md#tables", Views::hasDistances),
  PAIRS(Stack.WIDE, "workbench.md#tables", Views::hasDistances),
  RUNS(Stack.WIDE, "workbench.md#runs", document -> document.shown().isPresent()),
  RESIDUALS(Stack.WIDE, "workbench.md#charts", Views::hasRun),
  CONVERGENCE(
      Stack.WIDE,
      "workbench.md#charts",
      document -> hasRun(document) || hasDistances(document) && document.live().isPresent()),
  SPECTRUM(
      Stack.WIDE,
      "workbench.md#charts",
      document -> hasDistances(document) && !hasMolecule(document) && !hasTracks(document)),
  SWEEP(
      Stack.WIDE,
      "workbench.md#sweeps",
      document ->
          document.sweeps().shown().isPresent()
              || document.job(FoldJob.class).filter(MapSweep::suits).isPresent()
              || hasDistances(document)
                  && document.distances().anchors().isEmpty()
                  && !hasTracks(document));

  /** The stacks of the perspective. */
  public enum Stack {
    /** At the upper left. */
    SIDE,
    /** Below that, for plots that are as high as they are wide. */
    SQUARE,
    /** Below the picture, for tables and charts. */
    WIDE
  }

  private final Stack stack;
  private final String help;
  private final Predicate<Document> suits;

  Views(Stack stack, String help, Predicate<Document> suits) {
    this.stack = stack;
    this.help = help;
    this.suits = suits;
  }

  /** Returns the view that has an identifier. */
  public static Optional<Views> withId(String id) {
    return Stream.of(values()).filter(view -> view.id().equals(id)).findFirst();
  }

  /** Returns its identifier in plugin.xml. */
  public String id() {
    return Ids.PLUGIN + ".views." + TextFormat.name(this);
  }

  /** Returns its stack. */
  public Stack stack() {
    return stack;
  }

  /** Returns its page and heading in the manual. */
  public String help() {
    return help;
  }

  /** Returns whether it has something to show for a project. */
  public boolean suits(Document document) {
    return suits.test(document);
  }

  private static boolean hasMolecule(Document document) {
    return document.molecule().isPresent();
  }

  private static Optional<RestraintList> restraints(Document document) {
    return document.input().flatMap(read -> read.as(RestraintList.class));
  }

  private static boolean hasPeaks(Document document) {
    return restraints(document).flatMap(RestraintList::peaks).isPresent();
  }

  private static boolean hasRun(Document document) {
    return document.shown(SolveOutcome.class).isPresent();
  }

  /**
   * While a changed set-up cannot be read, the views of the last run stay. A sheet is often
   * unreadable halfway through an edit, so it has none before its first run.
   */
  private static boolean hasDistances(Document document) {
    return document.loaded().isPresent() && !document.isTyped() || hasRun(document);
  }

  private static boolean hasTracks(Document document) {
    return document.loaded().filter(data -> !data.whole().problem().tracks().isEmpty()).isPresent();
  }

  private static boolean hasMatrix(Document document) {
    return hasDistances(document)
        && document.isMeasured()
        && !hasMolecule(document)
        && !hasTracks(document);
  }
}

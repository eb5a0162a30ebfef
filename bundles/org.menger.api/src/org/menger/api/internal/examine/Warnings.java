package org.menger.api.internal.examine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.core.NoiseModel;
import org.menger.core.Problem;
import org.menger.core.StopReason;
import org.menger.core.internal.text.TextFormat;

/** Puts into sentences what the user should know about a result, and nothing else. */
public final class Warnings {
  /** Kruskal's mark for a poor fit. */
  private static final double POOR_STRESS = 0.2;

  /** A bound is broken if it is missed by this share of its length. */
  private static final double BROKEN = 1e-3;

  private static final double UNDERSTATED_SIGMAS = 3;

  private final Result result;
  private final Problem problem;
  private final Examination examination;
  private final List<String> sentences = new ArrayList<>();

  private Warnings(Result result, Examination examination) {
    this.result = result;
    this.examination = examination;
    problem = result.problem();
  }

  public static List<String> of(Result result, Examination examination) {
    Warnings warnings = new Warnings(result, examination);
    warnings.ending();
    warnings.parts();
    warnings.uniqueness();
    if (result.stopReason() != StopReason.CANCELLED
        && result.stopReason() != StopReason.TIME_LIMIT) {
      warnings.fit();
      warnings.bounds();
    }
    return warnings.sentences;
  }

  private void ending() {
    String cause =
        switch (result.stopReason()) {
          case CONVERGED -> "";
          case CANCELLED -> "The run was stopped";
          case TIME_LIMIT -> "The time limit was reached";
          case ITERATION_LIMIT -> "The fit was still creeping when its steps ran out";
        };
    if (!cause.isEmpty()) {
      sentences.add(cause + "; these are the best coordinates found until then.");
    }
    if (result.options().uncertainty() && result.errorBars().isEmpty()) {
      sentences.add(
          cause.isEmpty()
              ? "There are no error bars: no distance is redundant, so the noise is unknown. State"
                  + " each distance's sigma."
              : "There are no error bars.");
    }
  }

  private void parts() {
    int count = result.componentCount();
    BitSet anchored = new BitSet();
    problem
        .anchors()
        .ifPresent(
            anchors ->
                Arrays.stream(result.coordinates().indicesOf(anchors.labels()))
                    .forEach(point -> anchored.set(result.component(point))));
    if (count > 1 && anchored.cardinality() < count) {
      List<String> adrift =
          IntStream.range(0, problem.pointCount())
              .filter(
                  point ->
                      anchored.isEmpty()
                          ? result.component(point) > 0
                          : !anchored.get(result.component(point)))
              .mapToObj(problem.labels()::get)
              .toList();
      sentences.add(
          "The data falls into "
              + TextFormat.whole(count)
              + " separate parts. Nothing ties "
              + TextFormat.list(adrift)
              + " to "
              + (anchored.isEmpty() ? "the largest" : "an anchor")
              + ", so the parts are only laid side by side.");
    }
  }

  private void uniqueness() {
    List<String> ambiguous = result.ambiguous();
    int dimension = result.coordinates().dimension();
    if (examination.weakAnchors()) {
      sentences.add(
          "The anchors are too few or too flat to fix the frame, so a mirrored or turned position"
              + " fits as well for "
              + TextFormat.list(ambiguous)
              + ". It takes "
              + (dimension + 1)
              + " anchors that are not "
              + (dimension == 1 ? "at one place" : dimension == 2 ? "on one line" : "in one plane")
              + ".");
    } else if (!ambiguous.isEmpty()) {
      sentences.add(
          "The data does not fix "
              + TextFormat.count(ambiguous.size(), "point")
              + ", which can flip or swing without a worse fit: "
              + TextFormat.list(ambiguous)
              + ". More distances to the rest would settle that.");
    }
    if (examination.verdict().undecided() > 0) {
      sentences.add(
          "It could not be checked whether the data fixes "
              + TextFormat.count(examination.verdict().undecided(), "point")
              + ".");
    }
  }

  private void fit() {
    long gross = result.options().refine() ? examination.grossErrors() : 0;
    boolean poor = result.fit().stress() > POOR_STRESS && result.outliers().isEmpty();
    boolean unexplained =
        result.noiseSize().isEmpty() && !problem.hasBounds() && result.fit().stress() > BROKEN;
    if (gross > 0 && !result.options().robust()) {
      PairFit worst = result.worstPairs().get(0);
      sentences.add(
          TextFormat.count(gross, "distance")
              + (gross == 1 ? " fits" : " fit")
              + " far worse than the rest, most of all "
              + describe(worst)
              + ". Check "
              + (gross == 1 ? "it" : "them")
              + ", or solve robustly (--robust) to set gross errors aside.");
    }
    if (poor) {
      sentences.add(
          "The fit is poor, with a stress of "
              + TextFormat.figure(result.fit().stress())
              + ". The data may need more dimensions, or may not be Euclidean distances.");
    }
    if (poor || unexplained || gross > 0 && !result.options().robust()) {
      BrokenTriangle.through(problem, result.worstPairs().get(0).index()).ifPresent(sentences::add);
    }
    if (!result.suspectPoints().isEmpty() && result.options().refine()) {
      sentences.add(
          "The residuals are high as a whole at "
              + TextFormat.list(result.suspectPoints())
              + ". Check for a wrong label, a moved point or a bias.");
    }
    if (problem.hasSigmas()
        && result.noiseModel() == NoiseModel.ADDITIVE
        && result.noiseSize().orElse(0) > UNDERSTATED_SIGMAS) {
      sentences.add(
          "The residuals are "
              + TextFormat.figure(result.noiseSize().orElseThrow())
              + " times what the stated sigmas allow.");
    }
  }

  private void bounds() {
    List<PairFit> broken =
        IntStream.range(0, problem.hasBounds() ? problem.pairCount() : 0)
            .filter(
                pair ->
                    problem.upper(pair) > problem.lower(pair)
                        && !examination.verdict().outliers().get(pair))
            .mapToObj(result::pair)
            .filter(pair -> miss(pair) > BROKEN * pair.measured())
            .toList();
    broken.stream()
        .max(Comparator.comparingDouble(Warnings::miss))
        .ifPresent(
            worst ->
                sentences.add(
                    TextFormat.count(broken.size(), "bound")
                        + " could not be met, most of all "
                        + describe(worst)
                        + "."));
  }

  private static double miss(PairFit pair) {
    return Math.abs(pair.fitted() - pair.measured());
  }

  /** Returns a pair with its two lengths, to as many digits as tell them apart. */
  public static String describe(PairFit pair) {
    int digits = TextFormat.digitsToTellApart(pair.measured(), pair.fitted());
    return pair.first()
        + " - "
        + pair.second()
        + " (given "
        + TextFormat.figure(pair.measured(), digits)
        + ", fitted "
        + TextFormat.figure(pair.fitted(), digits)
        + ")";
  }
}

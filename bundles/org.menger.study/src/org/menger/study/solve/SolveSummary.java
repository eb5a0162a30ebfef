package org.menger.study.solve;

import static org.menger.text.TextFormat.count;
import static org.menger.text.TextFormat.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.api.Axis;
import org.menger.api.Calibration;
import org.menger.api.Comparison;
import org.menger.api.ErrorBars;
import org.menger.api.FindingKind;
import org.menger.api.Fit;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.core.NoiseModel;
import org.menger.core.OffsetModel;
import org.menger.core.Problem;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;
import org.menger.io.internal.formats.CsvOutput;
import org.menger.io.site.DeviceLabels;
import org.menger.study.job.Figure;
import org.menger.text.TextFormat;

/** The verdict in plain sentences. Warnings are the result's own, and are not repeated here. */
public final class SolveSummary {
  /** Below this stress a fit is called exact. */
  private static final double EXACT = 1e-7;

  private SolveSummary() {}

  /**
   * Returns the headline, then the sentences on the fit, the noise, the certificate, uniqueness and
   * errors.
   */
  static List<String> of(SolveOutcome outcome) {
    Result result = outcome.result();
    String unit = outcome.dataset().unit();
    List<String> sentences = new ArrayList<>();
    sentences.add(Headline.of(outcome));
    sentences.add(
        "Solved in %s by %s%s, in %s s."
            .formatted(
                count(result.coordinates().dimension(), "dimension"),
                method(result),
                Headline.isRefined(result) && !isModel(result) && result.motion().isEmpty()
                    ? " with refinement"
                    : "",
                figure(outcome.seconds(), 2)));
    sentences.add(fit(result, unit));
    if (!result.axes().isEmpty()) {
      sentences.add(
          "The axes of classical scaling hold "
              + TextFormat.list(result.axes().stream().map(SolveSummary::share).toList())
              + " of the sum of the positive eigenvalues.");
    }
    noise(result, unit).ifPresent(sentences::add);
    certificate(result).ifPresent(sentences::add);
    if (Headline.mirrorIsOpen(outcome)) {
      sentences.add("Nothing tells the layout from its mirror image.");
    }
    suspects(result).ifPresent(sentences::add);
    result.errorBars().map(bars -> errorBars(result, bars, unit)).ifPresent(sentences::add);
    outcome
        .comparison()
        .map(
            comparison ->
                rmsd(comparison, outcome.superposition(), unit)
                    + scope(result)
                    + scoredTimes(outcome, comparison))
        .ifPresent(sentences::add);
    otherScale(outcome)
        .map(
            ratio -> "The truth is " + ratio + " than the answer. Check that both are in one unit.")
        .ifPresent(sentences::add);
    return sentences;
  }

  /** Says how the truth's size differs, if by as much as feet do from metres. */
  private static Optional<String> otherScale(SolveOutcome outcome) {
    if (outcome.comparison().isEmpty()
        || outcome.dataset().sampled()
        || outcome.result().options().ordinal()) {
      return Optional.empty();
    }
    Comparison comparison = outcome.comparison().get();
    Coordinates answer = outcome.result().coordinates();
    double[] errors = comparison.errors();
    int[] shared =
        IntStream.range(0, errors.length).filter(at -> !Double.isNaN(errors[at])).toArray();
    double ratio =
        spread(comparison.truth(), errors.length, shared)
            / spread(answer.toArray(), errors.length, shared);
    double factor = Math.max(ratio, 1 / ratio);
    return Optional.of(figure(factor, 2) + (ratio > 1 ? " times larger" : " times smaller"))
        .filter(words -> factor > 3 && Double.isFinite(factor));
  }

  /** Returns the root of the summed variances of some of so many points. */
  private static double spread(double[] values, int count, int[] points) {
    int dimension = values.length / count;
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      int own = axis;
      double[] along =
          IntStream.of(points).mapToDouble(at -> values[at * dimension + own]).toArray();
      double mean = Arrays.stream(along).average().orElse(0);
      sum += Arrays.stream(along).map(value -> (value - mean) * (value - mean)).sum();
    }
    return Math.sqrt(sum);
  }

  /**
   * Returns the shares as they follow the title of a map that has been moved off its principal
   * axes; empty for any other map.
   */
  public static String formerShares(Result result) {
    List<String> shares = result.axes().stream().limit(3).map(SolveSummary::share).toList();
    return shares.isEmpty() || result.isPrincipal()
        ? ""
        : "; the axes of classical scaling held " + TextFormat.list(shares);
  }

  /** Returns a principal axis's name with its share, as a plot gives it. */
  public static String axisTitle(Result result, int axis) {
    return "PCo" + (axis + 1) + " (" + share(result.axes().get(axis)) + ")";
  }

  private static String share(Axis axis) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * axis.share());
  }

  private static String method(Result result) {
    if (result.motion().isPresent()) {
      return "smoothing";
    }
    if (isModel(result)) {
      return result.options().ordinal() ? "ordinal scaling" : "a fit of lengths and delays";
    }
    return switch (result.method()) {
      case AUTO -> "the method that suits";
      case EMBED -> "EMBED";
      case SPARSE -> "the sparse engine";
      case CMDS -> "classical scaling";
      case CONVEX -> "the convex method";
    };
  }

  /** Returns the sentence that gives an RMSD and says how it was taken. */
  public static String rmsd(
      Comparison comparison, Comparison.Superposition superposition, String unit) {
    String how =
        switch (superposition) {
          case NONE -> "without superposition";
          case ROTATION -> "after rotation and translation, with no mirroring allowed";
          case REFLECTION ->
              comparison.mirrored()
                  ? "after superposition, which mirrored one set"
                  : "after superposition, which did not mirror";
        };
    return "RMSD %s%s over %s, %s."
        .formatted(figure(comparison.rmsd(), 4), unit, count(comparison.matched(), "point"), how);
  }

  static List<Figure> figures(SolveOutcome outcome) {
    Result result = outcome.result();
    String unit = outcome.dataset().unit();
    boolean ordinal = result.options().ordinal();
    List<Figure> figures = new ArrayList<>();
    Optional<Double> rmsd = outcome.comparison().map(Comparison::rmsd);
    String truth = otherScale(outcome).map(ratio -> "a truth that is " + ratio).orElse("the truth");
    rmsd.ifPresent(own -> figures.add(Figure.of("RMSD", "RMSD to " + truth, own, 3, unit)));
    if (!ordinal) {
      String name = result.outliers().isEmpty() ? "RMS residual" : "RMS residual with outliers";
      figures.add(Figure.of("Residual", name, result.fit().rmsResidual(), 3, unit));
    }
    double bar =
        result.errorBars().map(bars -> median(result, bars, bars::sigma)).orElse(Double.NaN);
    if (Double.isFinite(bar)) {
      figures.add(Figure.of("Error bar", "median error bar", bar, 2, unit));
    }
    Optional<Calibration.Parameter> offset = result.calibration().flatMap(Calibration::offset);
    offset.ifPresent(
        own -> figures.add(Figure.of("Offset", "common offset", own.value(), 2, unit)));
    figures.add(Figure.of("Stress", ordinal ? "stress-1" : "stress", result.fit().stress(), 3, ""));
    figures.add(Figure.of("Dimension", "dimensions", result.coordinates().dimension()));
    figures.add(Figure.of("Time", "time", outcome.seconds(), 2, " s"));
    String method = TextFormat.name(result.method());
    figures.add(new Figure("Method", "what found the layout", Double.NaN, method));
    outcome
        .unrefinedComparison()
        .map(known -> Figure.of("Unrefined", "RMSD before refinement", known.rmsd(), 3, unit))
        .or(() -> result.unrefinedFit().map(SolveSummary::unrefined))
        .ifPresent(figures::add);
    return figures;
  }

  private static Figure unrefined(Fit fit) {
    return Figure.of("Unrefined", "stress before refinement", fit.stress(), 3, "");
  }

  private static String fit(Result result, String unit) {
    Fit fit = result.fit();
    if (result.options().ordinal()) {
      return "Kruskal's stress-1 is %s, with tied values free to part."
          .formatted(figure(fit.stress() < EXACT ? 0 : fit.stress(), 4));
    }
    if (fit.stress() < EXACT && !Headline.isTested(result)) {
      return "The distances are met, as any would be where none is redundant.";
    }
    if (fit.stress() < EXACT) {
      return "The fit is exact: no %s is missed by more than %s%s."
          .formatted(
              result.problem().hasBounds() ? "bound" : "distance",
              figure(fit.largestResidual(), 2),
              unit);
    }
    return "Distances are met to %s (root mean square) and %s at worst; the stress is %s%s."
        .formatted(
            figure(fit.rmsResidual()) + unit,
            figure(fit.largestResidual()) + unit,
            figure(fit.stress()),
            result.outliers().isEmpty() ? "" : ", outliers included");
  }

  private static boolean isWeighted(Problem problem) {
    return IntStream.range(0, problem.pairCount()).anyMatch(pair -> problem.weight(pair) != 1);
  }

  private static Optional<String> noise(Result result, String unit) {
    if (result.noiseSize().isEmpty()
        || has(result, FindingKind.SIGMAS_REFUTED)
        || has(result, FindingKind.NOT_EUCLIDEAN)
        || isModel(result)) {
      return Optional.empty();
    }
    double size = result.noiseSize().getAsDouble();
    Problem problem = result.problem();
    String weighted = isWeighted(problem) ? " at weight 1." : ".";
    Optional<Calibration.Parameter> exponent =
        result.calibration().flatMap(Calibration::pathLossExponent);
    if (exponent.isPresent()) {
      double decibels = size * 10 * exponent.get().value() / Math.log(10);
      return Optional.of("The noise is about " + figure(decibels, 2) + " dB.");
    }
    String amount =
        result.noiseModel() == NoiseModel.MULTIPLICATIVE
            ? "multiplicative, about " + TextFormat.percent(size) + " of each distance" + weighted
            : "additive, about "
                + figure(size)
                + (problem.hasSigmas() ? " times the stated sigmas." : unit + weighted);
    return result.fit().stress() < EXACT
        ? Optional.empty()
        : Optional.of("The noise was fitted as " + amount);
  }

  private static Optional<String> certificate(Result result) {
    if (result.lowerBound().isEmpty() || !Headline.isTested(result)) {
      return Optional.empty();
    }
    if (result.fit().certified()) {
      return Optional.of("Certified: no layout fits the squared distances better.");
    }
    Fit own = result.unrefinedFit().orElse(result.fit());
    return Optional.of(
        own.certified()
            ? "Before refinement, EMBED's layout was certified as the best fit of the squared"
                + " distances."
            : "Not certified: EMBED's objective is %s, and no layout's is below %s."
                .formatted(
                    figure(own.objective(), 6), figure(result.lowerBound().getAsDouble(), 6)));
  }

  /**
   * Returns whether the values were fitted by a model of their own, and not as lengths with noise.
   */
  static boolean isModel(Result result) {
    return result.options().ordinal() || result.options().offset() == OffsetModel.DELAY;
  }

  static boolean has(Result result, FindingKind kind) {
    return result.findings().stream().anyMatch(finding -> finding.kind() == kind);
  }

  /** Says how much of the tracks an RMSD covers. */
  private static String scoredTimes(SolveOutcome outcome, Comparison comparison) {
    Problem problem = outcome.result().problem();
    DeviceLabels devices = new DeviceLabels(problem);
    double[] errors = comparison.errors();
    int[] moving = IntStream.range(0, errors.length).filter(devices::moves).toArray();
    long scored = IntStream.of(moving).filter(point -> !Double.isNaN(errors[point])).count();
    int axes = SolveOutcome.scoredAxes(outcome.dataset(), outcome.result());
    String rest =
        scored == moving.length
            ? ""
            : "; the others lie beyond its ends, in its gaps or on exact anchors";
    return (moving.length == 0
            ? ""
            : " The truth scores %s of the %s%s."
                .formatted(TextFormat.whole(scored), count(moving.length, "time"), rest))
        + (axes == 0
            ? ""
            : " Only the axes that both have count: "
                + TextFormat.list(CsvOutput.axisNames(axes))
                + ".");
  }

  /** Says which points an RMSD has left out. */
  private static String scope(Result result) {
    if (has(result, FindingKind.SEPARATE_PARTS)) {
      return result.isAnchored()
          ? " Only the solved points that are tied to an anchor count."
          : " Only the largest part counts.";
    }
    return result.isAnchored() ? " Exact anchors do not count." : "";
  }

  private static Optional<String> suspects(Result result) {
    if (result.options().nlos() || isModel(result) && !result.options().robust()) {
      return Optional.empty();
    }
    if (!result.outliers().isEmpty()) {
      List<String> pairs =
          result.outliers().stream().map(pair -> pair.first() + " - " + pair.second()).toList();
      return Optional.of(
          "Set aside " + count(pairs.size(), "outlier") + ": " + TextFormat.list(pairs) + ".");
    }
    if (result.options().robust()) {
      return Optional.of("No outlier was found.");
    }
    boolean told = has(result, FindingKind.GROSS_ERRORS) || has(result, FindingKind.NOT_EUCLIDEAN);
    if (told
        || result.fit().stress() < EXACT
        || result.noiseSize().isEmpty()
        || result.worstPairs().isEmpty()) {
      return Optional.empty();
    }
    PairFit pair = result.worstPairs().get(0);
    String size = figure(Math.abs(pair.standardized()), 2);
    return Optional.of("The worst pair is " + pair + ", off by " + size + " standard deviations.");
  }

  private static String errorBars(Result result, ErrorBars bars, String unit) {
    double[] sigmas =
        IntStream.range(0, result.problem().pointCount()).mapToDouble(bars::sigma).toArray();
    int worst = Vectors.indexOfLargest(sigmas);

    return "Error bars: %s for the median point, and at most %s, at %s.%s"
        .formatted(
            figure(median(result, bars, bars::sigma)) + unit,
            figure(sigmas[worst]) + unit,
            result.problem().labels().get(worst),
            heights(result, bars, unit));
  }

  /** Exact anchors have no error, and do not count. */
  private static double median(Result result, ErrorBars bars, IntToDoubleFunction value) {
    return Statistics.quantile(
        result.coordinates().size(),
        point -> bars.sigma(point) > 0 ? value.applyAsDouble(point) : Double.NaN,
        0.5);
  }

  /** Anchors in space give the last axis a meaning, and mostly hold it worst. */
  private static String heights(Result result, ErrorBars bars, String unit) {
    if (result.coordinates().dimension() != 3 || !result.isAnchored()) {
      return "";
    }
    double across =
        median(result, bars, point -> bars.covariance(point, 0, 0) + bars.covariance(point, 1, 1));
    double upwards = median(result, bars, point -> bars.covariance(point, 2, 2));
    return " The median is %s horizontally and %s vertically."
        .formatted(figure(Math.sqrt(across), 2) + unit, figure(Math.sqrt(upwards), 2) + unit);
  }
}

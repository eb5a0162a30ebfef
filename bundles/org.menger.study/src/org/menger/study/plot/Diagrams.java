package org.menger.study.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.menger.api.Menger;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.core.Problem;
import org.menger.core.internal.geometry.Points;
import org.menger.study.figure.Diagram;
import org.menger.study.figure.Diagram.Curve;
import org.menger.study.figure.Diagram.Stroke;
import org.menger.study.figure.Palette;
import org.menger.study.job.Trace;
import org.menger.study.scene.Scene;
import org.menger.study.solve.SolveOutcome;
import org.menger.text.TextFormat;

/** The diagrams of a solve. */
public final class Diagrams {
  /** Pairs are told apart on a grid of so many cells each way, which is finer than their dots. */
  private static final int GRID = 400;

  /** More dots than this would hide each other, and are drawn smaller. */
  private static final int FEW = 400;

  private static final int EIGENVALUES = 12;

  /** The bins of residuals are half a standard deviation wide; the outermost take all beyond. */
  private static final double BIN = 0.5;

  private static final int BINS_EACH_SIDE = 12;

  private Diagrams() {}

  /**
   * Returns a Shepard diagram: each pair's length in the map against its given value, with the line
   * that a perfect fit would follow. In an ordinal fit, that is the staircase of the disparities.
   */
  public static Diagram shepard(SolveOutcome outcome) {
    Result result = outcome.result();
    boolean ordinal = result.options().ordinal();
    String unit = outcome.dataset().unitHeading();
    int count = result.problem().pairCount();
    double[] targets = new double[count];
    double[] fitted = new double[count];
    for (int pair = 0; pair < count; pair++) {
      PairFit fit = result.pair(pair);
      targets[pair] = fit.measured();
      fitted[pair] = fit.fitted();
    }
    double[] given =
        ordinal
            ? IntStream.range(0, count).mapToDouble(result.problem()::lower).toArray()
            : targets.clone();
    int[] wild =
        result.wildPairs().stream()
            .filter(any -> Scene.marksWildPairs(result))
            .mapToInt(PairFit::index)
            .toArray();
    Curve pairs =
        dots("pair", Palette.BLUE, distinct(given, fitted), given, fitted)
            .dotted(count > FEW ? 1 : 2);
    Curve far = dots("wild pair", Palette.VERMILION, wild, given, fitted).dotted(2);
    // The targets rise with the values, so each can be sorted by itself.
    Arrays.sort(given);
    Arrays.sort(targets);
    int[] corners = distinct(given, targets);
    Curve line =
        Curve.of(
            "perfect fit",
            Palette.ORANGE,
            Stroke.LINE,
            Points.select(given, 1, corners),
            Points.select(targets, 1, corners));
    String lengths =
        result.calibration().isPresent() ? "distance after calibration" : "given distance";
    return Diagram.of(
            (ordinal ? "dissimilarity" : lengths) + unit,
            "length in the map" + (ordinal ? "" : unit),
            wild.length > 0,
            pairs,
            line,
            far)
        .titled((ordinal ? "Stress-1 " : "Stress ") + TextFormat.figure(result.fit().stress()));
  }

  private static Curve dots(String name, int colour, int[] pairs, double[] xs, double[] ys) {
    return Curve.of(
        name, colour, Stroke.NONE, Points.select(xs, 1, pairs), Points.select(ys, 1, pairs));
  }

  /** Returns the first point in each cell of the grid, or all of a few. */
  private static int[] distinct(double[] xs, double[] ys) {
    IntUnaryOperator column = cell(xs);
    IntUnaryOperator row = cell(ys);
    Set<Integer> taken = new HashSet<>();
    return IntStream.range(0, xs.length)
        .filter(
            at ->
                xs.length <= FEW
                    || taken.add(column.applyAsInt(at) * (GRID + 1) + row.applyAsInt(at)))
        .toArray();
  }

  private static IntUnaryOperator cell(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return at ->
        (int)
            Math.min(
                GRID, GRID * (values[at] - range.getMin()) / (range.getMax() - range.getMin()));
  }

  /** Returns the histogram of the standardized residuals. */
  public static Diagram residuals(Result result) {
    double[] counts = new double[2 * BINS_EACH_SIDE + 1];
    for (int pair = 0; pair < result.problem().pairCount(); pair++) {
      double bin = Math.min(BINS_EACH_SIDE, result.pair(pair).standardized() / BIN);
      counts[BINS_EACH_SIDE + (int) Math.round(Math.max(-BINS_EACH_SIDE, bin))]++;
    }
    double[] middles = new double[counts.length];
    Arrays.setAll(middles, bin -> (bin - BINS_EACH_SIDE) * BIN);
    Curve bars = Curve.of("pairs", Palette.BLUE, Stroke.BARS, middles, counts);
    return Diagram.of("residual, in σ", "pairs", false, bars);
  }

  /** Returns the leading eigenvalues, against the size of the most negative, which is noise. */
  public static Diagram spectrum(Problem problem) {
    double[] percents = Arrays.stream(Menger.spectrum(problem)).map(share -> 100 * share).toArray();
    int count = Math.min(EIGENVALUES, percents.length);
    if (count == 0) {
      return Diagram.EMPTY;
    }
    double noise = Math.max(0, -percents[percents.length - 1]);
    double[] axes = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    double[] ends = {0.5, count + 0.5};
    double[] level = {noise, noise};
    return Diagram.of(
        "dimension",
        "share, %",
        true,
        Curve.of("eigenvalue", Palette.BLUE, Stroke.BARS, axes, Arrays.copyOf(percents, count)),
        Curve.of("size of the most negative", Palette.VERMILION, Stroke.DASHES, ends, level));
  }

  /** Returns the misfit, and for EMBED the rank error and the penalty, step by step. */
  public static Diagram convergence(Trace trace) {
    double[] steps = trace.of(Trace.Quantity.STEP);
    double[] misfits = logarithms(trace, Trace.Quantity.MISFIT);
    double[] penalties = logarithms(trace, Trace.Quantity.PENALTY);
    double[] objectives = new double[steps.length];
    Arrays.setAll(objectives, step -> Double.isNaN(penalties[step]) ? Double.NaN : misfits[step]);
    Arrays.setAll(misfits, step -> Double.isNaN(penalties[step]) ? misfits[step] : Double.NaN);
    Curve refinement = Curve.of("refinement", Palette.BLUE, Stroke.LINE, steps, misfits);
    if (Arrays.stream(penalties).noneMatch(Double::isFinite)) {
      return Diagram.of("step", "log misfit", false, refinement);
    }
    double[] rankErrors = logarithms(trace, Trace.Quantity.RANK_ERROR);
    return new Diagram(
        "step",
        List.of("log share", "log penalty"),
        List.of(
            Curve.of("objective", Palette.ORANGE, Stroke.LINE, steps, objectives),
            // The rank error often has only a step or two before it is zero.
            Curve.of("rank error", Palette.GREEN, Stroke.LINE, steps, rankErrors).dotted(3),
            Curve.of("penalty", Palette.PURPLE, Stroke.DASHES, steps, penalties).onTheRight(),
            refinement),
        true);
  }

  private static double[] logarithms(Trace trace, Trace.Quantity quantity) {
    return Arrays.stream(trace.of(quantity)).map(Math::log10).toArray();
  }
}

package org.menger.api.internal.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.api.Calibration;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.api.internal.examine.Findings;
import org.menger.api.internal.part.GivenPlaces;
import org.menger.api.internal.part.Tracks;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.text.TextFormat;

/**
 * Chooses the loss, the calibration and smoothing from the data. It fits the fullest model that the
 * problem allows, reads the loss from its residuals, and then drops one term after another until
 * all that are left stand clear of their errors. The answer is that of a plain solve with the
 * chosen options.
 */
final class OptionChoice {
  /**
   * A term is kept if noise alone would put it so far from none with this chance: at three errors,
   * if they are well known.
   */
  private static final double FALSE_TERM = 0.0027;

  /**
   * The devices' offsets have been shrunk by their own prior already, so one that is so many errors
   * from 0 keeps them.
   */
  private static final double CLEAR_DEVICE = 1.5;

  /** With fewer measurements to spare, a calibration would only follow their noise. */
  private static final int LEAST_REDUNDANCY = 20;

  /** Two answers differ if their points are so many median residuals apart. */
  private static final double FAR_APART = 4;

  /**
   * Paths are taken to be blocked if the residuals' long tail reaches so many times as far as the
   * short one.
   */
  private static final double LOPSIDED = 1.3;

  /** The tails are read at this share from each end. */
  private static final double TAIL = 0.05;

  /**
   * Of n normal residuals, the logarithm of that ratio has the deviation of this over the root of
   * n.
   */
  private static final double TAIL_SCATTER = 2.2;

  /**
   * So many times as many outliers must be too long as too short, to be put down to blocked paths.
   */
  private static final int MOSTLY = 4;

  /** Long outliers that are rarer than this are as well set aside. */
  private static final double COMMON = 0.02;

  private final Problem problem;
  private final Options given;
  private final Function<Options, Result> solver;
  private final Run run;
  private final List<Finding> doubts = new ArrayList<>();
  private final Map<Options, Result> solved = new HashMap<>();

  OptionChoice(Problem problem, Options given, Function<Options, Result> solver, Run run) {
    this.problem = problem;
    this.given = given;
    this.solver = solver;
    this.run = run;
  }

  Result solve() {
    Options least = given.withSmooth(given.smooth() || new Tracks(problem).canBeSmoothed(given));
    Result plain = with(least);
    if (run.monitor().interruption().isPresent()
        || !given.refine()
        || given.ordinal()
        || given.offset() == OffsetModel.DELAY) {
      return plain;
    }
    // Without anchors the values may be anything but ranges, so only gross errors are sought.
    boolean calibrating =
        plain.isAnchored()
            && redundancy(plain) >= LEAST_REDUNDANCY
            && !has(plain, FindingKind.UNITS_DIFFER)
            && !has(plain, FindingKind.ANCHORS_IN_DEGREES);
    Options options = calibrating ? pruned(withLoss(least)) : least.withRobust(true);
    Result chosen =
        with(options.withRobust(given.robust() || options.robust() && showsGrossErrors(options)));
    if (run.stopped()) {
      return Findings.stoppedBefore(
          "the options had been chosen, so this is the fit without them",
          run.monitor().interruption().orElseThrow(),
          plain);
    }
    return chosen.withFindings(doubts).withFindings(List.of(finding(plain, chosen)));
  }

  private Result with(Options options) {
    // After a stop the choice is given up, so any result will do in place of a further solve.
    return run.stopped() && !solved.isEmpty()
        ? solved.values().iterator().next()
        : solved.computeIfAbsent(options, solver);
  }

  /**
   * Returns whether a fit that is otherwise as chosen has gross errors which nothing else allows
   * for.
   */
  private boolean showsGrossErrors(Options options) {
    return options.nlos()
        ? with(options).outliers().stream().anyMatch(pair -> pair.standardized() < 0)
        : has(with(options.withRobust(false)), FindingKind.GROSS_ERRORS);
  }

  private static boolean has(Result result, FindingKind kind) {
    return result.findings().stream().anyMatch(finding -> finding.kind() == kind);
  }

  /**
   * Returns the options with every term of a calibration that the problem allows, under the loss
   * that its residuals call for.
   */
  private Options withLoss(Options least) {
    boolean scalable = !problem.isSignalStrength() && GivenPlaces.wholeLabels(problem).size() > 1;
    Options full =
        least
            .withOffset(given.offset() == OffsetModel.NONE ? OffsetModel.EACH : given.offset())
            .withFitScale(given.fitScale() || scalable);
    Result trial = with(full.withRobust(true));
    long tooLong = trial.outliers().stream().filter(pair -> pair.standardized() > 0).count();
    long tooShort = trial.outliers().size() - tooLong;
    IntToDoubleFunction residual = pair -> trial.pair(pair).standardized();
    double middle = Statistics.quantile(problem.pairCount(), residual, 0.5);
    double ratio =
        (Statistics.quantile(problem.pairCount(), residual, 1 - TAIL) - middle)
            / (middle - Statistics.quantile(problem.pairCount(), residual, TAIL));
    boolean lopsided =
        ratio > LOPSIDED
            && Math.log(ratio) * Math.sqrt(problem.pairCount())
                > Statistics.tailThreshold(FALSE_TERM) * TAIL_SCATTER;
    boolean blocked =
        !problem.isSignalStrength()
            && (lopsided
                || tooLong > Math.max(MOSTLY * (tooShort + 1), COMMON * problem.pairCount()));
    return full.withNlos(given.nlos() || blocked)
        .withRobust(
            given.robust() || (blocked || given.nlos() ? tooShort : tooShort + tooLong) > 0);
  }

  /**
   * Returns some options without the terms that the data does not show. The weakest goes first,
   * since two may stand in for each other.
   */
  private Options pruned(Options options) {
    Optional<Calibration> fitted = with(options).calibration();
    if (fitted.isEmpty() || run.stopped()) {
      return options.withOffset(given.offset()).withFitScale(given.fitScale());
    }
    Calibration calibration = fitted.get();
    double offset = calibration.offset().map(own -> clarity(own, 0)).orElse(0.0);
    double devices =
        calibration.deviceOffsets().values().stream()
            .mapToDouble(own -> clarity(own, 0))
            .max()
            .orElse(0);
    double scale =
        calibration
            .scale()
            .filter(own -> !given.fitScale())
            .map(own -> clarity(own, 1))
            .orElse(Double.POSITIVE_INFINITY);
    double clear = Statistics.tailThreshold(FALSE_TERM, redundancy(with(options)));
    boolean free = given.offset() == OffsetModel.NONE;
    if (free && options.offset() == OffsetModel.EACH && devices < CLEAR_DEVICE) {
      return pruned(
          options.withOffset(
              calibration.offset().isPresent() ? OffsetModel.COMMON : OffsetModel.NONE));
    }
    if (!free || options.offset() != OffsetModel.COMMON || offset >= clear) {
      return scale < clear ? pruned(options.withFitScale(false)) : options;
    }
    Options scaled = pruned(options.withOffset(OffsetModel.NONE));
    return scale >= clear ? scaled : better(scaled, pruned(options.withFitScale(false)));
  }

  /**
   * An offset and a scale that each fit alone may put the points in different places, and then the
   * user has to choose.
   */
  private Options better(Options scaled, Options shifted) {
    Result one = with(scaled);
    Result other = with(shifted);
    double apart = medianMove(one, other);
    double noise = medianResidual(one);
    if (scaled.fitScale() && shifted.offset() == OffsetModel.COMMON && apart > FAR_APART * noise) {
      doubts.add(
          Finding.of(
                  FindingKind.CALIBRATION_UNDETERMINED,
                  Severity.WARNING,
                  "The ranges need an offset or a scale, but the data cannot tell which, and the median point lies "
                      + length(apart)
                      + " away under the other.")
              .with(Quantity.LENGTH, apart)
              .withRemedies(
                  Remedy.of(
                      "If the signal's speed is in doubt, fit a scale",
                      Setting.of("fitScale", true)),
                  Remedy.of(
                      "If the devices add a delay, fit an offset",
                      Setting.of("offset", OffsetModel.COMMON))));
    }
    return one.noiseSize().orElse(0) <= other.noiseSize().orElse(0) ? scaled : shifted;
  }

  /**
   * Returns about by how many the measurements outnumber the coordinates. Smoothing leaves most of
   * a log's to spare.
   */
  private long redundancy(Result result) {
    long located = IntStream.range(0, problem.pointCount()).filter(result::isLocated).count();
    int axes = result.coordinates().dimension() - (given.height().isPresent() ? 1 : 0);
    return result.motion().isPresent()
        ? problem.pairCount() / 2
        : problem.pairCount() - axes * located;
  }

  /**
   * Returns by how many of its errors a parameter differs from a value, or 0 if it has no error.
   */
  private static double clarity(Calibration.Parameter parameter, double none) {
    return parameter.error() > 0 ? Math.abs(parameter.value() - none) / parameter.error() : 0;
  }

  private Finding finding(Result plain, Result chosen) {
    Options options = chosen.options();
    List<String> added = new ArrayList<>();
    addIf(options.smooth() != given.smooth(), "smoothing", added);
    addIf(options.robust() != given.robust(), "setting gross errors aside", added);
    addIf(options.nlos() != given.nlos(), "allowing for blocked paths", added);
    addIf(
        options.offset() != given.offset(),
        options.offset() == OffsetModel.EACH ? "an offset for each device" : "a common offset",
        added);
    addIf(options.fitScale() != given.fitScale(), "a scale", added);
    if (added.isEmpty()) {
      return Finding.of(
          FindingKind.OPTIONS_CHOSEN,
          Severity.NOTE,
          "The data shows no need of any further option.");
    }
    String statement = "The data calls for " + TextFormat.list(added) + ".";
    if (chosen == plain) {
      return Finding.of(FindingKind.OPTIONS_CHOSEN, Severity.NOTE, statement);
    }
    return Finding.of(
            FindingKind.OPTIONS_CHOSEN,
            Severity.NOTE,
            statement
                + (options.smooth() != given.smooth() ? " Beside smoothing alone, that" : " That")
                + " took the median residual from "
                + TextFormat.figure(medianResidual(plain), 2)
                + " to "
                + length(medianResidual(chosen))
                + (plain.isAnchored()
                    ? ", and moved the median point by " + length(medianMove(plain, chosen))
                    : "")
                + ".")
        .with(Quantity.FACTOR, medianResidual(chosen) / medianResidual(plain));
  }

  private String length(double value) {
    return TextFormat.figure(value, 2) + problem.unit().map(symbol -> " " + symbol).orElse("");
  }

  private double medianMove(Result one, Result other) {
    double[] before = one.coordinates().toArray();
    double[] after = other.coordinates().toArray();
    int dimension = one.coordinates().dimension();
    return Statistics.quantile(
        problem.pointCount(),
        point ->
            one.isLocated(point)
                ? Points.distance(before, point, after, point, dimension)
                : Double.NaN,
        0.5);
  }

  private static void addIf(boolean condition, String words, List<String> list) {
    if (condition) {
      list.add(words);
    }
  }

  private double medianResidual(Result result) {
    return Statistics.quantile(
        problem.pairCount(),
        pair -> Math.abs(result.pair(pair).measured() - result.pair(pair).fitted()),
        0.5);
  }
}

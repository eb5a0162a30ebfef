package org.menger.api.internal.examine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.analysis.rival.Ambiguity;
import org.menger.analysis.rival.NoiseEvidence;
import org.menger.analysis.rival.RivalMove;
import org.menger.analysis.uncertainty.LongTails;
import org.menger.analysis.uncertainty.OwnScatter;
import org.menger.api.internal.part.Kind;
import org.menger.api.internal.part.MappedPart;
import org.menger.api.internal.part.Partition;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.result.Covariances;
import org.menger.api.internal.result.RivalShift;
import org.menger.api.internal.result.Verdict;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Role;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Tails;

/** Examines the solved parts, and gathers the findings under the problem's own indices. */
public final class Examination {

  /** From this redundancy on, a quantile gives the noise that single residuals are held against. */
  private static final int ENOUGH_FOR_QUANTILE = 100;

  /**
   * Residuals below this, with distances near 1, are not worth a warning whatever their pattern.
   */
  static final double TRIVIAL = 1e-6;

  /** A pair that the fit follows this closely says nothing about its own error. */
  private static final double LEAST_REDUNDANCY = 1e-4;

  /** Among intervals, exact distances are taken to have this noise, so that both can be weighed. */
  private static final double NOISE_BESIDE_BOUNDS = 1e-3;

  /** An anchor of a long log has so many pairs that any excess is significant; this one matters. */
  private static final double SUSPECT_RATIO = 1.5;

  /**
   * With one redundant pair, all of a point's residuals tell of the same error, and would count it
   * several times.
   */
  private static final double LEAST_SPARE = 1.1;

  /** A point's count of squares, their sum and the largest lie side by side, for the cache. */
  private static final int TALLIES = 3;

  private final Problem problem;
  private final Partition partition;
  private final Run run;
  private final int[] components;
  private final BitSet ambiguous = new BitSet();
  private final BitSet outliers = new BitSet();
  private final double[] standardized;

  /** How much of the errors of each point's pairs the fit leaves to be seen, in pairs. */
  private final double[] spareAt;

  private final long redundancy;
  private final double noise;
  private final double coreNoise;
  private final Verdict verdict;
  private final List<SolvedPart> parts;
  private final NoiseEvidence evidence;
  private final List<RivalShift> rivals = new ArrayList<>();
  private final Options options;
  private final Kind kind;
  private int undecided;
  private SolvedPart still;

  /** Examines the parts, and finds their error bars if those are wanted. */
  public Examination(
      Problem problem, Options options, Partition partition, List<SolvedPart> parts, Run run) {
    this.problem = problem;
    this.partition = partition;
    this.options = options;
    kind = Kind.of(problem, options);
    this.run = run;
    components = new int[problem.pointCount()];
    standardized = new double[problem.pairCount()];
    spareAt = new double[problem.pointCount()];
    List<Part> trusted = parts.stream().map(SolvedPart::trusted).toList();

    this.parts = parts;
    NoiseModel model = parts.get(0).estimate().loss().model();
    NoiseEvidence pooled = partition.statedNoise(problem, model);
    for (SolvedPart solved : parts) {
      pooled = solved.addedTo(pooled);
    }
    evidence = pooled;
    redundancy = evidence.degrees();
    noise = evidence.estimate();
    coreNoise =
        trusted.get(0).redundancy() >= ENOUGH_FOR_QUANTILE
            ? Math.min(noise, residuals(parts.get(0), trusted.get(0)).robustSize())
            : noise;
    for (int index = 0; index < parts.size(); index++) {
      examine(index, parts.get(index));
    }
    rivals.sort(Comparator.comparingDouble(RivalShift::odds));
    verdict =
        new Verdict(
            kind.isRelative(problem, options) ? NoiseModel.MULTIPLICATIVE : model,
            noiseSize(model),
            components,
            ambiguous,
            rivals,
            undecided,
            standardized,
            outliers,
            kind.isRanging() || kind == Kind.STRENGTHS ? suspects() : new int[0],
            options.uncertainty() ? covariances() : Optional.empty(),
            Calibrations.inUserUnits(problem, partition, parts, evidence.size(), run),
            Motions.inUserUnits(problem, partition, parts));
  }

  /**
   * Returns the size of the noise in the user's terms. That of a logarithm is a share of the
   * length, once the law's slope is taken out.
   */
  private OptionalDouble noiseSize(NoiseModel fitted) {
    Estimate main = parts.get(0).estimate();
    double unit =
        partition.noiseUnit(kind.isRelative(problem, options) ? NoiseModel.MULTIPLICATIVE : fitted)
            / (1 + main.model().parameters().value(Role.SLOPE, main.layout().parameters()));
    // The levels of a monotone fit may use up all rows, and yet the order could have been broken.
    boolean tested = redundancy > 0 || kind == Kind.RANKS && parts.get(0).part().redundancy() > 0;
    return tested
        ? OptionalDouble.of(Math.sqrt(evidence.squares() / Math.max(1, redundancy)) * unit)
        : OptionalDouble.empty();
  }

  /** Returns what was found, point by point and pair by pair. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns how the values were fitted. */
  Kind kind() {
    return kind;
  }

  /**
   * Returns whether a large residual says something of its row: the fit is the likeliest under
   * normal errors, and its misfit is noise.
   */
  boolean judgesSingleRows() {
    return options.refine() && kind != Kind.RANKS && !kind.tails(options).areKept();
  }

  /** Returns whether the run was stopped, or ran out of time. */
  boolean wasCutShort() {
    return run.monitor().interruption().isPresent();
  }

  /** Returns the clock and the threads, for a check that has to fit something. */
  Run run() {
    return run;
  }

  /** Returns the parts, the largest first. */
  List<SolvedPart> parts() {
    return parts;
  }

  /**
   * Returns the largest part as {@link SolvedPart#still} has it, for a check that fits it in
   * another way.
   */
  SolvedPart still() {
    still = still == null ? parts.get(0).still() : still;
    return still;
  }

  /** Returns what is known of the noise, in working units. */
  NoiseEvidence evidence() {
    return evidence;
  }

  /** Returns how many trusted distances are too far out for normal noise. */
  long grossErrors() {
    if (redundancy < 4 || noise < TRIVIAL) {
      return 0;
    }
    double beyond =
        Statistics.tailThreshold(Verdict.FALSE_ALARM / problem.pairCount(), redundancy - 1);
    // The noise estimate includes the residual under test; this is the same limit without it.
    double limit =
        beyond
            * Math.sqrt(redundancy / (redundancy - 1 + beyond * beyond))
            * Math.max(coreNoise, TRIVIAL)
            / noise;
    long count = 0;
    for (int pair = 0; pair < standardized.length; pair++) {
      count += Math.abs(standardized[pair]) > limit && isJudged(pair) ? 1 : 0;
    }
    return count;
  }

  private boolean isJudged(int pair) {
    return !outliers.get(pair) && problem.upper(pair) <= problem.lower(pair);
  }

  private static Loss lossOf(SolvedPart solved) {
    return solved.estimate().loss().withTails(Tails.NORMAL);
  }

  private static Residuals residuals(SolvedPart solved, Part trusted) {
    return new Residuals(trusted, solved.points(), lossOf(solved));
  }

  private void examine(int index, SolvedPart solved) {
    MappedPart mapped = solved.mapped();
    Arrays.stream(mapped.points()).forEach(point -> components[point] = index);
    standardize(solved);
    Ambiguity found = solved.ambiguity();
    found.points().stream().forEach(point -> ambiguous.set(mapped.points()[point]));
    undecided += found.unchecked();
    for (RivalMove rival : found.rivals()) {
      rivals.add(
          new RivalShift(
              Arrays.stream(rival.points()).map(point -> mapped.points()[point]).toArray(),
              Vectors.scaled(rival.shifts(), mapped.lengthUnit()),
              1 / rival.likelihoodRatio()));
    }
  }

  private void standardize(SolvedPart solved) {
    MappedPart mapped = solved.mapped();
    Part all = solved.answer().distances();
    BitSet aside = solved.answer().outliers();
    Network.ValueMap leverages = solved.leverages(noise, run);
    double[] spares = new double[all.pointCount()];
    int[] kept = {0};
    residuals(solved, all)
        .forEachRun(
            (from, count, values, chunk) -> {
              for (int at = 0, pair = from; at < count; at++, pair++) {
                double spare =
                    aside.get(pair) ? 1 : 1 - leverages.apply(kept[0]++, chunk.lengths()[at]);
                spare = all.network().isPlain(pair) && redundancy > 0 ? spare : 1;
                standardized[mapped.pair(pair)] =
                    spare < LEAST_REDUNDANCY ? 0 : -values[at] / (noise * Math.sqrt(spare));
                values[at] = spare;
              }
              chunk.addToEnds(values, spares);
              return true;
            });
    Points.place(spares, 1, mapped.points(), spareAt);
    if (options.robust() || options.nlos()) {
      aside.stream().map(mapped.pairs()).forEach(outliers::set);
    }
  }

  /** Scores each point by its pairs' χ² without the worst, which would otherwise mark both ends. */
  private int[] suspects() {
    double[] tallies = new double[TALLIES * problem.pointCount()];
    double inflation = noise / Math.max(TRIVIAL, coreNoise);

    for (int pair = 0; pair < standardized.length; pair++) {
      double value = standardized[pair] * inflation;
      double square = outliers.get(pair) ? Math.min(value * value, 9) : value * value;
      // In a long log, a steady share of outliers would mark every anchor.
      if (isJudged(pair) || outliers.get(pair) && !options.smooth()) {
        tally(problem.first(pair), square, tallies);
        tally(problem.second(pair), square, tallies);
      }
    }
    double[] scores = new double[problem.pointCount()];
    for (int point = 0; point < scores.length; point++) {
      double count = tallies[TALLIES * point];
      double sum = tallies[TALLIES * point + 1];
      scores[point] =
          count < 3 || spareAt[point] < LEAST_SPARE || sum < SUSPECT_RATIO * count
              ? 0
              : Statistics.chiSquaredScore(sum - tallies[TALLIES * point + 2], count - 1);
    }
    return Vectors.indicesAbove(
        scores, Statistics.tailThreshold(Verdict.FALSE_ALARM / scores.length));
  }

  private static void tally(int point, double square, double[] tallies) {
    int at = TALLIES * point;
    tallies[at]++;
    tallies[at + 1] += square;
    tallies[at + 2] = Math.max(tallies[at + 2], square);
  }

  private Optional<Covariances> covariances() {
    if (redundancy == 0 && !evidence.favoursStated() && !problem.hasBounds()) {
      return Optional.empty();
    }
    double size =
        Math.max(
            evidence.size(),
            problem.hasBounds() && !evidence.favoursStated() ? NOISE_BESIDE_BOUNDS : 0);
    int dimension = parts.get(0).part().dimension();
    double[] blocks = new double[problem.pointCount() * dimension * dimension];
    for (int index = 0; index < parts.size(); index++) {
      SolvedPart solved = parts.get(index);
      Optional<double[]> own =
          solved
              .smoothed()
              .map(fit -> fit.spread().covariances().clone())
              .or(() -> covariances(solved, size));
      if (own.isEmpty()) {
        return Optional.empty();
      }
      solved.ambiguity().widen(own.get(), dimension);
      Points.place(own.get(), dimension * dimension, solved.mapped().points(), blocks);
    }
    return Optional.of(
        new Covariances(
            dimension, Vectors.scaled(blocks, partition.lengthUnit() * partition.lengthUnit())));
  }

  private Optional<double[]> covariances(SolvedPart solved, double size) {
    if (run.stopped()) {
      return Optional.empty();
    }
    BitSet loose = solved.ambiguity().points();
    Optional<double[]> own = solved.sensitivity(size, run).covariances(loose);
    own.ifPresent(
        blocks ->
            LongTails.widen(blocks, solved.trusted(), solved.points(), lossOf(solved), loose));
    if (own.isPresent() && kind == Kind.STRENGTHS && solved.part().isStar()) {
      OwnScatter.widen(own.get(), solved.answer().trusted(), size, loose, run);
    }
    return own.filter(any -> !run.stopped());
  }
}

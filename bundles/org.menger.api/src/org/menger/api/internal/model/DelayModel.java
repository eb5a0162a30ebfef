package org.menger.api.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.menger.api.Calibration;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.api.internal.part.Devices;
import org.menger.api.internal.part.MappedPart;
import org.menger.api.internal.part.Partition;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.result.FittedCalibration;
import org.menger.api.internal.result.Verdict;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.finish.Estimate;
import org.menger.sparse.scaling.DelayScaling;
import org.menger.text.TextFormat;

/** Round-trip times: a length, and a delay at each end. */
final class DelayModel extends ValueModel {
  private static final int MOST_DIMENSIONS = 6;

  /** A further dimension must lower the median error on held-out pairs to this share. */
  private static final double WORTHWHILE = 0.9;

  private static final double HELD_OUT = 0.1;
  private static final int FEWEST_HELD_OUT = 10;

  /**
   * Half of the held-out pairs being off by more than this share makes a poor fit; by less than
   * this, an exact one.
   */
  private static final double POOR = 0.25;

  private static final double EXACT = 1e-3;

  /**
   * At so many of Cauchy's scales a pair has a seventeenth of its weight, and counts as set aside.
   */
  private static final double DISTRUSTED = 4;

  /** The median size of a standard normal value. */
  private static final double MEDIAN_SIZE = 0.6745;

  private final double[] delays;
  private final double[] errors;
  private final double[] standardized;
  private final BitSet distrusted = new BitSet();
  private final Map<String, Calibration.Parameter> byName = new TreeMap<>();

  /** The errors of pairs that a fit did not see, as shares of their times. */
  private record Trial(int count, double median, double ninthDecile) {}

  DelayModel(Problem problem, Options options, Partition partition) {
    super(problem, options, partition);
    delays = new double[problem.pointCount()];
    errors = new double[problem.pairCount()];
    standardized = new double[problem.pairCount()];
  }

  @Override
  public int chooseDimension(Run run) {
    Subnetwork main = partition.pieces().get(0);
    int[] devices = Devices.of(problem, main.points()).ofPoint();
    int dimension = 2;
    Optional<Trial> best = trial(new Part(main.network(), dimension, Anchors.NONE), devices, run);
    while (best.isPresent() && best.get().median > EXACT && dimension < MOST_DIMENSIONS) {
      double bar = WORTHWHILE * best.get().median;
      best =
          trial(new Part(main.network(), dimension + 1, Anchors.NONE), devices, run)
              .filter(next -> next.median < bar);
      dimension += best.isPresent() ? 1 : 0;
    }
    findings.add(
        Finding.of(
                FindingKind.DIMENSION_CHOSEN,
                Severity.NOTE,
                "Dimension "
                    + dimension
                    + " was chosen, since no higher one was seen to predict held-out pairs clearly better.")
            .with(Quantity.DIMENSION, dimension));
    return dimension;
  }

  @Override
  SolvedPart solve(MappedPart mapped, boolean main, Run run) {
    Devices devices = Devices.of(problem, mapped.points());
    Part part = weighted(mapped.part());
    DelayScaling scaling = new DelayScaling(part, devices.ofPoint());
    DelayScaling.Found found = scaling.search(1, run);
    Network pairs = part.network();
    double[] lengths = pairs.lengths(found.points(), part.dimension());
    double[] corrected = new double[lengths.length];
    for (int pair = 0; pair < lengths.length; pair++) {
      double error =
          pairs.lower()[pair] - scaling.predicted(found, pairs.first()[pair], pairs.second()[pair]);
      corrected[pair] = Math.max(0, lengths[pair] + error);
      errors[mapped.pairs()[pair]] =
          Math.abs(error)
              * (options.noise() == NoiseModel.ADDITIVE
                  ? mapped.lengthUnit()
                  : 1 / pairs.lower()[pair]);
      standardized[mapped.pairs()[pair]] = pairs.weight()[pair] * error / found.scale();
      distrusted.set(
          mapped.pairs()[pair],
          options.robust() && Math.abs(standardized[mapped.pairs()[pair]]) > DISTRUSTED);
    }
    for (int point = 0; point < mapped.points().length; point++) {
      int device = devices.ofPoint()[point];
      delays[mapped.points()[point]] = mapped.lengthUnit() * found.delays()[device];
      byName.put(
          devices.names().get(device),
          new Calibration.Parameter(delays[mapped.points()[point]], Double.NaN));
    }
    if (main) {
      tell(found.starts(), "The best fit", run);
      tell(trial(mapped.part(), devices.ofPoint(), run), run);
    }
    SolvedPart solved =
        solved(
            mapped.with(
                new Part(
                    pairs.withDistances(corrected),
                    part.dimension(),
                    part.anchors(),
                    part.limits(),
                    devices.names().size())),
            Estimate.plain(found.points(), found.converged()),
            run);
    loosen(part, devices, solved.ambiguity().rigidity().loose());
    return solved;
  }

  /** A host's delay takes one of its pairs, so it needs one more than a point without. */
  private static void loosen(Part part, Devices devices, BitSet loose) {
    Graph graph = part.network().graph();
    boolean[] anchors = part.anchors().mask(part.pointCount());
    int[] places = new int[devices.names().size()];
    Arrays.stream(devices.ofPoint()).forEach(device -> places[device]++);
    IntStream.range(0, part.pointCount())
        .filter(
            point ->
                !anchors[point]
                    && places[devices.ofPoint()[point]] == 1
                    && graph.degree(point) <= part.dimension() + 1)
        .forEach(loose::set);
  }

  private Part weighted(Part part) {
    return options.noise() == NoiseModel.ADDITIVE || problem.hasSigmas()
        ? part
        : part.with(DelayScaling.relative(part.network()));
  }

  /** Fits from the start without some pairs, as long as their points keep enough others. */
  private Optional<Trial> trial(Part part, int[] devices, Run run) {
    Network pairs = part.network();
    int[] degrees = IntStream.range(0, part.pointCount()).map(pairs.graph()::degree).toArray();
    SplittableRandom random = run.random(2);
    BitSet left = new BitSet();
    for (int pair = 0; pair < pairs.pairCount(); pair++) {
      if (random.nextDouble() < HELD_OUT
          && pairs.lower()[pair] > 0
          && Math.min(degrees[pairs.first()[pair]], degrees[pairs.second()[pair]])
              > part.dimension() + 3) {
        left.set(pair);
        degrees[pairs.first()[pair]]--;
        degrees[pairs.second()[pair]]--;
      }
    }
    Part kept = weighted(part.without(left));
    if (left.cardinality() < FEWEST_HELD_OUT
        || run.stopped()
        || kept.network().graph().components(point -> true).size() > 1) {
      return Optional.empty();
    }
    DelayScaling scaling = new DelayScaling(kept, devices);
    DelayScaling.Found found = scaling.search(TRIAL, run.quiet());
    double[] shares =
        left.stream()
            .mapToDouble(
                pair ->
                    Math.abs(
                        scaling.predicted(found, pairs.first()[pair], pairs.second()[pair])
                                / pairs.lower()[pair]
                            - 1))
            .toArray();
    return Optional.of(
            new Trial(
                shares.length,
                Statistics.median(shares),
                Statistics.quantile(shares.length, at -> shares[at], 0.9)))
        .filter(trial -> !run.stopped());
  }

  private void tell(Optional<Trial> trial, Run run) {
    if (trial.isEmpty() && !run.stopped()) {
      findings.add(
          Finding.of(
                  FindingKind.HELD_OUT_ERROR,
                  Severity.WARNING,
                  "Too few pairs could be spared to test how well the others predict them.")
              .withRemedy("Measure more pairs."));
    }
    trial.ifPresent(
        tested -> {
          Finding finding =
              Finding.of(
                      FindingKind.HELD_OUT_ERROR,
                      tested.median > POOR ? Severity.CRITICAL : Severity.NOTE,
                      "A fit without "
                          + TextFormat.count(tested.count, "held-out pair")
                          + " predicted half of them to within "
                          + TextFormat.percent(tested.median)
                          + ", and nine in ten to within "
                          + TextFormat.percent(tested.ninthDecile)
                          + ".")
                  .with(Quantity.COUNT, tested.count)
                  .with(Quantity.MEDIAN_ERROR, tested.median)
                  .with(Quantity.NINTH_DECILE_ERROR, tested.ninthDecile);
          findings.add(
              tested.median > POOR
                  ? finding.withRemedy(
                      "That is a poor fit. Measure more pairs, or try another dimension.")
                  : finding);
        });
  }

  @Override
  public Verdict amend(Verdict verdict) {
    double size =
        Statistics.quantile(
                errors.length,
                pair ->
                    Double.isFinite(errors[pair])
                        ? errors[pair] * problem.weight(pair)
                        : Double.NaN,
                0.5)
            / MEDIAN_SIZE;
    return verdict.withResiduals(
        options.noise() == NoiseModel.ADDITIVE ? NoiseModel.ADDITIVE : NoiseModel.MULTIPLICATIVE,
        verdict.noiseSize().isPresent() ? OptionalDouble.of(size) : OptionalDouble.empty(),
        standardized,
        distrusted,
        new FittedCalibration(
            Optional.empty(),
            Optional.empty(),
            Collections.unmodifiableMap(byName),
            OptionalDouble.empty(),
            delays,
            Optional.empty(),
            Optional.empty()));
  }

  @Override
  public List<Finding> findings(Result result) {
    List<Finding> all = super.findings(result);
    String unit = problem.unit().map(symbol -> " " + symbol).orElse("");
    double median = Statistics.median(delays);
    byName.entrySet().stream()
        .max(Comparator.comparingDouble(entry -> entry.getValue().value()))
        .ifPresent(
            most ->
                all.add(
                    Finding.of(
                            FindingKind.CALIBRATED,
                            Severity.NOTE,
                            "The median delay is "
                                + TextFormat.figure(median)
                                + unit
                                + ", and the longest "
                                + TextFormat.figure(most.getValue().value())
                                + unit
                                + ", at "
                                + most.getKey()
                                + ".")
                        .with(Quantity.LENGTH, median)));
    return all;
  }
}

package org.menger.api.internal.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.api.internal.part.MappedPart;
import org.menger.api.internal.part.Partition;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.result.FittedCalibration;
import org.menger.api.internal.result.Verdict;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.MonotoneFit;
import org.menger.refine.finish.Estimate;
import org.menger.sparse.scaling.OrdinalScaling;
import org.menger.text.TextFormat;

/** Values of which only the order counts. */
final class OrdinalModel extends ValueModel {
  /** Kruskal's mark for a poor fit. */
  private static final double POOR_STRESS = 0.2;

  /**
   * A map has collapsed if it has less than this stress, while this share of its pairs is shorter
   * than this share of the typical one.
   */
  private static final double NEARLY_NONE = 0.02;

  private static final double MANY = 0.15;
  private static final double COLLAPSED = 0.03;

  /**
   * With fewer pairs to a coordinate, random values fit well too. For a full matrix, that is
   * Kruskal's four points to a dimension.
   */
  private static final int PAIRS_PER_COORDINATE = 2;

  private static final int FEWEST_LEVELS = 3;

  OrdinalModel(Problem problem, Options options, Partition partition) {
    super(problem, options, partition);
  }

  @Override
  public int chooseDimension(Run run) {
    Network main = partition.pieces().get(0).network();
    findings.add(
        Finding.of(
                FindingKind.DIMENSION_CHOSEN,
                Severity.NOTE,
                "Dimension 2 was taken, as is usual for an ordinal map.")
            .with(Quantity.DIMENSION, 2));
    if (main.scale() > 0) {
      double stress = OrdinalScaling.solve(main, 3, TRIAL, run.quiet()).stress();
      if (!run.stopped()) {
        findings.add(LowDimensions.finding(3, stress));
      }
    }
    return 2;
  }

  @Override
  SolvedPart solve(MappedPart mapped, boolean main, Run run) {
    Network network = mapped.part().network();
    OrdinalScaling.Found found = OrdinalScaling.solve(network, mapped.part().dimension(), 1, run);
    if (main) {
      tell(found.starts(), "The least stress", run);
      weakness(network, mapped.part().dimension(), found)
          .map(
              finding ->
                  finding.withRemedy("Solve without --ordinal, which uses the values' sizes too."))
          .ifPresent(findings::add);
    }
    return solved(
        mapped.with(mapped.part().with(network.withDistances(found.disparities()))),
        Estimate.plain(found.points(), found.converged()),
        run);
  }

  private static Optional<Finding> weakness(
      Network network, int dimension, OrdinalScaling.Found found) {
    double[] lengths = network.lengths(found.points(), dimension);
    double shortest = COLLAPSED * network.scale();
    double collapsed =
        IntStream.range(0, lengths.length)
                .filter(pair -> lengths[pair] < shortest && network.lower()[pair] > 0)
                .count()
            / (double) lengths.length;
    if (network.pairCount() < (long) PAIRS_PER_COORDINATE * dimension * network.pointCount()
        || new MonotoneFit(network.lower()).levelCount() < FEWEST_LEVELS) {
      return Optional.of(
          Finding.of(
                  FindingKind.ORDER_TOO_WEAK,
                  Severity.CRITICAL,
                  "The order of so few different values does not fix "
                      + TextFormat.count(network.pointCount(), "point")
                      + " in "
                      + TextFormat.count(dimension, "dimension")
                      + ": quite other maps would have as little stress.")
              .with(Quantity.COUNT, network.pairCount()));
    }
    return Optional.of(
            Finding.of(
                    FindingKind.ORDER_TOO_WEAK,
                    Severity.CRITICAL,
                    "The map has collapsed into clusters, with "
                        + TextFormat.percent(collapsed)
                        + " of its pairs at about one place. The order says that the clusters are apart but not how far, so the low stress means little.")
                .with(Quantity.SHARE, collapsed))
        .filter(finding -> found.stress() < NEARLY_NONE && collapsed > MANY);
  }

  @Override
  public Verdict amend(Verdict verdict) {
    return verdict.withResiduals(
        NoiseModel.ADDITIVE,
        verdict.noiseSize(),
        verdict.standardized(),
        new BitSet(),
        FittedCalibration.NONE);
  }

  @Override
  public List<Finding> findings(Result result) {
    List<Finding> all = super.findings(result);
    double stress = result.fit().stress();
    if (stress > POOR_STRESS) {
      all.add(
          Finding.of(
                  FindingKind.POOR_FIT,
                  Severity.CRITICAL,
                  "The fit is poor, with a stress of " + TextFormat.figure(stress) + ".")
              .with(Quantity.STRESS, stress)
              .withRemedy("Try more dimensions."));
    }
    return all;
  }
}

package org.menger.api.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Severity;
import org.menger.api.internal.part.Kind;
import org.menger.api.internal.part.MappedPart;
import org.menger.api.internal.part.Partition;
import org.menger.api.internal.part.SolvedPart;
import org.menger.core.Coordinates;
import org.menger.core.Measurement;
import org.menger.core.MeasurementKind;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.Surface;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Model;
import org.menger.text.TextFormat;

/**
 * Reduces ranges to a map of the curved earth, as surveyors do: each by the difference between its
 * pair's lengths there and on the earth. Those come from the layout, which then follows the reduced
 * ranges, until both have settled. Heights stay heights above the ellipsoid throughout.
 */
final class EarthReduction {
  private static final int MOST_ROUNDS = 8;

  /** A change below this share of the median residual is lost in the noise. */
  private static final double SHARE_OF_RESIDUAL = 0.05;

  /** In metres, a change that no range could show. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Problem problem;
  private final Optional<Surface> surface;
  private final double factor;

  /** What has been added to each pair of the problem, in metres on the map. */
  private final double[] applied;

  /** Prepares for a problem. Decibels and ranks are far too coarse to show the earth's shape. */
  EarthReduction(Problem problem, Kind kind, Partition partition) {
    this.problem = problem;
    surface = problem.surface().filter(world -> kind.isRanging() || kind == Kind.DELAYS);
    factor = partition.factor();
    applied = new double[surface.isPresent() ? problem.pairCount() : 0];
  }

  /**
   * Returns a part's estimate with its ranges reduced, given the way from a fit of other ranges to
   * a new one.
   */
  Estimate settle(MappedPart mapped, Estimate first, UnaryOperator<Estimate> refit, Run run) {
    Estimate estimate = first;
    for (int round = 0; round < MOST_ROUNDS && !run.stopped(); round++) {
      double[] changes = changes(mapped, estimate);
      if (changes.length == 0) {
        break;
      }
      for (int row = 0; row < changes.length; row++) {
        applied[mapped.pair(row)] += changes[row];
      }
      Model model = estimate.model();
      estimate =
          refit.apply(
              estimate.with(
                  model.with(
                      model
                          .measured()
                          .network()
                          .mapped((row, value) -> value + changes[row] / mapped.lengthUnit()))));
    }
    return estimate;
  }

  /** Returns the problem with its ranges as they were fitted. */
  Problem reduced() {
    return largest(applied) == 0
        ? problem
        : problem.withMeasurements(
            applied.length,
            pair -> {
              Measurement given = problem.measurement(pair);
              double amount = applied[pair] / factor;
              double least =
                  given.kind() == MeasurementKind.DISTANCE ? 0 : Double.NEGATIVE_INFINITY;
              return given.withValue(
                  given.lower() == 0 && given.upper() > 0
                      ? 0
                      : Math.max(least, given.lower() + amount),
                  Math.max(least, given.upper() + amount));
            });
  }

  /** Says what was done, and whether it still suits the final layouts. */
  Optional<Finding> finding(List<SolvedPart> parts) {
    double unsettled =
        parts.stream()
            .mapToDouble(part -> largest(changes(part.mapped(), part.estimate())))
            .max()
            .orElse(0);
    if (unsettled > 0) {
      return Optional.of(
          Finding.of(
                  FindingKind.EARTH_CURVATURE,
                  Severity.WARNING,
                  "The allowance for the earth's curvature did not settle, so a range may be off by "
                      + TextFormat.figure(unsettled)
                      + " m on the map.")
              .withRemedies(
                  Remedy.of(
                      "If the solve was not cut short, give the points' height",
                      Setting.of("height")),
                  Remedy.of("Or add anchors nearer to the points")));
    }
    return Optional.of(largest(applied))
        .filter(most -> most > 0)
        .map(
            most ->
                Finding.of(
                    FindingKind.EARTH_CURVATURE,
                    Severity.NOTE,
                    "For the earth's curvature, the ranges were reduced to the map by up to "
                        + TextFormat.figure(most)
                        + " m, and are shown so."));
  }

  /** Returns what has yet to be added to each row at a layout, or nothing if none of it matters. */
  private double[] changes(MappedPart mapped, Estimate estimate) {
    if (surface.isEmpty() || !mapped.isAnchored()) {
      return new double[0];
    }
    Network pairs = estimate.part().network();
    int dimension = mapped.part().dimension();
    double[] lengths = pairs.lengths(estimate.points(), dimension);
    double tolerance =
        Math.max(
            NEGLIGIBLE,
            SHARE_OF_RESIDUAL
                * mapped.lengthUnit()
                * Statistics.quantile(
                    lengths.length,
                    row -> Math.abs(lengths[row] - pairs.nearestAllowed(row, lengths[row])),
                    0.5));
    Coordinates points =
        new Coordinates(mapped.labels(problem), dimension, mapped.toUser(estimate.points()));
    // This bound spares a long log at a small site the geodesics of all its pairs.
    if (largest(lengths) * mapped.lengthUnit() * surface.get().distortion(points) <= tolerance) {
      return new double[0];
    }
    ToDoubleBiFunction<Integer, Integer> onEarth = surface.get().trueLengths(points);
    double[] changes = new double[lengths.length];
    Arrays.setAll(
        changes,
        row ->
            lengths[row] * mapped.lengthUnit()
                - onEarth.applyAsDouble(pairs.first(row), pairs.second(row))
                - applied[mapped.pair(row)]);
    return largest(changes) > tolerance ? changes : new double[0];
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}

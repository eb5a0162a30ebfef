package org.menger.api.internal.examine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.PairFit;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.api.internal.part.AnchorScale;
import org.menger.api.internal.part.GivenPlaces;
import org.menger.api.internal.part.Kind;
import org.menger.api.internal.part.ModelBuilder;
import org.menger.api.internal.part.SolvedPart;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.sampling.ProblemPairs;
import org.menger.refine.finish.Settings;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Role;
import org.menger.sparse.SparseEngine;
import org.menger.text.TextFormat;

/** Tests whether a bad fit to anchors comes from their being in other units than the ranges. */
final class UnitsCheck implements Check {
  /**
   * A lower stress is not that of other units, the nearest of which differ by a factor of three.
   */
  private static final double SUSPICIOUS_STRESS = 0.05;

  /** A scale must cut the stress to this share, and differ from 1 by this factor. */
  private static final double CURED = 0.4;

  private static final double LEAST_FACTOR = 1.25;

  /** Above this stress, anchors in other units may have strained all pairs alike. */
  private static final double POOR_STRESS = 0.2;

  /** Below it, they raise the stress of their own pairs above so many times that of all. */
  private static final double STRAINED = 1.3;

  /**
   * Unless every device is at the very middle of its stations, arrivals differ by far more than
   * this share of the stations' distances. Those of sound in seconds differ by less.
   */
  private static final double SAME_ARRIVALS = 0.02;

  /** Searches the largest part again with a scale, if the paths between the anchors suggest one. */
  @Override
  public void apply(Result result, Examination examination, Consumer<Finding> found) {
    Problem problem = result.problem();
    SolvedPart main = examination.parts().get(0);
    Part part = main.part();
    if (examination.kind() == Kind.ARRIVALS) {
      sameArrivals(part).ifPresent(found);
    }
    if (result.fit().stress() < SUSPICIOUS_STRESS
        || main.smoothed().isPresent() && examination.evidence().estimate() < SUSPICIOUS_STRESS / 2
        || result.options().fitScale()
        || !result.options().refine()
        || examination.kind() != Kind.RANGES
        || main.estimate().model().parameters().anyFree()
        || problem.hasBounds()
        || examination.wasCutShort()
        || part.anchors().count() < 2
        || anchorsFitLikeTheRest(result)) {
      return;
    }
    double guess = AnchorScale.ofRanges(problem, result.options(), ProblemPairs.of(problem));
    if (guess == 1) {
      return;
    }
    if (main.smoothed().isPresent()) {
      part =
          examination
              .still()
              .part()
              .with(main.smoothed().get().knots().betweenWindows(part.network()));
    }
    // The engines want distances of the order of 1, so it is the anchors that are scaled.
    Anchors anchors =
        new Anchors(part.anchors().points(), Vectors.scaled(part.anchors().positions(), 1 / guess));
    Estimate scaled =
        SparseEngine.best(
            ModelBuilder.withBias(new Part(part.network(), part.dimension(), anchors), Role.SCALE),
            Settings.of(main.estimate().loss()),
            examination.run().quiet());
    double factor = guess / (1 + scaled.layout().parameters()[0]);
    Network worth = scaled.part().network();
    double[] errors = worth.lengths(scaled.points(), part.dimension());
    Vectors.add(errors, -1, worth.lower());
    if (scaled.part().redundancy() <= 0
        || Vectors.norm(errors) > CURED * result.fit().stress() * Vectors.norm(worth.lower())
        || Math.abs(Math.log(factor)) < Math.log(LEAST_FACTOR)) {
      return;
    }
    found.accept(
        Finding.of(
                FindingKind.UNITS_DIFFER,
                Severity.CRITICAL,
                "The anchors seem to be in other units than the ranges: their coordinates are about "
                    + TextFormat.figure(factor)
                    + " times what the ranges allow.")
            .with(Quantity.FACTOR, factor)
            .withRemedies(
                Remedy.of("Convert one of them, or name the units in the headers"),
                Remedy.of("Or fit a scale", Setting.of("fitScale", true))));
  }

  /**
   * Times that are taken for lengths hardly differ, and all fit the place that is equally far from
   * the stations.
   */
  private static Optional<Finding> sameArrivals(Part part) {
    double[] rough = part.network().lower();
    double share =
        (Points.greatest(rough, 1)[0] - Points.least(rough, 1)[0]) / part.network().scale();
    return Optional.of(
            Finding.of(
                    FindingKind.UNITS_DIFFER,
                    Severity.CRITICAL,
                    "The arrivals of each device hardly differ, beside the distances among the anchors, so they seem to be times or in other units.")
                .withRemedy("Give them as lengths in the anchors' units."))
        .filter(finding -> share < SAME_ARRIVALS && part.anchors().count() > 1);
  }

  /**
   * Among many noisy pairs the shortest paths are far too short, so those alone would often call
   * for a second solve.
   */
  private static boolean anchorsFitLikeTheRest(Result result) {
    Problem problem = result.problem();
    BitSet anchors = new BitSet();
    Arrays.stream(Labels.indices(problem.labels(), GivenPlaces.wholeLabels(problem)))
        .filter(point -> point >= 0)
        .forEach(anchors::set);
    double squares = 0;
    double data = 0;
    int count = 0;
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      if (anchors.get(problem.first(pair)) || anchors.get(problem.second(pair))) {
        PairFit fit = result.pair(pair);
        squares += Math.pow(fit.measured() - fit.fitted(), 2);
        data += fit.measured() * fit.measured();
        count++;
      }
    }
    double stress = result.fit().stress();
    return stress < POOR_STRESS
        && 4L * count < problem.pairCount()
        && Math.sqrt(squares / data) < STRAINED * stress;
  }
}

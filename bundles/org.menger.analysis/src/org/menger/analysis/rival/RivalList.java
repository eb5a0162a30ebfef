package org.menger.analysis.rival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.menger.analysis.uncertainty.Sensitivity;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.model.Estimate;
import org.menger.refine.noise.Residuals;
import org.menger.refine.range.Clearance;
import org.menger.refine.search.Budget;
import org.menger.refine.search.Hold;
import org.menger.refine.search.Region;
import org.menger.refine.search.Search;

/**
 * Takes the trials that nearly win one round of the search, and keeps those that move points beyond
 * their error bars.
 */
final class RivalList implements Search.Rivals {
  /** A layout is a rival unless it is at least this many times less likely than the answer. */
  static final double ODDS = 1000;

  /** Within so many error bars a place is one that they lead one to expect anyway. */
  private static final double BARS = 2;

  /**
   * Two minima differ at a point that is so many error bars apart, which chance does not explain.
   */
  private static final double DIFFERENT_BARS = 3.5;

  /**
   * A place that costs this share of what its distance in error bars predicts is on the slope of
   * the answer's own minimum, where a descent along a narrow valley may stall. The bars cover it.
   */
  private static final double ON_THE_SLOPE = 0.6;

  /** Points that move by less than this share of a range keep the neighbours that they had. */
  private static final double FAR_SHARE_OF_RANGE = 0.2;

  /**
   * Above this {@link Budget#thoroughness} a whole layout gets its true bars. It covers all that
   * are shaken, since a shake may only bend them.
   */
  private static final double AFFORDABLE = 0.005;

  private final List<RivalMove> moves = new ArrayList<>();
  private final Optional<Clearance> clearance;
  private final NoiseEvidence noise;
  private final BitSet loose;
  private final double yielding;
  private final Winners winners;
  private final Run run;
  private Region barsOf;
  private double[] bars;

  /** What becomes of a trial that is better than the present layout. */
  enum Winners {
    /** It is taken, and a later round judges what it replaced. */
    TAKEN,
    /** It is taken, and what it replaces is a rival. */
    SWAPPED,
    /** It is only a rival. */
    LISTED
  }

  /**
   * Prepares a round.
   *
   * @param yielding the factor by which a point's error grows when its neighbours give way too
   */
  RivalList(
      Optional<Clearance> clearance,
      NoiseEvidence noise,
      BitSet loose,
      double yielding,
      Winners winners,
      Run run) {
    this.clearance = clearance;
    this.noise = noise;
    this.loose = loose;
    this.yielding = yielding;
    this.winners = winners;
    this.run = run;
  }

  List<RivalMove> moves() {
    return moves;
  }

  NoiseEvidence noise() {
    return noise;
  }

  @Override
  public double limit() {
    return noise.costOfOdds(ODDS);
  }

  @Override
  public BitSet loose() {
    return loose;
  }

  /** A layout is the less likely, the more unmeasured pairs it brings within the range. */
  @Override
  public double objection(Region region, double[] trial) {
    return clearance
        .map(
            belief -> {
              int[] moved = region.shifted(trial, point -> belief.range() * FAR_SHARE_OF_RANGE);
              Estimate present = region.estimate();
              double most = belief.strength() * noise.size() * noise.size();
              return Math.max(
                  -most,
                  Math.min(
                      most,
                      belief.cost(region.part(), moved, trial, present.loss())
                          - belief.cost(region.part(), moved, present.points(), present.loss())));
            })
        .orElse(0.0);
  }

  @Override
  public boolean see(Region region, double[] trial, double extraCost, boolean better) {
    boolean taken = better && winners != Winners.LISTED;
    if (taken ? winners == Winners.SWAPPED && -extraCost < limit() : extraCost < limit()) {
      move(region, trial, noise.likelihoodRatio(taken ? -extraCost : extraCost))
          .filter(move -> extraCost < ON_THE_SLOPE * Math.pow(move.bars() * noise.size(), 2))
          .map(move -> taken ? move.reversed() : move)
          .ifPresent(moves::add);
    }
    barsOf = taken ? null : barsOf;
    return taken;
  }

  /** Takes a rival that there was no time to descend. */
  void add(RivalMove move) {
    moves.add(move);
  }

  /**
   * Returns the points that another minimum of a whole has elsewhere, as far as their error bars
   * can tell.
   */
  int[] disputedBy(Region whole, double[] other) {
    return beyond(whole, whole.overlaid(other), DIFFERENT_BARS);
  }

  private Optional<RivalMove> move(Region region, double[] trial, double likelihoodRatio) {
    int dimension = region.part().dimension();
    double[] present = region.estimate().points();
    int[] far = beyond(region, trial, DIFFERENT_BARS);
    int[] moved = far.length > 0 ? far : beyond(region, trial, BARS);
    double[] shifts = Points.select(trial, dimension, moved);
    Vectors.add(shifts, -1, Points.select(present, dimension, moved));
    return Arrays.stream(moved)
        .mapToDouble(
            point ->
                Points.distance(trial, point, present, point, dimension)
                    / Math.max(noise.size(), bars[point]))
        .boxed()
        .max(Double::compare)
        .map(
            farthest ->
                new RivalMove(
                    Arrays.stream(moved).map(at -> region.members()[at]).toArray(),
                    shifts,
                    likelihoodRatio,
                    farthest));
  }

  private int[] beyond(Region region, double[] trial, double count) {
    if (region != barsOf) {
      bars = bars(region);
      barsOf = region;
    }
    return region.shifted(trial, point -> Math.max(Region.LEAST_SHIFT, count * bars[point]));
  }

  /**
   * Within a rim, a point's own error stands in for its bar, raised for what its neighbours yield.
   * So it does where exact bars would take long.
   */
  private double[] bars(Region region) {
    Estimate estimate = region.estimate();
    Part part = Residuals.of(estimate).trusted();
    if (region.isWhole() && (Budget.thoroughness(part) > AFFORDABLE || part.isThin())
        || estimate.model().parameters().anyFree()
            && estimate.points().length <= Sensitivity.DENSE) {
      return new Sensitivity(estimate, noise.size(), run).sigmas(region.loose());
    }
    Hold hold = new Hold(part, estimate.points(), estimate.loss());
    double[] found = new double[part.pointCount()];
    boolean[] rim = part.anchors().mask(found.length);
    Arrays.setAll(
        found, point -> rim[point] ? 0 : yielding * noise.size() * hold.of(point).error());
    return found;
  }
}

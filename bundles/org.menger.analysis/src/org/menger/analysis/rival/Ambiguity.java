package org.menger.analysis.rival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.analysis.rigidity.Uniqueness;
import org.menger.analysis.uncertainty.Sensitivity;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Parameters;
import org.menger.refine.model.Role;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.search.Hold;
import org.menger.refine.search.Region;

/**
 * All that the data leaves open about a part's layout.
 *
 * @param rigidity the points that have too few pairs, whatever the noise
 * @param rivals other places that fit about as well, the likeliest first
 * @param slack the points that have no hold in some direction
 * @param disputed the points on which the starts disagree
 * @param unchecked how many more points could not be examined
 * @param swinging how many coordinates take up no row, so that more rows are redundant than a count
 *     shows
 */
public record Ambiguity(
    Uniqueness.Rigidity rigidity,
    List<RivalMove> rivals,
    List<Unheld> slack,
    BitSet disputed,
    int unchecked,
    long swinging) {
  /**
   * A point lacks a hold if it is this many times less certain in one direction than in any other,
   * and than a typical distance is.
   */
  private static final double ELONGATION = 5;

  /**
   * A rival within so many error bars is a shoulder of the answer's own peak, and widens the bar.
   */
  private static final double FAR_BARS = 5;

  /**
   * Far rivals raise the alarm once they are together this likely beside the answer: one in eight.
   */
  private static final double ALARMING = 1.0 / 7;

  /** Once there is an alarm, rivals from so many bars on are named. */
  private static final double LISTED_BARS = 3;

  /**
   * A point whose error bar is this share of a typical distance is as good as free, and beyond the
   * first order.
   */
  private static final double FREE = 0.5;

  /** At less noise than this, rounding would hide a free motion from the bars. */
  private static final double LEAST_NOISE = 1e-3;

  /**
   * A point without a hold.
   *
   * @param point its index
   * @param slack the direction, and how far
   */
  public record Unheld(int point, Hold.Slack slack) {}

  /** Returns that of a part that was not examined. */
  public static Ambiguity unchecked(Part part) {
    return new Ambiguity(
        new Uniqueness.Rigidity(new BitSet(), 0, false),
        List.of(),
        List.of(),
        new BitSet(),
        part.pointCount(),
        0);
  }

  /** Examines only the pattern of the rows that count in a fit. */
  public static Ambiguity ofPattern(Estimate estimate, Run run) {
    Part part = Residuals.of(estimate).trusted();
    Uniqueness.Rigidity rigidity = Uniqueness.of(part, estimate.points(), run);
    loosenOwners(part, estimate.model().parameters(), rigidity.loose());
    return new Ambiguity(
        rigidity,
        List.of(),
        List.of(),
        new BitSet(),
        rigidity.undecided(),
        swinging(part, estimate.points(), rigidity, run));
  }

  /**
   * Neither the pattern nor a point's hold shows what clocks leave free, as they do for a device in
   * line with its stations. Its error bar does.
   */
  private static void loosenByClocks(Estimate estimate, double noise, BitSet loose, Run run) {
    if (estimate.model().parameters().of(Role.CLOCK).length > 0) {
      double[] sigmas = new Sensitivity(estimate, Math.max(noise, LEAST_NOISE), run).sigmas(loose);
      Arrays.stream(Vectors.indicesAbove(sigmas, FREE)).forEach(loose::set);
    }
  }

  /** A point's own parameter takes one of its rows, so it needs one more than a point without. */
  private static void loosenOwners(Part part, Parameters parameters, BitSet loose) {
    int[] owned = parameters.owned(part.pointCount());
    boolean[] held = part.heldCoordinates(part.dimension());
    for (int point = 0; point < owned.length && parameters.anyFree(); point++) {
      long axes =
          IntStream.range(point * part.dimension(), (point + 1) * part.dimension())
              .filter(at -> !held[at])
              .count();
      if (owned[point] > 0
          && axes > 0
          && part.network().graph().degree(point) <= axes + owned[point]) {
        loose.set(point);
      }
    }
  }

  /**
   * Examines a layout, and improves it in place if a better one turns up.
   *
   * @param minima what other starts have reached, the best first
   */
  public static Ambiguity of(Incumbent incumbent, List<Layout> minima, Run run) {
    Ambiguity first = ofPattern(incumbent.estimate(), run);
    RivalSearch search = new RivalSearch(incumbent, first.rigidity.loose(), first.swinging, run);
    List<RivalMove> rivals = search.search(minima);
    // Under heavy tails another layout trusts other rows.
    Ambiguity pattern =
        search.hasImproved() && incumbent.loss().heavyTails()
            ? ofPattern(incumbent.estimate(), run)
            : first;
    BitSet loose = pattern.rigidity.loose();
    Part part = Residuals.of(incumbent.estimate()).trusted();

    double noise = incumbent.evidence(pattern.swinging).size();
    loosenByClocks(incumbent.estimate(), noise, loose, run);
    boolean[] fixed = part.anchors().mask(part.pointCount());
    Hold hold = new Hold(part, incumbent.points(), incumbent.loss());
    List<Unheld> slack = new ArrayList<>();
    for (int point = 0; point < fixed.length; point++) {
      Optional<Hold.Slack> found =
          fixed[point] || loose.get(point) ? Optional.empty() : hold.of(point).slack(noise);
      if (found
          .filter(
              free ->
                  free.reach()
                      > Math.max(Region.LEAST_SHIFT, ELONGATION * Math.max(noise, free.across())))
          .isPresent()) {
        slack.add(new Unheld(point, found.get()));
      }
    }
    return new Ambiguity(
            pattern.rigidity,
            rivals,
            slack,
            search.disputed(minima),
            pattern.unchecked,
            pattern.swinging)
        .plus(new Twins(part, incumbent.points()).of(loose));
  }

  private static long swinging(Part part, double[] points, Uniqueness.Rigidity rigidity, Run run) {
    if (rigidity.loose().isEmpty()
        || points.length > Sensitivity.DENSE
        || part.network().hasBounds()) {
      return 0;
    }
    Part unweighted = part.with(part.network().unweighted());
    double rank =
        Vectors.sum(
            new Sensitivity(
                    Estimate.of(unweighted, points, Loss.SQUARES), Residuals.NEGLIGIBLE, run)
                .allLeverages());
    return Math.max(0, part.freedom() - part.parameterCount() - Math.round(rank));
  }

  /** Returns this with further rivals. */
  public Ambiguity plus(List<RivalMove> more) {
    return withRivals(
        Stream.concat(rivals.stream(), more.stream())
            .sorted(Comparator.comparingDouble(RivalMove::likelihoodRatio).reversed())
            .toList());
  }

  /** Returns this with further points on which the starts disagree. */
  public Ambiguity disputing(int[] points) {
    BitSet all = (BitSet) disputed.clone();
    Arrays.stream(points).forEach(all::set);
    return new Ambiguity(rigidity, rivals, slack, all, unchecked, swinging);
  }

  /** Returns this with other rivals. */
  public Ambiguity withRivals(List<RivalMove> others) {
    return new Ambiguity(rigidity, others, slack, disputed, unchecked, swinging);
  }

  /**
   * Returns the test of whether a rival makes its points ambiguous. A few long shots are no reason
   * for a warning; but once there is one, its list should be complete.
   */
  public Predicate<RivalMove> alarming() {
    Predicate<RivalMove> far = rival -> rival.bars() > FAR_BARS;
    boolean raised =
        !rigidity.loose().isEmpty()
            || !slack.isEmpty()
            || !disputed.isEmpty()
            || rivals.stream().filter(far).mapToDouble(RivalMove::likelihoodRatio).sum() > ALARMING;
    return rival -> rival.bars() > (raised ? LISTED_BARS : Double.MAX_VALUE);
  }

  /** Adds to each point's covariance what its rivals are worth, unless they make it ambiguous. */
  public void widen(double[] covariances, int dimension) {
    int size = dimension * dimension;
    for (RivalMove rival : rivals.stream().filter(alarming().negate()).toList()) {
      double chance = rival.likelihoodRatio() / (1 + rival.likelihoodRatio());
      for (int at = 0; at < rival.points().length * size; at++) {
        covariances[rival.points()[at / size] * size + at % size] +=
            chance
                * rival.shifts()[at / dimension]
                * rival.shifts()[at / size * dimension + at % dimension];
      }
    }
  }

  /** Returns every point that is not fixed. */
  public BitSet points() {
    BitSet all = (BitSet) rigidity.loose().clone();
    all.or(disputed);
    slack.forEach(unheld -> all.set(unheld.point));
    rivals.stream()
        .filter(alarming())
        .forEach(rival -> Arrays.stream(rival.points()).forEach(all::set));
    return all;
  }
}

package org.menger.analysis.rival;

import java.util.OptionalDouble;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.noise.Residuals;

/**
 * What is known of the size of the noise, and so of what a higher cost means.
 *
 * @param squares the sum of the squared residuals
 * @param degrees by how many the measurements outnumber the unknowns
 * @param stated the size that the user's sigmas give it
 */
public record NoiseEvidence(double squares, long degrees, OptionalDouble stated) {
  /**
   * From this redundancy on, the residuals know the noise to a fifth, which few stated sigmas do.
   */
  private static final int ENOUGH_DEGREES = 10;

  /** The level of the surveyors' global test. */
  private static final double REFUTING_CHANCE = 0.05;

  /**
   * However few the residuals, the noise is taken to be at most this share of a typical distance,
   * or a few times what they show. Otherwise one redundant range could rule out no place at all.
   */
  private static final double LARGEST_LIKELY = 0.1;

  private static final double LARGEST_FACTOR = 3;

  /** Returns this together with the residuals of another part. */
  public NoiseEvidence plus(double moreSquares, long moreDegrees) {
    return new NoiseEvidence(squares + moreSquares, degrees + Math.max(0, moreDegrees), stated);
  }

  /** Returns the size that the residuals show. */
  public double estimate() {
    return Math.max(Residuals.NEGLIGIBLE, Math.sqrt(squares / Math.max(1, degrees)));
  }

  /** Returns whether the residuals are too large for the stated sigmas, by the χ² test. */
  public boolean refutesStated() {
    return stated.isPresent()
        && degrees > 0
        && Statistics.chiSquaredScore(squares / Math.pow(stated.getAsDouble(), 2), degrees)
            > Statistics.normalQuantile(1 - REFUTING_CHANCE);
  }

  /** Returns whether the stated sigmas are a better guide than the residuals. */
  public boolean favoursStated() {
    return stated.isPresent() && degrees < ENOUGH_DEGREES && !refutesStated();
  }

  /** Returns the size to reckon with. */
  public double size() {
    return favoursStated() ? stated.orElseThrow() : estimate();
  }

  /**
   * Returns the extra cost at which a layout is so many times less likely than the best. With an
   * estimated noise the likelihood falls only as the squares to the power -degrees / 2.
   */
  double costOfOdds(double odds) {
    double score = 2 * Math.log(odds);
    return favoursStated() || degrees == 0
        ? score * size() * size()
        : Math.min(squares * Math.expm1(score / degrees), score * largestVariance());
  }

  /** Returns the likelihood of a layout with an extra cost, over that of the answer. */
  public double likelihoodRatio(double extraCost) {
    double score =
        favoursStated() || degrees == 0
            ? extraCost / (size() * size())
            : Math.max(
                degrees * Math.log1p(Math.max(-1, extraCost / squares)),
                extraCost / largestVariance());
    return Math.exp(-score / 2);
  }

  private double largestVariance() {
    return Math.pow(Math.max(LARGEST_LIKELY, LARGEST_FACTOR * estimate()), 2);
  }
}

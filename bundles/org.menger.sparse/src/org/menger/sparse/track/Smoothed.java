package org.menger.sparse.track;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.refine.finish.Answer;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Ranges;

/**
 * Smoothed tracks, and what was learned with them, in working units.
 *
 * @param answer the layout, with the rows weighted so that their errors are alike
 * @param knots the knots
 * @param motion how the devices move
 * @param errors how the readings err
 * @param spread how far all that can be trusted
 * @param rivals the other places that fit about as well, the likeliest first
 */
public record Smoothed(
    Answer answer, Knots knots, Movement motion, Errors errors, Spread spread, List<Rival> rivals) {
  /**
   * How the devices move.
   *
   * @param velocities each point's, which is 0 along an axis that is known
   * @param acceleration the intensity of the noise in the acceleration along a level axis, as a
   *     mean over all tracks
   * @param vertical the same along the vertical
   * @param breaks the point before each gap that is not bridged, and the point after it
   */
  public record Movement(
      double[] velocities, double acceleration, double vertical, List<int[]> breaks) {}

  /**
   * How the readings err.
   *
   * @param law the distribution of one error
   * @param correlation the usual factor on a place's variance for errors that go together in time
   * @param lasting the same factor for what is fitted to the whole log
   */
  public record Errors(ErrorLaw law, double correlation, double lasting) {}

  /**
   * What the readings leave open.
   *
   * @param leverages for each row that is no outlier, the share of its error that the fit absorbs
   * @param atKnots the covariance of each knot
   * @param covariances that of each point, or nothing unless they were asked for
   * @param parameterVariances that of each parameter which points share
   * @param degrees how many rows the fit has used up
   */
  public record Spread(
      double[] leverages,
      double[] atKnots,
      double[] covariances,
      double[] parameterVariances,
      double degrees) {}

  /**
   * Points that fit about as well somewhere else, where they go together.
   *
   * @param points their indices
   * @param shifts from the answer to the other place, point after point
   * @param likelihoodRatio the likelihood of the other place over that of the answer
   * @param bars the largest shift of a point, in its error bars
   */
  public record Rival(int[] points, double[] shifts, double likelihoodRatio, double bars) {}

  /** Returns this with the velocities and the points' covariances turned. */
  public Smoothed turned(DMatrixRMaj rotation) {
    return new Smoothed(
        answer,
        knots,
        new Movement(
            RigidMotion.turn(rotation).apply(motion.velocities),
            motion.acceleration,
            motion.vertical,
            motion.breaks),
        errors,
        new Spread(
            spread.leverages,
            spread.atKnots,
            RigidMotion.turnCovariances(spread.covariances, rotation.numRows, point -> rotation),
            spread.parameterVariances,
            spread.degrees),
        rivals);
  }

  /** Returns the fit as one of a point for each knot, with each row reduced to those. */
  public Estimate atKnots() {
    Estimate estimate = answer.estimate();
    return Windows.reduced(estimate, knots, ((Ranges) estimate.model().kinds().get(0)).response());
  }
}

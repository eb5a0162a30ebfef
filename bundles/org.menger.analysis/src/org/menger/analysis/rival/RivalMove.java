package org.menger.analysis.rival;

import org.ejml.data.DMatrixRMaj;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.linear.Vectors;

/**
 * Points that fit about as well somewhere else, where they go together.
 *
 * @param points their indices
 * @param shifts from the answer to the other place, point after point
 * @param likelihoodRatio the likelihood of the other place over that of the answer
 * @param bars the largest shift of a point, in units of its error bar or of the noise, whichever is
 *     more
 */
public record RivalMove(int[] points, double[] shifts, double likelihoodRatio, double bars) {
  /** Returns the way back, for an answer that has taken this move. */
  RivalMove reversed() {
    return new RivalMove(points, Vectors.scaled(shifts, -1), likelihoodRatio, bars);
  }

  /** Returns the same move after the points' surroundings have been turned. */
  public RivalMove turned(DMatrixRMaj rotation) {
    return new RivalMove(points, RigidMotion.turn(rotation).apply(shifts), likelihoodRatio, bars);
  }
}

package org.menger.api.internal.result;

import org.ejml.data.DMatrixRMaj;
import org.menger.core.internal.geometry.RigidMotion;

/**
 * Points that fit about as well somewhere else, by the problem's indices and in its units.
 *
 * @param points their indices
 * @param shifts from the answer to the other place, point after point
 * @param odds see {@link org.menger.api.Rival#odds}
 */
public record RivalShift(int[] points, double[] shifts, double odds) {
  RivalShift turned(DMatrixRMaj rotation) {
    return new RivalShift(
        points, new RigidMotion(rotation, new double[rotation.numRows]).apply(shifts), odds);
  }
}

package org.menger.api.internal.result;

import java.util.Objects;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.menger.api.ErrorBars;
import org.menger.core.internal.geometry.RigidMotion;

/**
 * Each point's covariance matrix.
 *
 * @param dimension the matrices' size
 * @param blocks the matrices, one after another
 */
public record Covariances(int dimension, double[] blocks) implements ErrorBars {
  @Override
  public double sigma(int point) {
    double trace = 0;
    for (int axis = 0; axis < dimension; axis++) {
      trace += covariance(point, axis, axis);
    }
    return Math.sqrt(Math.max(0, trace));
  }

  @Override
  public double covariance(int point, int axis, int otherAxis) {
    return blocks[
        (point * dimension + Objects.checkIndex(axis, dimension)) * dimension
            + Objects.checkIndex(otherAxis, dimension)];
  }

  /** Returns the covariances after each point's surroundings have been turned. */
  Covariances turned(IntFunction<DMatrixRMaj> rotation) {
    return new Covariances(dimension, RigidMotion.turnCovariances(blocks, dimension, rotation));
  }
}

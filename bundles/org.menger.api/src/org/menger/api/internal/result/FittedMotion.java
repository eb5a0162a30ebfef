package org.menger.api.internal.result;

import java.util.Objects;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.menger.api.Motion;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.linear.Vectors;

/**
 * The motion of smoothed tracks, in the user's units. See {@link Motion} for its parts.
 *
 * @param dimension the number of each velocity's components
 * @param velocities those of one point after another
 */
public record FittedMotion(
    int dimension,
    double[] velocities,
    double acceleration,
    double verticalAcceleration,
    Errors errors)
    implements Motion {
  @Override
  public double velocity(int point, int axis) {
    return velocities[point * dimension + Objects.checkIndex(axis, dimension)];
  }

  @Override
  public double speed(int point) {
    return Vectors.norm(Points.select(velocities, dimension, point));
  }

  /** Returns this after each point's surroundings have been turned. */
  FittedMotion turned(IntFunction<DMatrixRMaj> rotation) {
    double[] turned = new double[velocities.length];
    for (int point = 0; point * dimension < turned.length; point++) {
      double[] own =
          RigidMotion.turn(rotation.apply(point))
              .apply(Points.select(velocities, dimension, point));
      System.arraycopy(own, 0, turned, point * dimension, dimension);
    }
    return new FittedMotion(dimension, turned, acceleration, verticalAcceleration, errors);
  }
}

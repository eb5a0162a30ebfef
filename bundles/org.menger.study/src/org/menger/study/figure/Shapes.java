package org.menger.study.figure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.text.TextFormat;

/** What pictures need to know of a set of points as a whole. */
public final class Shapes {
  private Shapes() {}

  /**
   * Returns three values for each point of a flat array: further axes are dropped, and missing ones
   * are 0.
   */
  public static double[] inSpace(double[] points, int dimension) {
    return Points.resize(points, dimension, 3);
  }

  /**
   * Returns the significant digits that show coordinates well. Those in a national grid need more
   * than their spread alone would.
   */
  public static int digits(Coordinates points) {
    double[] low = Points.least(points.toArray(), points.dimension());
    double[] high = Points.greatest(points.toArray(), points.dimension());
    return IntStream.range(0, Math.min(2, points.dimension()))
        .filter(axis -> high[axis] > low[axis])
        .map(axis -> TextFormat.digitsToTellApart(low[axis], high[axis]) + 1)
        .reduce(4, Math::max);
  }

  /** Returns the cross product of two vectors in space. */
  public static double[] cross(double[] one, double[] other) {
    return new double[] {
      one[1] * other[2] - one[2] * other[1],
      one[2] * other[0] - one[0] * other[2],
      one[0] * other[1] - one[1] * other[0]
    };
  }

  /** Returns the diagonal of the box around points in space. */
  public static double diagonal(double[] inSpace) {
    return Math.sqrt(
        Points.squaredDistance(Points.least(inSpace, 3), 0, Points.greatest(inSpace, 3), 0, 3));
  }

  /**
   * Returns points turned or mirrored to lie over others; as they are if the others lack any of
   * them.
   */
  public static Coordinates laidOver(Coordinates points, Coordinates others) {
    int[] indices = others.indicesOf(points.labels());
    if (others.dimension() != points.dimension()
        || Arrays.stream(indices).anyMatch(index -> index < 0)) {
      return points;
    }
    double[] values = points.toArray();
    double[] target = Points.select(others.toArray(), others.dimension(), indices);
    return points.withValues(
        RigidMotion.fit(values, target, points.dimension(), true).apply(values));
  }
}

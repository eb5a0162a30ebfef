package org.menger.core.internal.geometry;

import java.util.Arrays;

/**
 * A mirror.
 *
 * @param centre a point in it
 * @param normal its unit normal
 */
public record Plane(double[] centre, double[] normal) {
  /** Returns this plane extended along further axes. */
  public Plane in(int dimension) {
    return new Plane(Arrays.copyOf(centre, dimension), Arrays.copyOf(normal, dimension));
  }

  /** Returns how far one point of a layout lies along the normal. */
  public double height(double[] points, int point) {
    double height = 0;
    for (int axis = 0; axis < centre.length; axis++) {
      height += normal[axis] * (points[point * centre.length + axis] - centre[axis]);
    }
    return height;
  }

  /** Reflects one point of a layout, in place. */
  public void reflect(double[] points, int point) {
    int dimension = centre.length;
    double height = height(points, point);
    for (int axis = 0; axis < dimension; axis++) {
      points[point * dimension + axis] -= 2 * height * normal[axis];
    }
  }
}

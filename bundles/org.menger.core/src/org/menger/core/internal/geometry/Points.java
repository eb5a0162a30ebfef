package org.menger.core.internal.geometry;

import java.util.Arrays;
import org.menger.core.internal.linear.Vectors;

/** Operations on layouts: flat arrays that hold one point's coordinates after another's. */
public final class Points {
  private Points() {}

  /** Returns the squared distance between two points of a layout. */
  public static double squaredDistance(double[] points, int dimension, int first, int second) {
    return squaredDistance(points, first, points, second, dimension);
  }

  /** Returns the squared distance between a point of one layout and a point of another. */
  public static double squaredDistance(
      double[] left, int first, double[] right, int second, int dimension) {
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double difference = left[first * dimension + axis] - right[second * dimension + axis];
      sum += difference * difference;
    }
    return sum;
  }

  /** Returns the distance between two points of a layout. */
  public static double distance(double[] points, int dimension, int first, int second) {
    return Math.sqrt(squaredDistance(points, dimension, first, second));
  }

  /** Returns the distance between a point of one layout and a point of another. */
  public static double distance(
      double[] left, int first, double[] right, int second, int dimension) {
    return Math.sqrt(squaredDistance(left, first, right, second, dimension));
  }

  /** Returns the root mean square distance between like points of two layouts, as they lie. */
  public static double rmsd(double[] left, double[] right, int dimension) {
    int count = left.length / dimension;
    double sum = 0;
    for (int point = 0; point < count; point++) {
      sum += squaredDistance(left, point, right, point, dimension);
    }
    return Math.sqrt(sum / count);
  }

  /** Returns the mean of the points, or the origin if there are none. */
  public static double[] centroid(double[] points, int dimension) {
    double[] centre = new double[dimension];
    for (int at = 0; at < points.length; at += dimension) {
      for (int axis = 0; axis < dimension; axis++) {
        centre[axis] += points[at + axis];
      }
    }
    return Vectors.scaled(centre, 1.0 / Math.max(1, points.length / dimension));
  }

  /** Adds a multiple of an offset to every point, in place. */
  public static void shift(double[] points, double factor, double[] offset) {
    for (int at = 0; at < points.length; at += offset.length) {
      for (int axis = 0; axis < offset.length; axis++) {
        points[at + axis] += factor * offset[axis];
      }
    }
  }

  /** Returns a copy of the chosen points. */
  public static double[] select(double[] points, int dimension, int... chosen) {
    double[] selected = new double[chosen.length * dimension];
    for (int index = 0; index < chosen.length; index++) {
      System.arraycopy(points, chosen[index] * dimension, selected, index * dimension, dimension);
    }
    return selected;
  }

  /** Writes points to the chosen places of a layout; the reverse of {@link #select}. */
  public static void place(double[] points, int dimension, int[] chosen, double[] layout) {
    for (int index = 0; index < chosen.length; index++) {
      System.arraycopy(points, index * dimension, layout, chosen[index] * dimension, dimension);
    }
  }

  /** Returns a copy in another dimension: last axes are dropped, or added with zeros. */
  public static double[] resize(double[] points, int dimension, int newDimension) {
    int count = points.length / dimension;
    double[] resized = new double[count * newDimension];
    for (int point = 0; point < count; point++) {
      System.arraycopy(
          points,
          point * dimension,
          resized,
          point * newDimension,
          Math.min(dimension, newDimension));
    }
    return resized;
  }

  /** Returns the least coordinate along each axis. */
  public static double[] least(double[] points, int dimension) {
    return extreme(points, dimension, -1);
  }

  /** Returns the greatest coordinate along each axis. */
  public static double[] greatest(double[] points, int dimension) {
    return extreme(points, dimension, 1);
  }

  private static double[] extreme(double[] points, int dimension, int sign) {
    double[] extreme = Arrays.copyOf(points, dimension);
    for (int at = 0; at < points.length; at += dimension) {
      for (int axis = 0; axis < dimension; axis++) {
        if (sign * points[at + axis] > sign * extreme[axis]) {
          extreme[axis] = points[at + axis];
        }
      }
    }
    return extreme;
  }
}

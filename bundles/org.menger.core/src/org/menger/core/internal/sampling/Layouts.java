package org.menger.core.internal.sampling;

import java.util.SplittableRandom;
import org.menger.core.Coordinates;
import org.menger.core.internal.collections.Labels;

/** Generated point sets. Their labels are 1 to n. */
public final class Layouts {
  private static final double CORNER = 0.45;

  private Layouts() {}

  /** Returns the helix of Example 6.1. */
  public static Coordinates helix(int count) {
    double[] points = new double[3 * count];
    for (int point = 0; point < count; point++) {
      double angle = 2 * Math.PI * point / (count - 1);
      points[3 * point] = 4 * Math.cos(3 * angle);
      points[3 * point + 1] = 4 * Math.sin(3 * angle);
      points[3 * point + 2] = 2 * angle;
    }
    return new Coordinates(Labels.numbered(count), 3, points);
  }

  /** Returns uniformly random points in a cube around the origin (with side 1, Example 6.4). */
  public static Coordinates cube(int count, int dimension, double side, long seed) {
    // Split, so that a sampling with the same seed draws other numbers.
    SplittableRandom random = new SplittableRandom(~seed).split();
    return new Coordinates(
        Labels.numbered(count),
        dimension,
        random.doubles((long) count * dimension, -side / 2, side / 2).toArray());
  }

  /** Returns Example 6.3: random points in the unit square, the first four near its corners. */
  public static Coordinates squareWithCorners(int count, long seed) {
    Coordinates square = cube(count, 2, 1, seed);
    double[] points = square.toArray();
    double[] corners = {CORNER, CORNER, CORNER, -CORNER, -CORNER, CORNER, -CORNER, -CORNER};
    System.arraycopy(corners, 0, points, 0, corners.length);
    return square.withValues(points);
  }

  /** Returns sensors at unit density in a square. */
  public static Coordinates field(int count, long seed) {
    return cube(count, 2, Math.sqrt(count), seed);
  }

  /** Returns the radius within which a sensor of a {@link #field} has so many neighbours. */
  public static double radiusFor(double neighbours) {
    return Math.sqrt(neighbours / Math.PI);
  }
}

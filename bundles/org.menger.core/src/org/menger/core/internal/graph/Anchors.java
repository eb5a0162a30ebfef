package org.menger.core.internal.graph;

import org.menger.core.internal.geometry.Points;

/**
 * The points of a network that must not move.
 *
 * @param points their indices
 * @param positions their coordinates, point after point
 */
public record Anchors(int[] points, double[] positions) {
  /** No point is fixed. */
  public static final Anchors NONE = new Anchors(new int[0], new double[0]);

  /** Fixes the given points where a layout has them. */
  public static Anchors at(int[] points, double[] layout, int dimension) {
    return new Anchors(points, Points.select(layout, dimension, points));
  }

  /** Returns the number of anchors. */
  public int count() {
    return points.length;
  }

  /** Returns for each point of a network whether it is an anchor. */
  public boolean[] mask(int pointCount) {
    boolean[] fixed = new boolean[pointCount];
    for (int point : points) {
      fixed[point] = true;
    }
    return fixed;
  }

  /** Puts the anchors of a layout exactly in their places. */
  public void pin(double[] layout, int dimension) {
    Points.place(positions, dimension, points, layout);
  }

  /** Returns the number of coordinates that the distances have to determine. */
  public long freedom(int pointCount, int dimension) {
    int free = Math.max(0, dimension - Math.max(0, count() - 1));
    long rotations = free * (free - 1L) / 2;
    int unused = Math.max(0, dimension - pointCount + 1);
    long motions = (count() == 0 ? dimension : 0) + rotations - unused * (unused - 1L) / 2;
    return Math.max(0, (long) (pointCount - count()) * dimension - motions);
  }
}

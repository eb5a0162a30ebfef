package org.menger.core.internal.geometry;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.menger.core.internal.collections.Buckets;

/**
 * Finds all pairs within a radius, in time linear in the points and the pairs found.
 *
 * <p>Points are hashed by the cell, one radius wide, of their first three coordinates; the table's
 * size follows the number of points, so empty space costs nothing.
 */
public final class NeighbourSearch {
  private static final int GRID_AXES = 3;
  private static final long[] HASH_FACTORS = {
    0x9E3779B97F4A7C15L, 0xC2B2AE3D27D4EB4FL, 0x165667B19E3779F9L
  };

  private final double[] points;
  private final int dimension;
  private final double radius;
  private final double[] corner;
  private final int bits;
  private final Buckets cells;

  /** The last point, plus one, that looked into each bucket; two cells may share one. */
  private final int[] visitedBy;

  /** What to add to a cell's hash to get each of its neighbours' and its own. */
  private final long[] offsets;

  /** Takes the pairs that a search finds. */
  @FunctionalInterface
  public interface Visitor {
    /** Takes one pair, with first &lt; second. */
    void visit(int first, int second, double distance);
  }

  /** Indexes a layout, which is kept. */
  public NeighbourSearch(double[] points, int dimension, double radius) {
    this.points = points;
    this.dimension = dimension;
    this.radius = radius;
    corner = Points.least(points, dimension);
    int count = points.length / dimension;
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, count));
    cells = Buckets.of(count, 1 << bits, point -> bucket(hash(point)));
    visitedBy = new int[cells.count()];
    long[] around = {0};
    for (int axis = 0; axis < Math.min(GRID_AXES, dimension); axis++) {
      long factor = HASH_FACTORS[axis];
      around =
          Arrays.stream(around)
              .flatMap(offset -> LongStream.of(offset - factor, offset, offset + factor))
              .toArray();
    }
    offsets = around;
  }

  /** Visits each pair within the radius once, in the order of its first point. */
  public void forEachPair(Visitor visitor) {
    for (int point = 0; point < cells.items().length; point++) {
      forEachPairFrom(point, visitor);
    }
  }

  /** Visits a point's pairs with later points. Each point may be asked for once. */
  public void forEachPairFrom(int point, Visitor visitor) {
    long home = hash(point);
    for (long offset : offsets) {
      int bucket = bucket(home + offset);
      if (visitedBy[bucket] != point + 1) {
        visitedBy[bucket] = point + 1;
        visitBucket(point, bucket, visitor);
      }
    }
  }

  private void visitBucket(int point, int bucket, Visitor visitor) {
    for (int at = cells.start()[bucket + 1] - 1;
        at >= cells.start()[bucket] && cells.items()[at] > point;
        at--) {
      double squared = Points.squaredDistance(points, dimension, point, cells.items()[at]);
      if (squared <= radius * radius) {
        visitor.visit(point, cells.items()[at], Math.sqrt(squared));
      }
    }
  }

  private long hash(int point) {
    long hash = 0;
    for (int axis = 0; axis < Math.min(GRID_AXES, dimension); axis++) {
      hash +=
          HASH_FACTORS[axis] * (long) ((points[point * dimension + axis] - corner[axis]) / radius);
    }
    return hash;
  }

  private int bucket(long hash) {
    return (int) (hash >>> (Long.SIZE - bits));
  }
}

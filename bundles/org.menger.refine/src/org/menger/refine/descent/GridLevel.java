package org.menger.refine.descent;

import java.util.Arrays;
import org.menger.core.internal.collections.LongIndex;

/**
 * One level of {@link Preconditioner}: a grid of hat functions, and the transfers between its nodes
 * and the finer items below it, which are points or another grid's nodes. Only nodes near an item
 * exist, so thin and hollow shapes cost no more than solid ones.
 */
final class GridLevel {
  /** Three axes share one long as a node's key. */
  private static final int BITS_PER_AXIS = 21;

  private final int axes;
  private final int corners;

  /** For each item, the nodes at the corners of its cell, and its share in each. */
  private final int[] nodes;

  private final float[] shares;
  private final double[] nodePositions;

  /** Lays a grid of the given spacing over items whose coordinates are not negative. */
  GridLevel(double[] positions, int axes, double spacing) {
    this.axes = axes;
    corners = 1 << axes;
    int count = positions.length / axes;
    nodes = new int[count * corners];
    shares = new float[count * corners];
    LongIndex numbers = new LongIndex();
    for (int item = 0; item < count; item++) {
      for (int corner = 0; corner < corners; corner++) {
        long key = 0;
        double share = 1;
        for (int axis = 0; axis < axes; axis++) {
          double place =
              Math.min(positions[item * axes + axis] / spacing, (1 << BITS_PER_AXIS) - 2);
          long cell = (long) place;
          boolean far = (corner >> axis & 1) == 1;
          share *= far ? place - cell : 1 - (place - cell);
          key |= (far && place > cell ? cell + 1 : cell) << BITS_PER_AXIS * axis;
        }
        nodes[item * corners + corner] = numbers.numberOf(key);
        shares[item * corners + corner] = (float) share;
      }
    }
    nodePositions = new double[numbers.size() * axes];
    Arrays.setAll(
        nodePositions,
        at ->
            spacing
                * (numbers.key(at / axes) >> BITS_PER_AXIS * (at % axes)
                    & (1 << BITS_PER_AXIS) - 1));
  }

  int nodeCount() {
    return nodePositions.length / axes;
  }

  double[] nodePositions() {
    return nodePositions;
  }

  /** Overwrites the nodes' values with the items' values, shared out. Each has a given width. */
  void restrict(double[] fine, double[] coarse, int width) {
    Arrays.fill(coarse, 0);
    int axis = 0;
    if (width >= 3) {
      for (int item = 0; item < nodes.length >> axes; item++) {
        double x = fine[item * width];
        double y = fine[item * width + 1];
        double z = fine[item * width + 2];
        for (int at = item * corners; at < (item + 1) * corners; at++) {
          int node = nodes[at] * width;
          double share = shares[at];
          coarse[node] += share * x;
          coarse[node + 1] += share * y;
          coarse[node + 2] += share * z;
        }
      }
      axis = 3;
    }
    for (; axis < width; axis++) {
      for (int at = 0; at < nodes.length; at++) {
        coarse[nodes[at] * width + axis] += shares[at] * fine[(at >> axes) * width + axis];
      }
    }
  }

  /** Adds to the items' values those interpolated from the nodes. */
  void interpolate(double[] coarse, double[] fine, int width) {
    int axis = 0;
    if (width >= 3) {
      for (int item = 0; item < nodes.length >> axes; item++) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int at = item * corners; at < (item + 1) * corners; at++) {
          int node = nodes[at] * width;
          double share = shares[at];
          x += share * coarse[node];
          y += share * coarse[node + 1];
          z += share * coarse[node + 2];
        }
        fine[item * width] += x;
        fine[item * width + 1] += y;
        fine[item * width + 2] += z;
      }
      axis = 3;
    }
    for (; axis < width; axis++) {
      for (int at = 0; at < nodes.length; at += 2) {
        fine[(at >> axes) * width + axis] +=
            shares[at] * coarse[nodes[at] * width + axis]
                + shares[at + 1] * coarse[nodes[at + 1] * width + axis];
      }
    }
  }
}

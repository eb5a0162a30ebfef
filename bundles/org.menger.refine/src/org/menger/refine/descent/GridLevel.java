package org.menger.refine.descent;

import java.util.Arrays;
import org.menger.core.internal.collections.LongIndex;
import org.menger.core.internal.runtime.Workers;

/**
 * One level of {@link Preconditioner}: a grid of hat functions, and the transfers between its nodes
 * and the finer items below it, which are points or another grid's nodes. Only nodes near an item
 * exist, so thin and hollow shapes cost no more than solid ones.
 */
final class GridLevel {
  /** Three axes share one long as the key of a cell or a node. */
  private static final int BITS_PER_AXIS = 21;

  /**
   * A finer grid's nodes lie on the faces of cells, and have only rounding's share in the far
   * corners.
   */
  private static final float NO_SHARE = 1e-6f;

  private final int axes;
  private final int corners;
  private final LongIndex nodes = new LongIndex();
  private final LongIndex cells = new LongIndex();

  /** The node at each corner of each cell, or -1 until an item has a share in it. */
  private int[] cellNodes = new int[0];

  private final Transfer interpolation;
  private final Transfer restriction;
  private final double[] nodePositions;

  /** Lays a grid of the given spacing over items whose coordinates are not negative. */
  GridLevel(double[] positions, int axes, double spacing) {
    this.axes = axes;
    corners = 1 << axes;
    int count = positions.length / axes;
    int[] start = new int[count + 1];
    int[] columns = new int[count * corners];
    float[] shares = new float[count * corners];
    for (int item = 0; item < count; item++) {
      start[item + 1] = place(positions, item, 1 / spacing, start[item], columns, shares);
    }
    interpolation =
        start[count] == columns.length
            ? new Transfer(start, columns, shares)
            : new Transfer(
                start, Arrays.copyOf(columns, start[count]), Arrays.copyOf(shares, start[count]));
    restriction = interpolation.transposed(nodes.size());
    nodePositions = new double[nodes.size() * axes];
    for (int at = 0; at < nodePositions.length; at++) {
      nodePositions[at] =
          spacing
              * (nodes.key(at / axes) >> BITS_PER_AXIS * (at % axes) & (1 << BITS_PER_AXIS) - 1);
    }
  }

  /**
   * Writes an item's nodes and its shares in them from an entry on, and returns the next free
   * entry.
   */
  private int place(
      double[] positions, int item, double density, int entry, int[] columns, float[] shares) {
    long key = 0;
    shares[entry] = 1;
    for (int axis = 0; axis < axes; axis++) {
      double place = Math.min(positions[item * axes + axis] * density, (1 << BITS_PER_AXIS) - 2);
      int cell = (int) place;
      key |= (long) cell << BITS_PER_AXIS * axis;
      for (int at = entry; at < entry + (1 << axis); at++) {
        shares[at + (1 << axis)] = shares[at] * (float) (place - cell);
        shares[at] -= shares[at + (1 << axis)];
      }
    }
    int first = cells.numberOf(key) * corners;
    if (first == cellNodes.length) {
      cellNodes = Arrays.copyOf(cellNodes, 2 * first + corners);
      Arrays.fill(cellNodes, first, cellNodes.length, -1);
    }
    int next = entry;
    for (int corner = 0; corner < corners; corner++) {
      if (shares[entry + corner] > NO_SHARE) {
        if (cellNodes[first + corner] < 0) {
          cellNodes[first + corner] = nodes.numberOf(key + offset(corner));
        }
        columns[next] = cellNodes[first + corner];
        shares[next++] = shares[entry + corner];
      }
    }
    return next;
  }

  private static long offset(int corner) {
    return (corner & 1)
        + ((corner >> 1 & 1L) << BITS_PER_AXIS)
        + ((corner >> 2 & 1L) << 2 * BITS_PER_AXIS);
  }

  int nodeCount() {
    return nodePositions.length / axes;
  }

  double[] nodePositions() {
    return nodePositions;
  }

  /** Overwrites the nodes' values with the items' values, shared out. Each has a given width. */
  void restrict(double[] fine, double[] coarse, int width, Workers workers) {
    Arrays.fill(coarse, 0);
    restriction.addTo(fine, coarse, width, workers);
  }

  /** Adds to the items' values those interpolated from the nodes. */
  void interpolate(double[] coarse, double[] fine, int width, Workers workers) {
    interpolation.addTo(coarse, fine, width, workers);
  }
}

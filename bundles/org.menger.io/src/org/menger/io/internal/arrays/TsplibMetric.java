package org.menger.io.internal.arrays;

import java.util.Arrays;
import java.util.stream.Stream;
import org.menger.core.internal.linear.Vectors;

/** TSPLIB's rules for the whole-number distance between two nodes that have coordinates. */
enum TsplibMetric {
  EUC_2D,
  EUC_3D,
  MAN_2D,
  MAN_3D,
  MAX_2D,
  MAX_3D,
  CEIL_2D,
  ATT,
  GEO;

  /** The published optimal tours rest on these two rounded values. */
  private static final double EARTH_KILOMETRES = 6378.388;

  private static final double RADIANS_PER_DEGREE = 3.141592 / 180;

  int dimension() {
    return name().endsWith("3D") ? 3 : 2;
  }

  /** Returns a node's distances to those before it. */
  double[] toEarlier(double[][] nodes, int node) {
    return Stream.of(nodes)
        .limit(node)
        .mapToDouble(other -> distance(nodes[node], other))
        .toArray();
  }

  private double distance(double[] one, double[] other) {
    double[] gaps = new double[one.length];
    Arrays.setAll(gaps, axis -> Math.abs(one[axis] - other[axis]));
    return switch (this) {
      case EUC_2D, EUC_3D -> Math.floor(Vectors.norm(gaps) + 0.5);
      case MAN_2D, MAN_3D -> Math.floor(Vectors.sum(gaps) + 0.5);
      case MAX_2D, MAX_3D -> Math.floor(gaps[Vectors.indexOfLargest(gaps)] + 0.5);
      case CEIL_2D -> Math.ceil(Vectors.norm(gaps));
      case ATT -> Math.ceil(Math.sqrt(Vectors.dot(gaps, gaps) / 10));
      case GEO -> Math.floor(EARTH_KILOMETRES * angle(one, other) + 1);
    };
  }

  private static double angle(double[] one, double[] other) {
    double east = Math.cos(radians(one[1]) - radians(other[1]));
    double cosine =
        Math.sin(radians(one[0])) * Math.sin(radians(other[0]))
            + Math.cos(radians(one[0])) * Math.cos(radians(other[0])) * east;
    return Math.acos(Math.max(-1, Math.min(1, cosine)));
  }

  /** The two digits after the point are minutes of arc. */
  private static double radians(double written) {
    double degrees = (long) written;
    return RADIANS_PER_DEGREE * (degrees + (written - degrees) * 100 / 60);
  }
}

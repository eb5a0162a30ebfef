package org.menger.io.internal.arrays;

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

  double distance(double[] one, double[] other) {
    double squares = 0;
    double sum = 0;
    double largest = 0;
    for (int axis = 0; axis < one.length; axis++) {
      double gap = Math.abs(one[axis] - other[axis]);
      squares += gap * gap;
      sum += gap;
      largest = Math.max(largest, gap);
    }
    return switch (this) {
      case EUC_2D, EUC_3D -> Math.floor(Math.sqrt(squares) + 0.5);
      case MAN_2D, MAN_3D -> Math.floor(sum + 0.5);
      case MAX_2D, MAX_3D -> Math.floor(largest + 0.5);
      case CEIL_2D -> Math.ceil(Math.sqrt(squares));
      case ATT -> Math.ceil(Math.sqrt(squares / 10));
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

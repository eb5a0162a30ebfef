package org.menger.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;

/** The small rigid motions of a whole part that its anchors, if any, allow. They are no error. */
final class FreeMotions {
  private static final double NEGLIGIBLE = 1e-9;

  private final List<double[]> basis = new ArrayList<>();

  /**
   * 1 for each coordinate of the points that two layouts are superposed on, and 0 for the others.
   */
  private final double[] counted;

  /** Loose points take no part in the superposition, unless too few others are left for one. */
  FreeMotions(Part part, double[] points, BitSet loose) {
    boolean enough = part.pointCount() - loose.cardinality() > part.dimension();
    counted = new double[points.length];
    Arrays.setAll(counted, at -> enough && loose.get(at / part.dimension()) ? 0 : 1);
    int dimension = part.dimension();
    boolean anchored = part.anchors().count() > 0;
    PrincipalAxes axes =
        PrincipalAxes.of(anchored ? part.anchors().positions() : points, dimension);
    double[] aligned = axes.align(points);
    for (int one = 0; one < dimension; one++) {
      double[] along = axes.axes().vector(one);
      if (!anchored) {
        double[] shift = new double[points.length];
        Points.shift(shift, 1, along);
        add(shift);
      }
      for (int other = one + 1;
          other < dimension && (!anchored || axes.spread(one) < NEGLIGIBLE);
          other++) {
        double[] across = axes.axes().vector(other);
        double[] turn = new double[points.length];
        for (int at = 0; at < turn.length; at++) {
          int start = at - at % dimension;
          turn[at] =
              aligned[start + one] * across[at % dimension]
                  - aligned[start + other] * along[at % dimension];
        }
        add(turn);
      }
    }
  }

  /** Removes the free motions from a displacement, in place. */
  void removeFrom(double[] displacement) {
    for (double[] motion : basis) {
      Vectors.add(displacement, -weighted(displacement, motion), motion);
    }
  }

  private double weighted(double[] one, double[] other) {
    double sum = 0;
    for (int at = 0; at < counted.length; at++) {
      sum += counted[at] * one[at] * other[at];
    }
    return sum;
  }

  private void add(double[] motion) {
    removeFrom(motion);
    double norm = Math.sqrt(weighted(motion, motion));
    if (norm > NEGLIGIBLE) {
      basis.add(Vectors.scaled(motion, 1 / norm));
    }
  }
}

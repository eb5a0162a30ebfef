package org.menger.api.internal;

import java.util.Arrays;
import org.menger.core.internal.Part;
import org.menger.core.internal.Points;
import org.menger.core.internal.Vectors;

/**
 * One connected part, and how it maps back to the problem.
 *
 * @param part what the engines solve
 * @param points each point's index in the problem
 * @param pairs each pair's index in the problem
 * @param origin where the part's origin lies in the user's frame: at its anchors' mean
 * @param lengthUnit the user's length that is 1 in the part
 */
record Component(Part part, int[] points, int[] pairs, double[] origin, double lengthUnit) {
  boolean isAnchored() {
    return part.anchors().count() > 0;
  }

  /** Returns a layout of the part in the user's units and frame. */
  double[] toUser(double[] layout) {
    double[] scaled = Vectors.scaled(layout, lengthUnit);
    Points.shift(scaled, 1, origin);
    return scaled;
  }

  /** Returns the same part with another number of axes; it must have no anchors if that differs. */
  Component inDimension(int dimension) {
    return new Component(
        new Part(part.network(), dimension, part.anchors()),
        points,
        pairs,
        Arrays.copyOf(origin, dimension),
        lengthUnit);
  }
}

package org.menger.api.internal.part;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.menger.core.Problem;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;

/**
 * One connected part, and how it maps back to the problem.
 *
 * @param part what the engines solve
 * @param points each point's index in the problem
 * @param pairs each pair's index in the problem
 * @param origin where the part's origin lies in the user's frame: at its anchors' mean
 * @param lengthUnit the user's length that is 1 in the part
 * @param anchorSigmas the error of each coordinate of each anchor, in working units
 */
public record MappedPart(
    Part part,
    int[] points,
    IntUnaryOperator pairs,
    double[] origin,
    double lengthUnit,
    double[] anchorSigmas) {
  /** Returns a pair's index in the problem. */
  public int pair(int own) {
    return pairs.applyAsInt(own);
  }

  /** Returns whether the user's frame holds for the part. */
  public boolean isAnchored() {
    return part.isTied();
  }

  /** Returns a layout of the part in the user's units and frame. */
  public double[] toUser(double[] layout) {
    double[] scaled = Vectors.scaled(layout, lengthUnit);
    Points.shift(scaled, 1, origin);
    return scaled;
  }

  /** Returns the same part with another number of axes; it must have no anchors if that differs. */
  public MappedPart inDimension(int dimension) {
    return new MappedPart(
        new Part(part.network(), dimension, part.anchors(), part.limits(), part.parameterCount()),
        points,
        pairs,
        Arrays.copyOf(origin, dimension),
        lengthUnit,
        anchorSigmas);
  }

  /**
   * Returns a layout in the user's units and frame as one of the part; the reverse of {@link
   * #toUser}.
   */
  public double[] fromUser(double[] layout) {
    double[] shifted = layout.clone();
    Points.shift(shifted, -1, origin);
    return Vectors.scaled(shifted, 1 / lengthUnit);
  }

  /** Returns the labels of its points. */
  public List<String> labels(Problem problem) {
    return Arrays.stream(points).mapToObj(problem.labels()::get).toList();
  }
}

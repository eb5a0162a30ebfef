package org.menger.refine.noise;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.linear.Vectors;

/**
 * Tells a misfit from noise, where nearly all pairs are measured. The signs of independent errors
 * form a random matrix, whose largest eigenvalue is about twice the root of a row's count, by
 * Wigner's semicircle law. A geometry that the layout lacks leaves the same sign on whole groups of
 * pairs, and so a far larger one. Signs are blind to gross errors, and to how the noise varies.
 */
public final class ResidualPattern {
  private static final double NEARLY_COMPLETE = 0.9;

  /**
   * In 200 simulated matrices of 12 to 200 points, with relative noise of 5% and 25%, it reached
   * 1.07 times the expected eigenvalue.
   */
  private static final double BEYOND_NOISE = 1.12;

  /** A fit that absorbs more of the errors leaves residuals of low rank, whatever the noise. */
  private static final double LEAST_REDUNDANT_SHARE = 0.5;

  private static final int FEWEST_POINTS = 12;

  private static final int POWER_STEPS = 20;

  /** A pattern that does not show among so many points is too faint to matter. */
  private static final int MOST_POINTS = 600;

  private ResidualPattern() {}

  /**
   * Returns whether a part is a nearly complete matrix, whose residuals in a layout have a pattern.
   */
  public static boolean shows(Part part, double[] points) {
    Network network = part.network();
    return part.pointCount() >= FEWEST_POINTS
        && isMatrix(part)
        && part.redundancy() >= LEAST_REDUNDANT_SHARE * network.pairCount()
        && isBeyondNoise(
            new SubnetworkCutter(network).evenly(MOST_POINTS), points, part.dimension());
  }

  /** Returns whether a part has nearly all its distances, and nothing else. */
  public static boolean isMatrix(Part part) {
    return part.network().density() >= NEARLY_COMPLETE
        && !part.network().hasBounds()
        && !part.isTied();
  }

  /**
   * Skewed noise has more of one sign, so the signs are centred. The power method nears the largest
   * eigenvalue from below, so it may stop once it is past the limit.
   */
  private static boolean isBeyondNoise(Subnetwork sample, double[] points, int dimension) {
    Network network = sample.network();
    double[] lengths =
        network.lengths(Points.select(points, dimension, sample.points()), dimension);
    double[] signs = new double[lengths.length];
    Arrays.setAll(signs, pair -> Math.signum(lengths[pair] - network.lower()[pair]));
    double mean = Vectors.sum(signs) / signs.length;
    double[] vector = new SplittableRandom(0).doubles(network.pointCount(), -1, 1).toArray();
    double limit = BEYOND_NOISE * 2 * Math.sqrt(2.0 * signs.length / vector.length);
    double size = Vectors.norm(vector);
    for (int step = 0; step < POWER_STEPS && size > 0; step++) {
      Vectors.scale(vector, 1 / size);
      double[] image = new double[vector.length];
      for (int pair = 0; pair < signs.length; pair++) {
        image[network.first(pair)] += (signs[pair] - mean) * vector[network.second(pair)];
        image[network.second(pair)] += (signs[pair] - mean) * vector[network.first(pair)];
      }
      vector = image;
      size = Vectors.norm(vector);
      if (size > limit) {
        return true;
      }
    }
    return false;
  }
}

package org.menger.core.internal.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.menger.core.internal.linear.Vectors;

/** Superposes two layouts that agree only in part, on the largest piece in which they do. */
public final class Overlay {
  /** Pieces grow from so many seeds; one inside the largest piece is enough. */
  private static final int SEEDS = 8;

  /** Each round refits on the points that the last left near, which settles in a few. */
  private static final int ROUNDS = 4;

  private Overlay() {}

  /**
   * Returns a layout moved, and perhaps mirrored, so that the most points lie near their places in
   * another.
   *
   * @param counted the points that matter, at least one
   * @param near the distance within which a point agrees
   */
  public static double[] of(
      double[] moving, double[] target, int dimension, int[] counted, double near) {
    double[] from = Points.select(moving, dimension, counted);
    double[] to = Points.select(target, dimension, counted);
    RigidMotion best = RigidMotion.fit(from, to, dimension, true);
    double least = disagreement(best.apply(from), to, dimension, near);
    // Where nearly all points agree, no other piece can be larger.
    for (int seed = 0; seed < SEEDS && 4 * least > counted.length; seed++) {
      RigidMotion motion = grown(from, to, dimension, seed * counted.length / SEEDS, near);
      double score = disagreement(motion.apply(from), to, dimension, near);
      best = score < least ? motion : best;
      least = Math.min(least, score);
    }
    return refitted(best, from, to, dimension, near).apply(moving);
  }

  private static RigidMotion grown(
      double[] from, double[] to, int dimension, int seed, double near) {
    double[] nearness = new double[to.length / dimension];
    Arrays.setAll(
        nearness,
        point ->
            -Points.squaredDistance(to, dimension, point, seed)
                - Points.squaredDistance(from, dimension, point, seed));
    int[] around =
        Arrays.copyOf(
            Vectors.indicesAbove(nearness, Double.NEGATIVE_INFINITY),
            Math.min(nearness.length, 3 * dimension));
    return refitted(fit(from, to, dimension, around), from, to, dimension, near);
  }

  private static RigidMotion refitted(
      RigidMotion first, double[] from, double[] to, int dimension, double near) {
    RigidMotion motion = first;
    for (int round = 0; round < ROUNDS; round++) {
      double[] moved = motion.apply(from);
      int[] agreeing =
          IntStream.range(0, to.length / dimension)
              .filter(
                  point -> Points.squaredDistance(moved, point, to, point, dimension) < near * near)
              .toArray();
      motion = agreeing.length > dimension ? fit(from, to, dimension, agreeing) : motion;
    }
    return motion;
  }

  private static RigidMotion fit(double[] from, double[] to, int dimension, int[] chosen) {
    return RigidMotion.fit(
        Points.select(from, dimension, chosen),
        Points.select(to, dimension, chosen),
        dimension,
        true);
  }

  /** Counts each point that is not near as 1, and each other by its squared share of that. */
  private static double disagreement(double[] moved, double[] to, int dimension, double near) {
    double sum = 0;
    for (int point = 0; point < to.length / dimension; point++) {
      sum +=
          Math.min(1, Points.squaredDistance(moved, point, to, point, dimension) / (near * near));
    }
    return sum;
  }
}

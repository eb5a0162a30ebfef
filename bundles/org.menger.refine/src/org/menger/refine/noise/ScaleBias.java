package org.menger.refine.noise;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.geometry.NeighbourSearch;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.objective.Loss;

/**
 * Measures by how much a fit shrinks or swells its layout.
 *
 * <p>With a few pairs to each point, the most likely layout is biased in scale by a fraction of the
 * noise's variance, some tenths of a percent at 10% noise. Across a wide field that outgrows every
 * other error. The bias is found by a parametric bootstrap: a piece of the fitted layout stands in
 * for the truth and is measured and fitted again, twice, with opposite errors so that only the bias
 * is left.
 */
public final class ScaleBias {
  /** Below this radius, in typical pair lengths, the bias is lost among the other errors. */
  private static final double WIDE = 8;

  /** The bias goes with the square of the noise, so below this it is a millionth. */
  private static final double LEAST_NOISE = 1e-3;

  /** A piece of so many pairs is some neighbourhoods across, and is fitted in milliseconds. */
  private static final int SAMPLE_PAIRS = 25_000;

  /**
   * A bias of more than so many times the noise's variance shows that the piece is too loosely held
   * to say anything.
   */
  private static final double MOST_PLAUSIBLE = 1.5;

  /**
   * Two layouts are compared on one point in so many, over lengths up to so many typical pairs'.
   * Each point then has about as many partners as it had pairs.
   */
  private static final int THINNING = 8;

  private static final double MIDDLING = 6;

  /** The two refits differ by a few thousandths, so each must be followed closely. */
  private static final Effort REFIT = new Effort(1e-6, 200);

  private ScaleBias() {}

  /** Returns fitted over true lengths, or 1 where that does not matter. */
  public static double of(Part part, double[] points, Loss loss, Run run) {
    Network network = part.network();
    int dimension = part.dimension();

    if (network.hasBounds()
        || loss.heavyTails()
        || loss.size() < LEAST_NOISE
        || part.redundancy() < part.pointCount()
        || !isWide(points, dimension)) {
      return 1;
    }
    double[] centre = Points.centroid(points, dimension);
    double[] nearness = new double[part.pointCount()];
    Arrays.setAll(nearness, point -> -Points.squaredDistance(points, point, centre, 0, dimension));
    SubnetworkCutter cutter = new SubnetworkCutter(network);
    int size =
        (int)
            Math.min(
                part.pointCount(), (long) SAMPLE_PAIRS * part.pointCount() / network.pairCount());
    Subnetwork piece =
        cutter.among(
            cutter.ball(new int[] {Vectors.indexOfLargest(nearness)}, size, point -> true));
    double[] truth = Points.select(points, dimension, piece.points());
    double bias =
        (refit(piece.network(), truth, loss, 1, run) + refit(piece.network(), truth, loss, -1, run))
            / 2;
    return Math.abs(bias - 1)
            < MOST_PLAUSIBLE * Math.pow(loss.size() / loss.factor(network.usualWeight(), 1), 2)
        ? bias
        : 1;
  }

  /**
   * Returns whether a layout is so wide that errors of the whole outgrow those of single points.
   */
  public static boolean isWide(double[] points, int dimension) {
    return spread(points, dimension) * dimension / points.length >= WIDE * WIDE;
  }

  /**
   * Returns the size of a wide layout over that of a more accurate one. It compares lengths that
   * are long enough to average the points' own errors, and too short to feel a bending of the
   * whole.
   */
  public static double between(double[] rough, double[] accurate, int dimension) {
    int[] sample =
        IntStream.range(0, rough.length / dimension / THINNING)
            .map(index -> THINNING * index)
            .toArray();
    double[] sums = {Double.MIN_NORMAL, Double.MIN_NORMAL};
    new NeighbourSearch(Points.select(accurate, dimension, sample), dimension, MIDDLING)
        .forEachPair(
            (first, second, length) -> {
              sums[0] += Points.distance(rough, dimension, sample[first], sample[second]);
              sums[1] += length;
            });
    return sums[0] / sums[1];
  }

  private static double refit(Network pairs, double[] truth, Loss loss, int sign, Run run) {
    int dimension = truth.length / pairs.pointCount();
    SplittableRandom random = run.random(2);
    double[] distances = pairs.lengths(truth, dimension);
    for (int pair = 0; pair < distances.length; pair++) {
      double deviation =
          loss.size() / pairs.weight(pair) * (loss.isMultiplicative() ? distances[pair] : 1);
      distances[pair] = Math.abs(distances[pair] + sign * deviation * random.nextGaussian());
    }
    double[] fitted = truth.clone();
    new Descent(new Part(pairs.withDistances(distances), dimension, Anchors.NONE), run.quiet())
        .minimize(fitted, loss, REFIT);
    // The piece's rim is held less well than the whole's interior, so only its inner half counts.
    int inner = pairs.pointCount() / 2 * dimension;
    return Math.sqrt(
        spread(Arrays.copyOf(fitted, inner), dimension)
            / spread(Arrays.copyOf(truth, inner), dimension));
  }

  private static double spread(double[] points, int dimension) {
    return CommonOps_DDRM.trace(RigidMotion.crossProducts(points, points, dimension));
  }
}

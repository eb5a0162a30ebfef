package org.menger.analysis.uncertainty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Parameters;
import org.menger.refine.model.Role;

/**
 * Widens the error bars of points that are located by signal strengths to anchors alone. That noise
 * is too large for the first order: the places that fit lie along a crescent, or on both sides of a
 * ring of anchors, and the law's level decides the side for all points at once. Given the level,
 * the points are independent. So each one's scatter about the answer is integrated by importance
 * sampling at several levels, which are then weighed by the evidence of all points.
 */
public final class OwnScatter {
  /** The first order holds for errors below this share of the distance to the nearest anchor. */
  private static final double LINEAR = 0.05;

  /** So many draws give a bar to about a tenth. */
  private static final int DRAWS = 1500;

  /** They come from Student's distribution with two degrees, this wide in first-order errors. */
  private static final double WIDTH = 1.7;

  /**
   * The prior falls with this power of the squared distance from the anchors' centre. In the plane
   * it puts seven points of eight within their ring. Of 2, 4 and 6, the last two gave fair bars.
   */
  private static final double PRIOR_POWER = 4;

  /** The levels, in first-order errors from the fitted one. */
  private static final double[] LEVELS = {0, -1, 1, -2, 2, -3.25, 3.25, -4.5, 4.5, -6, 6};

  private final Part part;
  private final double[] points;
  private final double[] weights;
  private final PrincipalAxes anchors;
  private final double slope;
  private final double levelError;
  private final double noise;

  private OwnScatter(Estimate estimate, double noise, Run run) {
    Parameters law = estimate.model().parameters();
    part = estimate.part();
    points = estimate.points();
    weights = estimate.model().measured().network().weights();
    anchors = PrincipalAxes.of(part.anchors().positions(), part.dimension());
    slope = 1 + law.value(Role.SLOPE, estimate.layout().parameters());
    levelError =
        Math.sqrt(
            law.value(Role.LEVEL, new Sensitivity(estimate, noise, run).parameterVariances()));
    this.noise = noise;
  }

  /** Widens covariances in place, but not those of the points that are passed over. */
  public static void widen(
      double[] covariances, Estimate estimate, double noise, BitSet passedOver, Run run) {
    Part part = estimate.model().measured();
    int dimension = part.dimension();
    int size = dimension * dimension;
    Eigenpairs[] axes = new Eigenpairs[part.pointCount()];
    Arrays.setAll(axes, point -> eigenpairs(Points.select(covariances, size, point), dimension));
    int[] free =
        IntStream.range(0, axes.length)
            .filter(point -> axes[point].values()[0] > 0 && !passedOver.get(point))
            .toArray();
    if (Arrays.stream(free).allMatch(point -> isLinear(estimate, point, axes[point]))) {
      return;
    }
    OwnScatter scatter = new OwnScatter(estimate, noise, run);
    Integrals[] integrals = new Integrals[free.length];
    run.workers()
        .forEach(
            free.length, at -> integrals[at] = scatter.integrate(free[at], axes[free[at]], run));
    double[] shares = shares(integrals);
    for (int at = 0; at < free.length; at++) {
      double[] mean = new double[size];
      for (int level = 0; level < shares.length; level++) {
        Vectors.add(
            mean, shares[level] / integrals[at].totals[level], integrals[at].squares[level]);
      }
      add(eigenpairs(mean, dimension), axes[free[at]], covariances, free[at] * size);
    }
  }

  private static Eigenpairs eigenpairs(double[] block, int dimension) {
    return JavaAlgebra.INSTANCE.eigenpairs(DMatrixRMaj.wrap(dimension, dimension, block));
  }

  private static boolean isLinear(Estimate estimate, int point, Eigenpairs axes) {
    return Arrays.stream(estimate.model().measured().network().graph().neighbours(point))
        .allMatch(
            other ->
                axes.values()[0]
                    < LINEAR
                        * LINEAR
                        * Points.squaredDistance(estimate.points(), axes.count(), point, other));
  }

  /**
   * One point's integrals at each level.
   *
   * @param totals of its likelihood times the prior
   * @param squares of that times the square of its move, in the first order's axes and errors
   */
  private record Integrals(double[] totals, double[][] squares) {}

  /** Returns how likely each level is. */
  private static double[] shares(Integrals[] integrals) {
    double[] logarithms = new double[LEVELS.length];
    Arrays.setAll(
        logarithms,
        level -> Arrays.stream(integrals).mapToDouble(own -> Math.log(own.totals[level])).sum());
    double most = logarithms[Vectors.indexOfLargest(logarithms)];
    double[] shares = Arrays.stream(logarithms).map(value -> Math.exp(value - most)).toArray();
    return Vectors.scaled(shares, 1 / Vectors.sum(shares));
  }

  private Integrals integrate(int point, Eigenpairs axes, Run run) {
    int dimension = axes.count();
    int free = axes.countAbove(0);
    SplittableRandom random = run.random(0);
    Integrals sums =
        new Integrals(
            Vectors.filled(LEVELS.length, Double.MIN_NORMAL),
            new double[LEVELS.length][dimension * dimension]);
    double least = costs(point, Points.select(points, dimension, point))[0];
    for (int draw = 0; draw < DRAWS && !run.stopped(); draw++) {
      double[] move = new double[dimension];
      double[] place = Points.select(points, dimension, point);
      double tail = WIDTH / Math.sqrt(random.nextExponential());
      double round = 0;
      double flattening = 1;
      for (int axis = 0; axis < free; axis++) {
        // Every other draw is from a ball as wide as the longest axis, for the horns of a crescent.
        double stretch = Math.sqrt(axes.values()[0] / axes.values()[axis]);
        move[axis] = tail * random.nextGaussian() * (draw % 2 == 0 ? 1 : stretch);
        Vectors.add(place, move[axis] * Math.sqrt(axes.values()[axis]), axes.vector(axis));
        round += Math.pow(move[axis] / stretch, 2);
        flattening *= stretch;
      }
      double share =
          prior(place)
              / (density(Vectors.dot(move, move), free) + density(round, free) / flattening);
      double[] costs = costs(point, place);
      for (int level = 0; level < costs.length; level++) {
        double weight = share * Math.exp((least - costs[level]) / (2 * noise * noise));
        sums.totals[level] += weight;
        for (int at = 0; at < dimension * dimension; at++) {
          sums.squares[level][at] += weight * move[at / dimension] * move[at % dimension];
        }
      }
    }
    return sums;
  }

  /** Returns the squared residuals of a point's strengths at a place, for each level. */
  private double[] costs(int point, double[] place) {
    Network worth = part.network();
    Graph graph = worth.graph();
    double[] costs = new double[LEVELS.length];
    for (int at = graph.start()[point]; at < graph.start()[point + 1]; at++) {
      int pair = graph.pair(at);
      double length = Points.distance(place, 0, points, graph.neighbour(at), place.length);
      double error = slope * Math.log(length / worth.nearestAllowed(pair, length));
      for (int level = 0; level < costs.length; level++) {
        double residual = weights[pair] * (error + LEVELS[level] * levelError);
        costs[level] += residual * residual;
      }
    }
    return costs;
  }

  /** A flat prior would prefer the outside of the anchors merely for its size. */
  private double prior(double[] place) {
    double squaredRadius = Vectors.sum(anchors.axes().values()) / part.anchors().count();
    return Math.pow(
        1 + Points.squaredDistance(place, 0, anchors.centre(), 0, place.length) / squaredRadius,
        -PRIOR_POWER);
  }

  private static double density(double squares, int axes) {
    return Math.pow(1 + squares / (2 * WIDTH * WIDTH), -1 - axes / 2.0);
  }

  /** Adds what the scatter has beyond the first order, in each direction in which it has more. */
  private static void add(Eigenpairs growth, Eigenpairs axes, double[] covariances, int start) {
    int dimension = axes.count();
    for (int mode = 0; mode < growth.countAbove(1); mode++) {
      double[] direction = new double[dimension];
      for (int axis = 0; axis < axes.countAbove(0); axis++) {
        Vectors.add(
            direction,
            growth.vector(mode)[axis] * Math.sqrt(axes.values()[axis]),
            axes.vector(axis));
      }
      for (int at = 0; at < dimension * dimension; at++) {
        covariances[start + at] +=
            (growth.values()[mode] - 1) * direction[at / dimension] * direction[at % dimension];
      }
    }
  }
}

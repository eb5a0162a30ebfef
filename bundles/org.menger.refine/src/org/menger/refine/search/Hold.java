package org.menger.refine.search;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.menger.core.internal.graph.CoordinateLimits;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.objective.Loss;

/**
 * How its pairs hold one point while all others stand still. One instance serves one thread, and is
 * turned from point to point without allocating.
 *
 * <p>With unit directions u, lengths ℓ and weights w, a move δ changes each length by u·δ + δ²/2ℓ.
 * So three sums tell all: K = Σ w u uᵀ, m = Σ w u/ℓ and W = Σ w/ℓ².
 */
public final class Hold {

  /** Below this {@link #oneSidedness}, no place beyond a point's error bar can fit. */
  private static final double ONE_SIDED = 0.4;

  /** A known coordinate holds its point this many times as firmly as all its pairs. */
  private static final double KNOWN = 1e6;

  private final CoordinateLimits limits;
  private final Network network;
  private final Graph graph;
  private final double[] points;
  private final int dimension;
  private final Loss loss;
  private final DMatrixRMaj stiffness;
  private final DMatrixRMaj factor;
  private final double[] pull;
  private final double[] direction;
  private final CholeskyDecomposition_F64<DMatrixRMaj> cholesky;
  private double total;

  /**
   * A direction in which the pairs hardly resist a small move, since they all lie across it.
   *
   * @param axis the direction, pointing away from the other ends of the pairs
   * @param reach how far the point can go before the second order costs one variance
   * @param across the point's largest error in any other direction
   * @param offset the move after which the first-order error is no more than the reach
   */
  public record Slack(double[] axis, double reach, double across, double offset) {}

  /** Prepares for a layout, which is kept. */
  public Hold(Part part, double[] points, Loss loss) {
    limits = part.limits();
    network = part.network();
    dimension = part.dimension();
    graph = network.graph();
    this.points = points;
    this.loss = loss;
    stiffness = new DMatrixRMaj(dimension, dimension);
    factor = stiffness.createLike();
    pull = new double[dimension];
    direction = new double[dimension];
    cholesky = DecompositionFactory_DDRM.chol(dimension, true);
  }

  /** Turns to a point, and returns this. */
  public Hold of(int point) {
    if (dimension == 2 || dimension == 3) {
      sumInSpace(point);
    } else {
      sum(point);
    }
    for (int axis = 0; axis < dimension && !limits.isEmpty(); axis++) {
      stiffness.add(axis, axis, limits.isKnown(point * dimension + axis) ? KNOWN * total : 0);
    }
    return this;
  }

  /** The sums of the usual dimensions stay in registers. In the plane, the third axis is 0. */
  private void sumInSpace(int point) {
    int last = dimension - 1;
    double depth = dimension - 2;
    double ownX = points[point * dimension];
    double ownY = points[point * dimension + 1];
    double ownZ = points[point * dimension + last];
    double sum = 0;
    double pullX = 0;
    double pullY = 0;
    double pullZ = 0;
    double xx = 0;
    double xy = 0;
    double xz = 0;
    double yy = 0;
    double yz = 0;
    double zz = 0;
    for (int at = graph.start()[point], end = graph.start()[point + 1]; at != end; at++) {
      int other = graph.neighbour(at) * dimension;
      double x = ownX - points[other];
      double y = ownY - points[other + 1];
      double z = depth * (ownZ - points[other + last]);
      double squared = x * x + y * y + z * z;
      double weight =
          squared > 0 ? loss.squaredFactor(network.weight(graph.pair(at)), squared) / squared : 0;
      sum += weight;
      pullX += weight * x;
      pullY += weight * y;
      pullZ += weight * z;
      xx += weight * x * x;
      xy += weight * x * y;
      xz += weight * x * z;
      yy += weight * y * y;
      yz += weight * y * z;
      zz += weight * z * z;
    }
    total = sum;
    // In the plane the last row and column are then overwritten.
    pull[last] = pullZ;
    setSymmetric(0, last, xz);
    setSymmetric(1, last, yz);
    setSymmetric(last, last, zz);
    pull[0] = pullX;
    pull[1] = pullY;
    setSymmetric(0, 0, xx);
    setSymmetric(0, 1, xy);
    setSymmetric(1, 1, yy);
  }

  private void setSymmetric(int row, int column, double value) {
    stiffness.data[row * dimension + column] = value;
    stiffness.data[column * dimension + row] = value;
  }

  private void sum(int point) {
    stiffness.zero();
    Arrays.fill(pull, 0);
    total = 0;
    for (int at = graph.start()[point]; at < graph.start()[point + 1]; at++) {
      double squared = 0;
      for (int axis = 0; axis < dimension; axis++) {
        direction[axis] =
            points[point * dimension + axis] - points[graph.neighbour(at) * dimension + axis];
        squared += direction[axis] * direction[axis];
      }
      if (squared > 0) {
        add(loss.squaredFactor(network.weight(graph.pair(at)), squared) / squared);
      }
    }
  }

  private void add(double weight) {
    total += weight;
    for (int row = 0; row < dimension; row++) {
      double share = weight * direction[row];
      pull[row] += share;
      for (int column = 0; column < dimension; column++) {
        stiffness.data[row * dimension + column] += share * direction[column];
      }
    }
  }

  /** Returns whether the neighbours lie so much on one side that another place may fit too. */
  public boolean isOneSided() {
    return oneSidedness() > ONE_SIDED;
  }

  /**
   * Returns mᵀK⁻¹m / W. It is 0 amid the neighbours, where no other place can fit, and 1 where they
   * lie in a plane, through which the point can be mirrored for nothing.
   */
  private double oneSidedness() {
    if (!exceeds(0)) {
      return 1;
    }
    System.arraycopy(pull, 0, direction, 0, dimension);
    TriangularSolver_DDRM.solveL(factor.data, direction, dimension);
    return Vectors.dot(direction, direction) / total;
  }

  /**
   * Returns about what it costs to mirror the point through its neighbours, without finding their
   * plane. Along v = K⁻¹m, with g the {@link #oneSidedness}, the mean squared length is the same
   * again at 2g/|v|, and what is left of the pairs' changes costs 4g³(1 - g)W/|v|⁴.
   */
  public double mirrorCost() {
    double share = oneSidedness();
    if (share >= 1) {
      return 0;
    }
    TriangularSolver_DDRM.solveTranL(factor.data, direction, dimension);
    return 4
        * share
        * share
        * share
        * (1 - share)
        * total
        / Math.pow(Vectors.dot(direction, direction), 2);
  }

  /**
   * Returns about how far the point moves when it is mirrored: the 2g/|v| of {@link #mirrorCost}.
   */
  public double mirrorDistance() {
    double share = oneSidedness();
    if (share >= 1) {
      return Double.POSITIVE_INFINITY;
    }
    TriangularSolver_DDRM.solveTranL(factor.data, direction, dimension);
    return 2 * share / Vectors.norm(direction);
  }

  /** Returns the point's error for noise of size 1, the root of the trace of K⁻¹, or infinity. */
  public double error() {
    if (!exceeds(0)) {
      return Double.POSITIVE_INFINITY;
    }
    TriangularSolver_DDRM.invertLower(factor.data, dimension);
    return Vectors.norm(factor.data);
  }

  /**
   * Returns the direction in which noise of a given size leaves the point without a hold: its
   * first-order error there is more than the second order allows.
   */
  public Optional<Slack> slack(double noise) {
    if (total == 0 || exceeds(noise * Math.sqrt(total / 4))) {
      return Optional.empty();
    }
    Eigenpairs axes = JavaAlgebra.INSTANCE.eigenpairs(stiffness);
    int last = dimension - 1;
    // The cost of a move t along the last axis is λ t² + q t⁴, once the other axes have adjusted.
    double quartic = total / 4;
    for (int axis = 0; axis < last; axis++) {
      quartic -= Math.pow(Vectors.dot(pull, axes.vector(axis)), 2) / (4 * axes.values()[axis]);
    }
    double reach = Math.sqrt(noise / Math.sqrt(quartic));
    double least = Math.max(0, axes.values()[last]);
    if (last == 0 || !Double.isFinite(reach) || noise < reach * Math.sqrt(least)) {
      return Optional.empty();
    }
    double[] axis = axes.vector(last);
    Vectors.scale(axis, Math.copySign(1, Vectors.dot(axis, pull)));
    double offset = Math.max(0, reach - Math.sqrt(least / quartic)) / 2;
    return Optional.of(new Slack(axis, reach, noise / Math.sqrt(axes.values()[last - 1]), offset));
  }

  /** Returns whether all of K's eigenvalues exceed a value, and leaves the Cholesky factor. */
  private boolean exceeds(double value) {
    factor.setTo(stiffness);
    for (int axis = 0; axis < dimension; axis++) {
      factor.add(axis, axis, -value);
    }
    return cholesky.decompose(factor);
  }
}

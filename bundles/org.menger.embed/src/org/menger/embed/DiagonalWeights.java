package org.menger.embed;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.linear.Vectors;

/**
 * The point weights w whose products wᵢwⱼ bound the squared pair weights Hᵢⱼ² from above.
 *
 * @param roots each √wᵢ
 * @param unit the vector u = √w / ‖√w‖
 * @param exact whether the data is complete with Hᵢⱼ² = wᵢwⱼ, so that it has a dual bound
 */
record DiagonalWeights(double[] roots, double[] unit, boolean exact) {
  /** The floor τ of (38), for pair weights whose largest is 1. */
  private static final double FLOOR = 0.1;

  /** Weights that are products to this relative error change the bound by no more than rounding. */
  private static final double SAME = 1e-10;

  /** Returns the weights of (38), or the exact factors if the pair weights have them. */
  static DiagonalWeights of(Network network) {
    double[] weights = Vectors.filled(network.pointCount(), FLOOR);
    for (int pair = 0; pair < network.pairCount(); pair++) {
      for (int point : new int[] {network.first(pair), network.second(pair)}) {
        weights[point] = Math.max(weights[point], network.weight(pair));
      }
    }
    Optional<double[]> factors = network.isComplete() ? factors(network) : Optional.empty();
    return of(factors.orElse(weights), factors.isPresent());
  }

  /** Returns equal weights. */
  static DiagonalWeights uniform(int pointCount) {
    return of(Vectors.filled(pointCount, 1), true);
  }

  static DiagonalWeights of(double[] weights, boolean exact) {
    double[] roots = Arrays.stream(weights).map(Math::sqrt).toArray();
    return new DiagonalWeights(roots, Vectors.scaled(roots, 1 / Vectors.norm(roots)), exact);
  }

  /** Solves Hᵢⱼ² = wᵢwⱼ from the first point's pairs and one more, and checks all the others. */
  private static Optional<double[]> factors(Network network) {
    double[] toFirst = new double[network.pointCount()];
    int another = -1;
    for (int pair = 0; pair < network.pairCount(); pair++) {
      if (network.first(pair) == 0 || network.second(pair) == 0) {
        toFirst[network.other(pair, 0)] = network.weight(pair);
      } else {
        another = pair;
      }
    }
    double firstWeight =
        another < 0 ? 1 : product(toFirst, network, another) / network.weight(another);
    double[] weights = Vectors.scaled(Vectors.times(toFirst, toFirst), 1 / firstWeight);
    weights[0] = firstWeight;
    for (int pair = 0; pair < network.pairCount(); pair++) {
      if (Math.abs(Math.sqrt(product(weights, network, pair)) / network.weight(pair) - 1) > SAME) {
        return Optional.empty();
      }
    }
    return Optional.of(weights);
  }

  private static double product(double[] values, Network network, int pair) {
    return values[network.first(pair)] * values[network.second(pair)];
  }

  /** Returns the coordinates (3) whose J Y J has the given eigenpairs; missing axes are zero. */
  double[] coordinates(Eigenpairs spectrum, int dimension) {
    double[] points = new double[roots.length * dimension];
    for (int axis = 0; axis < Math.min(dimension, spectrum.countAbove(0)); axis++) {
      double length = Math.sqrt(spectrum.values()[axis] / 2);
      for (int point = 0; point < roots.length; point++) {
        points[point * dimension + axis] =
            length * spectrum.vectors().unsafe_get(axis, point) / roots[point];
      }
    }
    return points;
  }

  /** Returns the positive eigenpairs of a layout's J Y J: the reverse of {@link #coordinates}. */
  Eigenpairs spectrum(double[] points, int dimension, LinearAlgebra algebra) {
    DMatrixRMaj axes =
        Blocks.timesColumns(
            CommonOps_DDRM.transpose(DMatrixRMaj.wrap(roots.length, dimension, points), null),
            Vectors.scaled(roots, Math.sqrt(2)));
    Blocks.deflate(axes, unit);
    Eigenpairs principal = algebra.eigenpairs(algebra.innerProducts(axes, axes));
    principal = principal.leading(principal.countAbove(0));
    DMatrixRMaj vectors = algebra.multiply(principal.vectors(), axes);
    CommonOps_DDRM.divideRows(Arrays.stream(principal.values()).map(Math::sqrt).toArray(), vectors);
    return new Eigenpairs(principal.values(), vectors);
  }
}

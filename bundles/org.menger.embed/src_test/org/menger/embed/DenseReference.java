package org.menger.embed;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.runtime.Run;

/** The paper's formulas as printed, on full matrices. */
final class DenseReference {
  private DenseReference() {}

  /** Returns the solution of (54) by Dykstra's alternating projections, which need no dual. */
  static DMatrixRMaj nearestByProjections(DMatrixRMaj target, double[] unit, int rounds) {
    DMatrixRMaj shifted = target.copy();
    DMatrixRMaj projected = target;
    for (int round = 0; round < rounds; round++) {
      projected = ontoCone(shifted, unit);
      for (int point = 0; point < unit.length; point++) {
        shifted.add(point, point, -projected.get(point, point));
      }
    }
    return projected;
  }

  /** Returns the next iterate Ỹ by (49), (52) and (56), with full decompositions throughout. */
  static DMatrixRMaj step(
      DMatrixRMaj iterate,
      Network network,
      DiagonalWeights weights,
      int dimension,
      double penalty) {
    int size = iterate.numRows;
    double[] unit = weights.unit();
    DMatrixRMaj leading =
        JavaAlgebra.INSTANCE.eigenpairs(centred(iterate, unit)).leading(dimension).vectors();
    DMatrixRMaj target = iterate.copy();
    CommonOps_DDRM.addEquals(
        target,
        -penalty,
        centred(
            CommonOps_DDRM.subtract(
                CommonOps_DDRM.identity(size),
                CommonOps_DDRM.multTransA(leading, leading, null),
                null),
            unit));
    for (int pair = 0; pair < network.pairCount(); pair++) {
      int row = network.first(pair);
      int column = network.second(pair);
      double scale = weights.roots()[row] * weights.roots()[column];
      double slope =
          Math.pow(network.weight(pair), 2)
              * (iterate.get(row, column) / scale + Math.pow(network.lower()[pair], 2))
              / scale;
      target.add(row, column, -slope);
      target.add(column, row, -slope);
    }
    LinearAlgebra.HeldMatrix held = JavaAlgebra.INSTANCE.hold(target);
    Target dense =
        new Target(
            held,
            held.times(Blocks.single(unit)).data,
            CommonOps_DDRM.trace(centred(target, unit)),
            held);
    double[] multipliers =
        new DualNewton(
                new WeightedData(network, weights, JavaAlgebra.INSTANCE, Run.unwatched(0)),
                DualNewton.Spectrum.FULL,
                Eigenpairs.none(size))
            .minimize(dense, new double[size], size, 1e-10, 50)
            .multipliers();
    return ontoCone(CommonOps_DDRM.add(target, CommonOps_DDRM.diag(multipliers), null), unit);
  }

  /** Returns Ỹ of the layout whose J Ỹ J has the given eigenpairs. */
  static DMatrixRMaj matrixOf(Eigenpairs spectrum, DiagonalWeights weights) {
    double[] roots = weights.roots();
    double[] points = weights.coordinates(spectrum, spectrum.count());
    DMatrixRMaj matrix = new DMatrixRMaj(roots.length, roots.length);
    Arrays.setAll(
        matrix.data,
        at ->
            -roots[at / roots.length]
                * roots[at % roots.length]
                * Points.squaredDistance(
                    points, spectrum.count(), at / roots.length, at % roots.length));
    return matrix;
  }

  /** The projection (57). */
  private static DMatrixRMaj ontoCone(DMatrixRMaj matrix, double[] unit) {
    Eigenpairs spectrum = JavaAlgebra.INSTANCE.eigenpairs(centred(matrix, unit));
    DMatrixRMaj negative =
        CommonOps_DDRM.mult(
            CommonOps_DDRM.diag(
                Arrays.stream(spectrum.values()).map(value -> Math.min(0, value)).toArray()),
            spectrum.vectors(),
            null);
    return CommonOps_DDRM.subtract(
        matrix, CommonOps_DDRM.multTransA(spectrum.vectors(), negative, null), null);
  }

  private static DMatrixRMaj centred(DMatrixRMaj matrix, double[] unit) {
    DMatrixRMaj projector = CommonOps_DDRM.identity(unit.length);
    CommonOps_DDRM.multAddTransA(-1, Blocks.single(unit), Blocks.single(unit), projector);
    return CommonOps_DDRM.mult(projector, CommonOps_DDRM.mult(matrix, projector, null), null);
  }
}

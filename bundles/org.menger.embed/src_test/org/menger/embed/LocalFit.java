package org.menger.embed;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.graph.Network;

/** A textbook Levenberg-Marquardt fit of the objective (6), on a dense Jacobian. */
final class LocalFit {
  private LocalFit() {}

  /** Returns the objective that so many steps reach from a layout. */
  static double objective(Network network, double[] start, int steps) {
    int dimension = start.length / network.pointCount();
    DMatrixRMaj points = new DMatrixRMaj(start);
    double damping = 1;
    for (int step = 0; step < steps && damping < 1e20; step++) {
      DMatrixRMaj jacobian = jacobian(network, points.data, dimension);
      DMatrixRMaj residuals = residuals(network, points.data, dimension);
      DMatrixRMaj normal = CommonOps_DDRM.multTransA(jacobian, jacobian, null);
      CommonOps_DDRM.addEquals(normal, damping, CommonOps_DDRM.identity(start.length));
      DMatrixRMaj move = points.createLike();
      CommonOps_DDRM.solve(normal, CommonOps_DDRM.multTransA(jacobian, residuals, null), move);
      DMatrixRMaj trial = CommonOps_DDRM.subtract(points, move, null);
      boolean better = squares(residuals(network, trial.data, dimension)) < squares(residuals);
      points = better ? trial : points;
      damping *= better ? 0.3 : 4;
    }
    return squares(residuals(network, points.data, dimension));
  }

  private static double squares(DMatrixRMaj vector) {
    return CommonOps_DDRM.dot(vector, vector);
  }

  private static DMatrixRMaj residuals(Network network, double[] points, int dimension) {
    DMatrixRMaj residuals = new DMatrixRMaj(network.pairCount(), 1);
    Arrays.setAll(
        residuals.data,
        pair ->
            network.weight(pair)
                * (Math.pow(network.length(pair, points, dimension), 2)
                    - Math.pow(network.lower()[pair], 2)));
    return residuals;
  }

  private static DMatrixRMaj jacobian(Network network, double[] points, int dimension) {
    DMatrixRMaj jacobian = new DMatrixRMaj(network.pairCount(), points.length);
    for (int pair = 0; pair < network.pairCount(); pair++) {
      for (int axis = 0; axis < dimension; axis++) {
        int first = network.first(pair) * dimension + axis;
        int second = network.second(pair) * dimension + axis;
        double slope = 2 * network.weight(pair) * (points[first] - points[second]);
        jacobian.set(pair, first, slope);
        jacobian.set(pair, second, -slope);
      }
    }
    return jacobian;
  }
}

package org.menger.embed;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.runtime.Run;
import org.menger.embed.data.SquaredDistances;
import org.menger.embed.data.WorkingScale;

/**
 * Classical scaling (3): coordinates from the leading eigenpairs of -J D J. It takes no weights.
 */
public final class ClassicalScaling {
  /** The eigenvectors' residual, as a share of the trace: exact data comes back to ten digits. */
  private static final double TOLERANCE = 1e-11;

  private ClassicalScaling() {}

  /** Returns the layout, or nothing if the run is stopped before there is one. */
  public static Optional<Embedding> solve(
      Network network, int dimension, LinearAlgebra algebra, Run run) {
    WorkingScale scale = WorkingScale.of(network);
    DiagonalWeights uniform = DiagonalWeights.uniform(network.pointCount());
    return SquaredDistances.filled(scale.network(), run)
        .map(
            squared -> {
              try (Target target = Target.of(squared, uniform, algebra)) {
                return eigensolver(uniform, algebra, run)
                    .positive(target.operator(), dimension, TOLERANCE * target.centredTrace());
              }
            })
        .map(spectrum -> scale.restoreLayout(uniform.coordinates(spectrum, dimension)))
        .map(points -> new Embedding(points, dimension, true, OptionalDouble.empty()));
  }

  /** Returns the n - 1 eigenvalues of complete data, largest first, up to a common factor. */
  public static double[] eigenvalues(Network complete, LinearAlgebra algebra, Run run) {
    DiagonalWeights uniform = DiagonalWeights.uniform(complete.pointCount());
    DMatrixRMaj squared =
        SquaredDistances.filled(WorkingScale.of(complete).network(), run).orElseThrow();
    try (Target target = Target.of(squared, uniform, algebra)) {
      return eigensolver(uniform, algebra, run).allValues(target.operator());
    }
  }

  private static CentredEigensolver eigensolver(
      DiagonalWeights weights, LinearAlgebra algebra, Run run) {
    double[] unit = weights.unit();
    return new CentredEigensolver(algebra, unit, Eigenpairs.none(unit.length).vectors(), run);
  }
}

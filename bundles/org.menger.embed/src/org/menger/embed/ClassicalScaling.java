package org.menger.embed;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.embed.data.WorkingScale;

/**
 * Classical scaling (3): coordinates from the leading eigenpairs of -J D J. It takes no weights.
 */
public final class ClassicalScaling {
  /** The eigenvectors' residual, as a share of the trace: exact data comes back to ten digits. */
  private static final double TOLERANCE = 1e-11;

  private ClassicalScaling() {}

  /**
   * Principal coordinates.
   *
   * @param embedding the layout
   * @param eigenvalues the sum of its squares along each axis
   * @param positiveSum the sum of all positive eigenvalues, unless the run was stopped first
   */
  public record Principal(Embedding embedding, double[] eigenvalues, OptionalDouble positiveSum) {}

  /** Returns the layout, or nothing if the run is stopped before there is one. */
  public static Optional<Principal> solve(
      Network network, int dimension, LinearAlgebra algebra, Run run) {

    WorkingScale scale = WorkingScale.of(network);
    WeightedData data = unweighted(scale, algebra, run);
    return data.withTarget(target -> principal(target, data, scale, dimension));
  }

  private static Principal principal(
      Target target, WeightedData data, WorkingScale scale, int dimension) {
    CentredEigensolver solver = data.eigensolver(Eigenpairs.none(data.unit().length));
    double unit = scale.lengthUnit() * scale.lengthUnit() / 2;
    double trace = target.centredTrace();
    Eigenpairs found = solver.positive(target.operator(), dimension, TOLERANCE * trace);
    double[] points = scale.restoreLayout(data.weights().coordinates(found, dimension));
    double[] values = Arrays.copyOf(found.values(), dimension);
    Arrays.setAll(values, axis -> unit * Math.max(0, values[axis]));
    double rest = data.run().stopped() ? 0 : solver.negativeSum(target.operator());
    double sum = Math.max(unit * (trace - rest), Vectors.sum(values));
    return new Principal(
        new Embedding(points, dimension, true, OptionalDouble.empty()),
        values,
        data.run().stopped() ? OptionalDouble.empty() : OptionalDouble.of(sum));
  }

  /** Returns the n - 1 eigenvalues of complete data, largest first, up to a common factor. */
  public static double[] eigenvalues(Network complete, LinearAlgebra algebra, Run run) {
    WeightedData data = unweighted(WorkingScale.of(complete), algebra, run);
    CentredEigensolver solver = data.eigensolver(Eigenpairs.none(complete.pointCount()));
    return data.withTarget(target -> solver.allValues(target.operator())).orElseThrow();
  }

  private static WeightedData unweighted(WorkingScale scale, LinearAlgebra algebra, Run run) {
    Network network = scale.network();
    return new WeightedData(network, DiagonalWeights.uniform(network.pointCount()), algebra, run);
  }
}

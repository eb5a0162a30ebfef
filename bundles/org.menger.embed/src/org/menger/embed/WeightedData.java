package org.menger.embed;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.ShortestPaths;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.LinearAlgebra;
import org.menger.core.internal.runtime.Run;

/**
 * What every stage of the method works on.
 *
 * @param network the distances D and their weights H
 * @param weights the point weights w that bound those
 * @param algebra the dense kernels
 * @param run the threads, the seed and the signal to stop
 */
record WeightedData(Network network, DiagonalWeights weights, LinearAlgebra algebra, Run run) {
  double[] unit() {
    return weights.unit();
  }

  /** Returns a solver that starts from the vectors of some eigenpairs. */
  CentredEigensolver eigensolver(Eigenpairs start) {
    return new CentredEigensolver(algebra, unit(), start.vectors(), run);
  }

  /**
   * Returns the full matrix of squared distances, with shortest paths for those that were not
   * measured (section 6.1b), or nothing if the run is stopped meanwhile.
   */
  Optional<DMatrixRMaj> filled() {
    int size = network.pointCount();
    DMatrixRMaj squared = new DMatrixRMaj(size, size);
    if (!network.isComplete()) {
      ShortestPaths shared = new ShortestPaths(network, network.graph());
      Supplier<IntConsumer> worker =
          () -> {
            ShortestPaths paths = shared.copy();
            return source -> fillFrom(source, paths, squared);
          };
      run.workers().forEach(size, worker);
      if (run.stopped()) {
        return Optional.empty();
      }
    }
    for (int pair = 0; pair < network.pairCount(); pair++) {
      double distance = network.typical(pair);
      squared.set(network.first(pair), network.second(pair), distance * distance);
      squared.set(network.second(pair), network.first(pair), distance * distance);
    }
    return Optional.of(squared);
  }

  private void fillFrom(int source, ShortestPaths paths, DMatrixRMaj squared) {
    if (!run.stopped()) {
      double[] distances = paths.from(source);
      for (int point = 0; point < source; point++) {
        squared.unsafe_set(source, point, distances[point] * distances[point]);
        squared.unsafe_set(point, source, distances[point] * distances[point]);
      }
    }
  }

  /** Returns what comes of the target of the filled matrix, unless the run is stopped first. */
  <T> Optional<T> withTarget(Function<Target, T> use) {
    return filled()
        .map(
            squared -> {
              try (Target target = Target.of(squared, weights, algebra)) {
                return use.apply(target);
              }
            });
  }

  /** The same for the {@link PathSketch} of that matrix. */
  <T> Optional<T> withSketch(Function<Target, T> use) {
    return PathSketch.of(this).map(sketch -> use.apply(Target.of(sketch, weights)));
  }
}

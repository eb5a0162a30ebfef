package org.menger.embed.data;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.ShortestPaths;
import org.menger.core.internal.runtime.Run;

/** Full matrices of squared distances. */
public final class SquaredDistances {
  private SquaredDistances() {}

  /**
   * Keeps the measured distances of a connected network and fills the rest with shortest paths
   * (section 6.1b). Returns nothing if the run is stopped meanwhile.
   */
  public static Optional<DMatrixRMaj> filled(Network network, Run run) {
    int size = network.pointCount();
    DMatrixRMaj squared = new DMatrixRMaj(size, size);
    if (!network.isComplete()) {
      ShortestPaths shared = new ShortestPaths(network, network.graph());
      run.workers()
          .forEach(
              size,
              () -> {
                ShortestPaths paths = shared.copy();
                return source -> fillFrom(source, paths, squared, run);
              });
      if (run.stopped()) {
        return Optional.empty();
      }
    }
    for (int pair = 0; pair < network.pairCount(); pair++) {
      double distance = network.typical(pair);
      squared.set(network.first()[pair], network.second()[pair], distance * distance);
      squared.set(network.second()[pair], network.first()[pair], distance * distance);
    }
    return Optional.of(squared);
  }

  private static void fillFrom(int source, ShortestPaths paths, DMatrixRMaj squared, Run run) {
    if (!run.stopped()) {
      double[] distances = paths.from(source);
      for (int point = 0; point < source; point++) {
        squared.unsafe_set(source, point, distances[point] * distances[point]);
        squared.unsafe_set(point, source, distances[point] * distances[point]);
      }
    }
  }
}

package org.menger.api.internal.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.menger.core.Problem;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.ShortestPaths;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.sampling.ProblemPairs;
import org.menger.embed.ClassicalScaling;

/** The eigenvalues of classical scaling, which show how many dimensions the data has. */
public final class Spectrum {
  private static final int MOST_POINTS = 200;
  private static final int FEWEST_POINTS = 20;

  /** The sample shrinks so that its shortest paths visit at most about this many pairs. */
  private static final double MOST_VISITS = 1e8;

  private Spectrum() {}

  /** See {@link org.menger.api.Menger#spectrum}. */
  public static double[] of(Problem problem) {
    Network network = ProblemPairs.of(problem).withoutBounds();
    if (network.scale() == 0) {
      return new double[0];
    }
    network = network.withDistances(Vectors.scaled(network.lower(), 1 / network.scale()));
    Graph graph = network.graph();
    int[] part =
        graph.components(point -> true).stream()
            .max(Comparator.comparingInt(points -> points.length))
            .orElseThrow();
    int count =
        (int)
            Math.min(
                part.length,
                Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, MOST_VISITS / network.pairCount())));
    int[] sample =
        IntStream.range(0, count)
            .map(index -> part[(int) ((long) index * part.length / count)])
            .toArray();
    ShortestPaths paths = new ShortestPaths(network, graph);
    PairList pairs = new PairList();
    for (int index = 1; index < count; index++) {
      double[] distances = paths.from(sample[index]);
      for (int at = graph.start()[sample[index]]; at < graph.start()[sample[index] + 1]; at++) {
        distances[graph.neighbour(at)] = network.lower()[graph.pair(at)];
      }
      for (int other = 0; other < index; other++) {
        pairs.add(other, index, distances[sample[other]], distances[sample[other]], 1);
      }
    }
    Network complete = pairs.toNetwork(count);
    double[] values =
        complete.scale() > 0
            ? ClassicalScaling.eigenvalues(complete, JavaAlgebra.INSTANCE, Run.unwatched(0))
            : new double[0];
    return Vectors.scaled(values, 1 / Arrays.stream(values).filter(value -> value > 0).sum());
  }
}

package org.menger.sparse.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.objective.Loss;
import org.menger.refine.search.Multilateration;

/**
 * {@link Growth} for corridors that close long loops. Under noise two fronts meet too far apart to
 * be joined, which spoils all that is placed afterwards. So the loops are left open, and are closed
 * by a descent on the whole.
 */
public final class Loops {
  /** Two neighbours of a point on one front are joined by at most so many other pairs. */
  private static final int SHORT_WAY = 3;

  /** The fronts are drawn together with this weight, which bends corridors and folds none. */
  private static final double PULL = 0.1;

  private Loops() {}

  /** Returns a layout, if the network can be grown from the end that is far from a given point. */
  public static Optional<double[]> layout(Network network, int dimension, int farFrom, Run run) {
    BitSet kept = withinFronts(network.graph(), farFrom);
    return Growth.layout(network.keepingPairs(kept::get), dimension, farFrom, run)
        .map(points -> closed(network, kept, points, run.quiet()));
  }

  /**
   * Where two fronts meet, a point has placed neighbours that no short way joins yet. It keeps its
   * pairs to the largest group of them.
   */
  private static BitSet withinFronts(Graph graph, int farFrom) {
    BitSet kept = new BitSet();
    BitSet placed = new BitSet();
    for (int point : graph.fromFarEnd(farFrom)) {
      int[] entries = entries(graph, point).filter(at -> placed.get(graph.neighbour(at))).toArray();
      int[] most = {};
      for (int index = 0; index < entries.length && 2 * most.length < entries.length; index++) {
        Set<Integer> near = near(graph, kept, graph.neighbour(entries[index]));
        int[] group =
            Arrays.stream(entries).filter(at -> near.contains(graph.neighbour(at))).toArray();
        most = group.length > most.length ? group : most;
      }
      Arrays.stream(most).forEach(at -> kept.set(graph.pair(at)));
      placed.set(point);
    }
    return kept;
  }

  private static Set<Integer> near(Graph graph, BitSet pairs, int seed) {
    Set<Integer> near = new HashSet<>(Set.of(seed));
    for (int hop = 0; hop < SHORT_WAY; hop++) {
      for (int point : List.copyOf(near)) {
        entries(graph, point)
            .filter(at -> pairs.get(graph.pair(at)))
            .forEach(at -> near.add(graph.neighbour(at)));
      }
    }
    return near;
  }

  private static IntStream entries(Graph graph, int point) {
    return IntStream.range(graph.start()[point], graph.start()[point + 1]);
  }

  /**
   * Across a gap, lengths alone would join the fronts on whichever side they are. So a point that
   * the other front can place gets a double there, and is drawn to that.
   */
  private static double[] closed(Network network, BitSet kept, double[] points, Run run) {
    Graph graph = network.graph();
    int count = network.pointCount();
    int dimension = points.length / count;
    PairList pairs = new PairList();
    kept.stream()
        .forEach(pair -> pairs.add(network.first(pair), network.second(pair), network, pair));
    DoubleStream.Builder places = DoubleStream.builder();
    Arrays.stream(points).forEach(places);
    for (int point = 0; point < network.pointCount(); point++) {
      int[] across = entries(graph, point).filter(at -> !kept.get(graph.pair(at))).toArray();
      if (across.length > dimension) {
        for (int at : across) {
          pairs.add(graph.neighbour(at), count, network, graph.pair(at));
        }
        pairs.add(point, count++, 0, 0, PULL);
        Arrays.stream(
                Multilateration.place(
                    Points.select(
                        points,
                        dimension,
                        Arrays.stream(across).map(at -> graph.neighbour(at)).toArray()),
                    Arrays.stream(across)
                        .mapToDouble(at -> network.lower()[graph.pair(at)])
                        .toArray()))
            .forEach(places);
      }
    }
    double[] all = places.build().toArray();
    new Descent(new Part(pairs.toNetwork(count), dimension, Anchors.NONE), run)
        .minimize(all, Loss.SQUARES, Effort.FAIR);
    return Arrays.copyOf(all, points.length);
  }
}

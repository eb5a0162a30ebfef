package org.menger.sparse.start;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.SubnetworkCutter;

/**
 * An order in which a layout can grow: from a far end of the network, always by the point with the
 * most pairs to those before it. Only the points that later ones still need are kept in hand, each
 * in a slot.
 *
 * @param points the points in that order; all else is numbered by it
 * @param network their pairs
 * @param slots each point's slot
 * @param lastSteps the last step at which each point is needed
 * @param slotCount how many slots there are
 */
record GrowthOrder(int[] points, Network network, int[] slots, int[] lastSteps, int slotCount) {
  /** Two neighbours of a point in one corridor are joined by at most so many other pairs. */
  private static final int SHORT_WAY = 3;

  /**
   * Orders a connected network. A point is kept for so many steps after its last neighbour has
   * come.
   *
   * @param open whether to leave out the pairs that close long loops
   */
  static GrowthOrder of(Network whole, int farFrom, int window, boolean open) {
    int[] points = whole.graph().fromFarEnd(farFrom);
    Network ordered = new SubnetworkCutter(whole).among(points).network();
    Network network = open ? withLoopsOpen(ordered) : ordered;
    int[] lastSteps = new int[points.length];
    Arrays.setAll(
        lastSteps,
        point ->
            Math.min(
                points.length - 1,
                window
                    + Arrays.stream(network.graph().neighbours(point)).reduce(point, Math::max)));
    Buckets leaving = Buckets.of(points.length, points.length, point -> lastSteps[point]);
    Deque<Integer> free = new ArrayDeque<>();
    int[] slots = new int[points.length];
    int count = 0;
    for (int step = 0; step < points.length; step++) {
      slots[step] = free.isEmpty() ? count++ : free.pop();
      Arrays.stream(leaving.get(step)).forEach(point -> free.push(slots[point]));
    }
    return new GrowthOrder(points, network, slots, lastSteps, count);
  }

  /**
   * Where two fronts meet, a point has neighbours that no short way joins yet. It keeps its pairs
   * to the largest group of them.
   */
  private static Network withLoopsOpen(Network ordered) {
    Graph graph = ordered.graph();
    BitSet kept = new BitSet();
    for (int point = 1; point < graph.pointCount(); point++) {
      int[] entries = earlier(graph, point);
      int[] most = {};
      for (int index = 0; index < entries.length && 2 * most.length < entries.length; index++) {
        Set<Integer> near = near(graph, kept, graph.neighbour()[entries[index]]);
        int[] group =
            Arrays.stream(entries).filter(at -> near.contains(graph.neighbour()[at])).toArray();
        most = group.length > most.length ? group : most;
      }
      Arrays.stream(most).forEach(at -> kept.set(graph.pair()[at]));
    }
    return ordered.keepingPairs(kept::get);
  }

  private static Set<Integer> near(Graph graph, BitSet pairs, int seed) {
    Set<Integer> near = new HashSet<>(Set.of(seed));
    for (int hop = 0; hop < SHORT_WAY; hop++) {
      for (int point : List.copyOf(near)) {
        for (int at = graph.start()[point]; at < graph.start()[point + 1]; at++) {
          if (pairs.get(graph.pair()[at])) {
            near.add(graph.neighbour()[at]);
          }
        }
      }
    }
    return near;
  }

  /** Returns the entries of the graph that lead from a point to earlier ones. */
  int[] earlier(int point) {
    return earlier(network.graph(), point);
  }

  private static int[] earlier(Graph graph, int point) {
    return IntStream.range(graph.start()[point], graph.start()[point + 1])
        .filter(at -> graph.neighbour()[at] < point)
        .toArray();
  }
}

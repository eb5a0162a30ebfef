package org.menger.sparse.start;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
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
  /**
   * Orders a connected network. A point is kept for so many steps after its last neighbour has
   * come.
   */
  static GrowthOrder of(Network whole, int farFrom, int window) {
    int[] points = whole.graph().fromFarEnd(farFrom);
    Network network = new SubnetworkCutter(whole).among(points).network();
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

  /** Returns the entries of the graph that lead from a point to earlier ones. */
  int[] earlier(int point) {
    Graph graph = network.graph();
    return IntStream.range(graph.start()[point], graph.start()[point + 1])
        .filter(at -> graph.neighbour(at) < point)
        .toArray();
  }
}

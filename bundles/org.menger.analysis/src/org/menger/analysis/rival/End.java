package org.menger.analysis.rival;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;

/**
 * All that lies beyond a narrow place of a tunnel or a chain, which can be mirrored however much
 * that is.
 *
 * @param points gives its points, which takes time in proportion to them
 * @param pairs the pairs that leave it
 * @param members each of those pairs' point within it
 */
record End(Supplier<int[]> points, int[] pairs, int[] members) {
  /**
   * Hands on the ends that hang on no more than so many pairs. Of a place's two sides, the one
   * without anchors is taken, or else the smaller.
   */
  static void forEach(Part part, double widestCut, Consumer<End> action) {
    Network network = part.network();
    Graph graph = network.graph();
    int[] order = graph.fromFarEnd(0);
    int[] places = new int[part.pointCount()];
    IntStream.range(0, order.length).forEach(at -> places[order[at]] = at);
    IntSummaryStatistics anchors =
        Arrays.stream(part.anchors().points()).map(point -> places[point]).summaryStatistics();
    Set<Integer> cut = new TreeSet<>();
    for (int size = 1; size < order.length; size++) {
      for (int at = graph.start()[order[size - 1]]; at < graph.start()[order[size - 1] + 1]; at++) {
        if (!cut.remove(graph.pair(at))) {
          cut.add(graph.pair(at));
        }
      }
      boolean head = anchors.getCount() == 0 ? 2 * size < order.length : size <= anchors.getMin();
      int from = head ? 0 : size;
      int to = head ? size : order.length;
      if ((head || size > anchors.getMax())
          && !cut.isEmpty()
          && cut.size() <= widestCut
          && to - from > 1) {
        int[] pairs = cut.stream().mapToInt(Integer::intValue).toArray();
        IntPredicate within = point -> places[point] >= from && places[point] < to;
        action.accept(
            new End(
                () -> Arrays.copyOfRange(order, from, to),
                pairs,
                Arrays.stream(pairs)
                    .map(
                        pair ->
                            within.test(network.first(pair))
                                ? network.first(pair)
                                : network.second(pair))
                    .toArray()));
      }
    }
  }
}

package org.menger.analysis.rigidity;

import java.util.Arrays;
import java.util.BitSet;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.graph.Graph;

/**
 * Grows rigid clusters: a point joins once r + 1 members that are not flat have distances to it.
 * Whatever joins is fixed by the data; a point that does not may be fixed all the same.
 */
final class Trilateration {
  /** A seed clique grows to this many times r + 1 points, so that it is hardly ever flat. */
  private static final int CLIQUE_GROWTH = 4;

  private final Graph graph;
  private final Flatness flatness;

  Trilateration(Graph graph, Flatness flatness) {
    this.graph = graph;
    this.flatness = flatness;
  }

  /** Returns a point and mutual neighbours of it, chosen greedily. */
  int[] clique(int seed) {
    IntList clique = new IntList();
    clique.add(seed);
    int[] candidates = graph.neighbours(seed);
    while (candidates.length > 0 && clique.size() < CLIQUE_GROWTH * (flatness.dimension() + 1)) {
      int next =
          Arrays.stream(candidates)
              .reduce((one, other) -> graph.degree(other) > graph.degree(one) ? other : one)
              .orElseThrow();
      clique.add(next);
      int[] neighbours = graph.neighbours(next);
      Arrays.sort(neighbours);
      candidates =
          Arrays.stream(candidates)
              .filter(point -> Arrays.binarySearch(neighbours, point) >= 0)
              .toArray();
    }
    return clique.toArray();
  }

  /** Returns the cluster that grows from points that are rigid among themselves. */
  BitSet grow(int[] seeds) {
    BitSet members = new BitSet();
    Arrays.stream(seeds).forEach(members::set);
    int[] held = new int[graph.pointCount()];
    BitSet waiting = new BitSet();
    IntList queue = new IntList();
    for (int seed : seeds) {
      offerNeighbours(seed, members, held, waiting, queue);
    }
    for (int head = 0; head < queue.size(); head++) {
      int point = queue.get(head);
      waiting.clear(point);
      if (flatness.spans(holders(point, members, flatness.dimension() + 1))
          || isFixedBy(holders(point, members, held[point]), point)) {
        members.set(point);
        offerNeighbours(point, members, held, waiting, queue);
      }
    }
    return members;
  }

  private boolean isFixedBy(int[] holders, int point) {
    return flatness.spans(holders) || !flatness.offTheSpanOf(holders).test(point);
  }

  private int[] holders(int point, BitSet members, int count) {
    int[] holders = new int[count];
    int found = 0;
    for (int at = graph.start()[point]; found < count; at++) {
      if (members.get(graph.neighbour(at))) {
        holders[found++] = graph.neighbour(at);
      }
    }
    return holders;
  }

  private void offerNeighbours(
      int member, BitSet members, int[] held, BitSet waiting, IntList queue) {
    for (int at = graph.start()[member]; at < graph.start()[member + 1]; at++) {
      int point = graph.neighbour(at);
      if (++held[point] > flatness.dimension() && !members.get(point) && !waiting.get(point)) {
        waiting.set(point);
        queue.add(point);
      }
    }
  }
}

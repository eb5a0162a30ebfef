package org.menger.core.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.IntList;

/**
 * Cuts subnetworks from a network, each in time that depends on its own size alone. One per thread.
 */
public final class SubnetworkCutter {
  private final Network network;
  private final Graph graph;

  /** Each point's index in the subnetwork being cut, plus one; zero outside it. */
  private final int[] local;

  private final IntList members = new IntList();

  /** Prepares to cut along all pairs. */
  public SubnetworkCutter(Network network) {
    this(network, network.graph());
  }

  /** Prepares to cut along the pairs that the graph lists. */
  public SubnetworkCutter(Network network, Graph graph) {
    this.network = network;
    this.graph = graph;
    local = new int[network.pointCount()];
  }

  /** Returns the given points, in order, with the pairs among them. */
  public Subnetwork among(int[] points) {
    return cut(points, false);
  }

  /** Returns up to so many points, evenly spread over their indices, with the pairs among them. */
  public Subnetwork evenly(int most) {
    int count = Math.min(most, network.pointCount());
    return among(
        IntStream.range(0, count)
            .map(index -> (int) ((long) index * network.pointCount() / count))
            .toArray());
  }

  /** Returns the given points and then their other neighbours, with all pairs of the former. */
  public Subnetwork around(int[] points) {
    return cut(points, true);
  }

  /**
   * Returns the seeds and the points that are fewest pairs away, up to a total. Seeds are always
   * included; other points only if they pass the test.
   */
  public int[] ball(int[] seeds, int size, IntPredicate include) {
    Arrays.stream(seeds).forEach(this::admit);
    for (int head = 0; head < members.size() && members.size() < size; head++) {
      int point = members.get(head);
      for (int at = graph.start()[point];
          at < graph.start()[point + 1] && members.size() < size;
          at++) {
        if (local[graph.neighbour(at)] == 0 && include.test(graph.neighbour(at))) {
          admit(graph.neighbour(at));
        }
      }
    }
    return release();
  }

  private Subnetwork cut(int[] points, boolean withNeighbours) {
    long entries = 0;
    for (int point : points) {
      admit(point);
      entries += graph.degree(point);
    }
    long most = withNeighbours ? entries : points.length * (points.length - 1L);
    int room = (int) Math.min(entries, most) / 2;
    PairList pairs = new PairList(room);
    IntList origins = new IntList(room);
    for (int index = 0; index < points.length; index++) {
      cutRow(points[index], index, withNeighbours, pairs, origins);
    }
    int[] all = release();
    return new Subnetwork(pairs.toNetwork(all.length), all, origins.toArray());
  }

  private void cutRow(
      int point, int index, boolean withNeighbours, PairList pairs, IntList origins) {
    for (int at = graph.start()[point]; at < graph.start()[point + 1]; at++) {
      int neighbour = graph.neighbour(at);
      if (withNeighbours && local[neighbour] == 0) {
        admit(neighbour);
      }
      if (local[neighbour] - 1 > index) {
        pairs.add(index, local[neighbour] - 1, network, graph.pair(at));
        origins.add(graph.pair(at));
      }
    }
  }

  private void admit(int point) {
    if (local[point] == 0) {
      members.add(point);
      local[point] = members.size();
    }
  }

  private int[] release() {
    int[] all = members.toArray();
    for (int point : all) {
      local[point] = 0;
    }
    members.clear();
    return all;
  }
}

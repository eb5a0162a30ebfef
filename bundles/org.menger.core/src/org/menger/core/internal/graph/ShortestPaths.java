package org.menger.core.internal.graph;

import java.util.Arrays;
import org.menger.core.internal.linear.Vectors;

/** Dijkstra's algorithm with reusable work arrays. One instance serves one thread. */
public final class ShortestPaths {
  private final Graph graph;

  /** The length of each entry of the graph, in its order. Single precision halves the traffic. */
  private final float[] lengths;

  /** A four-way heap of points, with each point's place in it, or -1. */
  private final int[] heap;

  private final double[] keys;
  private final int[] place;
  private int size;

  /** Prepares searches along a network's typical distances. */
  public ShortestPaths(Network network, Graph graph) {
    this(graph, new float[graph.pair().length]);
    for (int at = 0; at < lengths.length; at++) {
      lengths[at] = (float) network.typical(graph.pair()[at]);
    }
  }

  private ShortestPaths(Graph graph, float[] lengths) {
    this.graph = graph;
    this.lengths = lengths;
    heap = new int[graph.pointCount()];
    keys = new double[graph.pointCount()];
    place = new int[graph.pointCount()];
    Arrays.fill(place, -1);
  }

  /** Returns an instance for another thread, which shares the graph. */
  public ShortestPaths copy() {
    return new ShortestPaths(graph, lengths);
  }

  /** Returns the length of the shortest path from the source to every point. */
  public double[] from(int source) {
    double[] distance = Vectors.filled(heap.length, Double.POSITIVE_INFINITY);
    shorten(source, distance);
    return distance;
  }

  /**
   * Lowers each distance to that from the source, and visits only the points that gain. Repeated
   * calls thus give the distance to the nearest of several sources cheaply.
   */
  public void shorten(int source, double[] distance) {
    distance[source] = 0;
    lower(source, 0);
    while (size > 0) {
      relax(pop(), distance);
    }
  }

  private void relax(int point, double[] distance) {
    int[] neighbour = graph.neighbour();
    double here = distance[point];
    for (int at = graph.start()[point], end = graph.start()[point + 1]; at < end; at++) {
      double through = here + lengths[at];
      if (through < distance[neighbour[at]]) {
        distance[neighbour[at]] = through;
        lower(neighbour[at], through);
      }
    }
  }

  private void lower(int point, double key) {
    int at = place[point] < 0 ? size++ : place[point];
    while (at > 0 && keys[(at - 1) >> 2] > key) {
      int parent = (at - 1) >> 2;
      put(at, heap[parent], keys[parent]);
      at = parent;
    }
    put(at, point, key);
  }

  private int pop() {
    int nearest = heap[0];
    double key = keys[--size];
    int at = 0;
    while (4 * at + 1 < size) {
      int child = 4 * at + 1;
      for (int other = child + 1, end = Math.min(size, child + 4); other < end; other++) {
        child = keys[other] < keys[child] ? other : child;
      }
      if (keys[child] >= key) {
        break;
      }
      put(at, heap[child], keys[child]);
      at = child;
    }
    put(at, heap[size], key);
    place[nearest] = -1;
    return nearest;
  }

  private void put(int at, int point, double key) {
    heap[at] = point;
    keys[at] = key;
    place[point] = at;
  }
}

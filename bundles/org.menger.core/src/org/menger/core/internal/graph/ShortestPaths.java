package org.menger.core.internal.graph;

import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;

/**
 * Dijkstra's algorithm with buckets in place of a heap (Meyer and Sanders's Δ-stepping), which
 * takes half the time. A point whose path is shortened within its bucket is simply taken again, so
 * the lengths are exact. One instance serves one thread.
 */
public final class ShortestPaths {
  /**
   * A bucket spans this share of the median pair. Few pairs are shorter, so few points are taken
   * twice.
   */
  private static final double WIDTH = 0.25;

  /**
   * The last of so many buckets holds all that is farther, and is shared out when the others are
   * empty.
   */
  private static final int BUCKETS = 256;

  private final Graph graph;

  /** The length of each entry of the graph, in its order. Single precision halves the traffic. */
  private final float[] lengths;

  private final double density;
  private final IntList[] buckets = new IntList[BUCKETS];

  /** Whether a point's path has been shortened since its neighbours were last told. */
  private final boolean[] waiting;

  /** Prepares searches along a network's typical distances. */
  public ShortestPaths(Network network, Graph graph) {
    this(
        graph,
        lengths(network, graph),
        1
            / (WIDTH
                    * Statistics.quantile(
                        network.pairCount(),
                        pair -> network.typical(pair) > 0 ? network.typical(pair) : Double.NaN,
                        0.5)
                + Float.MIN_NORMAL));
  }

  private ShortestPaths(Graph graph, float[] lengths, double density) {
    this.graph = graph;
    this.lengths = lengths;
    this.density = density;
    waiting = new boolean[graph.pointCount()];
  }

  private static float[] lengths(Network network, Graph graph) {

    double[] distances = network.lower();
    boolean bounds = network.hasBounds();
    float[] lengths = new float[graph.entryCount()];
    for (int at = 0; at < lengths.length; at++) {
      lengths[at] = (float) (bounds ? network.typical(graph.pair(at)) : distances[graph.pair(at)]);
    }
    return lengths;
  }

  /** Returns an instance for another thread, which shares the graph. */
  public ShortestPaths copy() {
    return new ShortestPaths(graph, lengths, density);
  }

  /** Returns the length of the shortest path from the source to every point. */
  public double[] from(int source) {
    double[] distance = Vectors.filled(waiting.length, Double.POSITIVE_INFINITY);
    shorten(source, distance);
    return distance;
  }

  /**
   * Lowers each distance to that from the source, and visits only the points that gain. Repeated
   * calls thus give the distance to the nearest of several sources cheaply.
   */
  public void shorten(int source, double[] distance) {
    distance[source] = 0;
    offer(source, 0);
    for (double base = 0; base < Double.POSITIVE_INFINITY; base = shareOutLast(distance)) {
      for (int index = 0; index < BUCKETS - 1; index++) {
        if (buckets[index] != null) {
          empty(buckets[index], distance, base);
        }
      }
    }
  }

  private void empty(IntList bucket, double[] distance, double base) {
    for (int at = 0; at < bucket.size(); at++) {
      if (waiting[bucket.get(at)]) {
        relax(bucket.get(at), distance, base);
      }
    }
    bucket.clear();
  }

  /** Returns the distance at which the buckets now begin, or infinity if no point is waiting. */
  private double shareOutLast(double[] distance) {
    IntList last = buckets[BUCKETS - 1];
    buckets[BUCKETS - 1] = null;
    double base = Double.POSITIVE_INFINITY;
    for (int at = 0; last != null && at < last.size(); at++) {
      base = waiting[last.get(at)] ? Math.min(base, distance[last.get(at)]) : base;
    }
    for (int at = 0; last != null && at < last.size(); at++) {
      if (waiting[last.get(at)]) {
        offer(last.get(at), distance[last.get(at)] - base);
      }
    }
    return base;
  }

  private void relax(int point, double[] distance, double base) {

    double here = distance[point];
    waiting[point] = false;
    for (int at = graph.start()[point], end = graph.start()[point + 1]; at < end; at++) {
      double through = here + lengths[at];
      int other = graph.neighbour(at);
      if (through < distance[other]) {
        distance[other] = through;
        offer(other, through - base);
      }
    }
  }

  private void offer(int point, double beyondBase) {
    int index = Math.min(BUCKETS - 1, (int) (beyondBase * density));
    if (buckets[index] == null) {
      buckets[index] = new IntList();
    }
    waiting[point] = true;
    buckets[index].add(point);
  }
}

package org.menger.core.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Each point's neighbours, in compressed rows.
 *
 * @param start where each point's entries begin, and at the end their total
 * @param neighbour the point at the far end of each entry
 * @param pair the index of each entry's pair in its network
 */
public record Graph(int[] start, int[] neighbour, int[] pair) {
  /** Lists every pair from both ends. */
  public static Graph of(Network network) {
    return of(network, pair -> true);
  }

  /** Lists from both ends the pairs whose index passes the test. */
  public static Graph of(Network network, IntPredicate keep) {
    int[] first = network.first();
    int[] second = network.second();
    int[] start = new int[network.pointCount() + 1];
    for (int index = 0; index < first.length; index++) {
      if (keep.test(index)) {
        start[first[index] + 1]++;
        start[second[index] + 1]++;
      }
    }
    for (int point = 0; point < network.pointCount(); point++) {
      start[point + 1] += start[point];
    }
    int[] next = start.clone();
    int[] neighbour = new int[start[network.pointCount()]];
    int[] pair = new int[neighbour.length];
    for (int index = 0; index < first.length; index++) {
      if (keep.test(index)) {
        neighbour[next[first[index]]] = second[index];
        pair[next[first[index]]++] = index;
        neighbour[next[second[index]]] = first[index];
        pair[next[second[index]]++] = index;
      }
    }
    return new Graph(start, neighbour, pair);
  }

  /** Returns the number of points. */
  public int pointCount() {
    return start.length - 1;
  }

  /** Returns the number of a point's neighbours. */
  public int degree(int point) {
    return start[point + 1] - start[point];
  }

  /** Returns the mean number of neighbours of the points that pass a test. */
  public double meanDegree(IntPredicate counted) {
    return IntStream.range(0, pointCount()).filter(counted).map(this::degree).average().orElse(0);
  }

  /** Returns a copy of a point's neighbours. */
  public int[] neighbours(int point) {
    return Arrays.copyOfRange(neighbour, start[point], start[point + 1]);
  }

  /**
   * Returns the connected groups among the points that pass the test. Each is in breadth-first
   * order, which keeps neighbours close together in memory.
   */
  public List<int[]> components(IntPredicate include) {
    List<int[]> components = new ArrayList<>();
    boolean[] seen = new boolean[pointCount()];
    int[] queue = new int[pointCount()];
    for (int seed = 0; seed < seen.length; seed++) {
      if (seen[seed] || !include.test(seed)) {
        continue;
      }
      seen[seed] = true;
      queue[0] = seed;
      int size = 1;
      for (int head = 0; head < size; head++) {
        for (int at = start[queue[head]]; at < start[queue[head] + 1]; at++) {
          if (!seen[neighbour[at]] && include.test(neighbour[at])) {
            seen[neighbour[at]] = true;
            queue[size++] = neighbour[at];
          }
        }
      }
      components.add(Arrays.copyOf(queue, size));
    }
    return components;
  }
}

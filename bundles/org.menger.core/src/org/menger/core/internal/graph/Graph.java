package org.menger.core.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.IntList;

/** Each point's neighbours, in compressed rows. An entry is a pair as seen from one of its ends. */
public final class Graph {
  private final int[] start;
  private final int[] neighbour;
  private final int[] pair;

  /** Null if the entries are listed. */
  private final MatrixOrder matrix;

  private Graph(int[] start, int[] neighbour, int[] pair, MatrixOrder matrix) {
    this.start = start;
    this.neighbour = neighbour;
    this.pair = pair;
    this.matrix = matrix;
  }

  /** Returns that of all pairs, which needs no lists. */
  static Graph of(MatrixOrder matrix) {
    int[] start = new int[matrix.pointCount() + 1];
    Arrays.setAll(start, point -> point * (matrix.pointCount() - 1));
    return new Graph(start, new int[0], new int[0], matrix);
  }

  /** Lists every pair from both ends. */
  static Graph of(int pointCount, int[] first, int[] second) {
    int[] start = new int[pointCount + 1];
    for (int index = 0; index < first.length; index++) {
      start[first[index] + 1]++;
      start[second[index] + 1]++;
    }
    for (int point = 0; point < pointCount; point++) {
      start[point + 1] += start[point];
    }
    int[] next = start.clone();
    int[] neighbour = new int[2 * first.length];
    int[] pair = new int[neighbour.length];
    for (int index = 0; index < first.length; index++) {
      int one = next[first[index]]++;
      int other = next[second[index]]++;
      neighbour[one] = second[index];
      pair[one] = index;
      neighbour[other] = first[index];
      pair[other] = index;
    }
    return new Graph(start, neighbour, pair, null);
  }

  /** Returns the graph of the pairs that hold their points together. */
  public static Graph ofTies(Network network) {
    Graph whole = network.graph();
    if (!network.hasBounds()) {
      return whole;
    }
    int[] start = new int[whole.start.length];
    IntList neighbour = new IntList();
    IntList pair = new IntList();
    for (int point = 0; point < whole.pointCount(); point++) {
      for (int at = whole.start[point]; at < whole.start[point + 1]; at++) {
        if (network.ties(whole.pair(at))) {
          neighbour.add(whole.neighbour(at));
          pair.add(whole.pair(at));
        }
      }
      start[point + 1] = pair.size();
    }
    return new Graph(start, neighbour.toArray(), pair.toArray(), null);
  }

  /** Returns where each point's entries begin, and at the end their total. */
  public int[] start() {
    return start;
  }

  /** Returns the point at the far end of an entry. */
  public int neighbour(int entry) {
    return matrix == null ? neighbour[entry] : matrix.neighbourAt(entry);
  }

  /** Returns the index of an entry's pair in its network. */
  public int pair(int entry) {
    return matrix == null ? pair[entry] : matrix.pairAt(entry);
  }

  /** Returns the number of entries, which is twice that of the pairs. */
  public int entryCount() {
    return start[pointCount()];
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
    long sum = 0;
    int count = 0;
    for (int point = 0; point < pointCount(); point++) {
      if (counted.test(point)) {
        sum += degree(point);
        count++;
      }
    }
    return count == 0 ? 0 : (double) sum / count;
  }

  /** Returns a copy of a point's neighbours. */
  public int[] neighbours(int point) {
    int[] all = new int[degree(point)];
    for (int at = 0; at < all.length; at++) {
      all[at] = neighbour(start[point] + at);
    }
    return all;
  }

  /** Returns the indices of a point's pairs. */
  public IntStream pairsOf(int point) {
    return IntStream.range(start[point], start[point + 1]).map(this::pair);
  }

  /** Returns how many pairs lie on the shortest way from a source to each point, or -1. */
  public int[] hopsFrom(int source) {
    int[] hops = new int[pointCount()];
    Arrays.fill(hops, -1);
    hops[source] = 0;
    int[] queue = new int[hops.length];
    queue[0] = source;
    int size = 1;
    for (int head = 0; head < size; head++) {
      size = visit(queue[head], hops, queue, size);
    }
    return hops;
  }

  /**
   * Returns up to so many points from a seed on, each the one with the most pairs to those before
   * it. Of equals, the one that gained a pair last comes first, so that the order stays in one
   * place.
   */
  public int[] byMostPairs(int seed, int count) {
    int[] counts = new int[pointCount()];
    List<Deque<Integer>> offers = new ArrayList<>(List.of(new ArrayDeque<>(List.of(seed))));
    IntList order = new IntList(count);
    for (int most = 0; most >= 0 && order.size() < count; ) {
      if (offers.get(most).isEmpty()) {
        most--;
        continue;
      }
      int point = offers.get(most).pop();
      if (counts[point] != most) {
        continue;
      }
      counts[point] = -1;
      order.add(point);
      for (int other : neighbours(point)) {
        if (counts[other] >= 0) {
          if (++counts[other] == offers.size()) {
            offers.add(new ArrayDeque<>());
          }
          offers.get(counts[other]).push(other);
          most = Math.max(most, counts[other]);
        }
      }
    }
    return order.toArray();
  }

  /** Returns all points in that order, from the end that is farthest from a given point. */
  public int[] fromFarEnd(int farFrom) {
    int[] hops = hopsFrom(farFrom);
    return byMostPairs(
        IntStream.range(0, hops.length)
            .reduce(farFrom, (one, other) -> hops[other] > hops[one] ? other : one),
        hops.length);
  }

  private int visit(int point, int[] hops, int[] queue, int queued) {
    int size = queued;
    for (int at = start[point]; at < start[point + 1]; at++) {
      int other = neighbour(at);
      if (hops[other] < 0) {
        hops[other] = hops[point] + 1;
        queue[size++] = other;
      }
    }
    return size;
  }

  /** Returns whether some points have no way to the others. */
  public boolean isSplit() {
    return components(point -> true).size() > 1;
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
          int other = neighbour(at);
          if (!seen[other] && include.test(other)) {
            seen[other] = true;
            queue[size++] = other;
          }
        }
      }
      components.add(Arrays.copyOf(queue, size));
    }
    return components;
  }
}

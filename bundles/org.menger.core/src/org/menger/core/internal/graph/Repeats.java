package org.menger.core.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.menger.core.internal.collections.Buckets;

/** Merges repeated pairs by the rule that ProblemBuilder states, in linear time. */
public final class Repeats {
  private Repeats() {}

  /**
   * Returns a network in which each pair stands where it first stood.
   *
   * @param geometric whether the distances' logarithms are averaged, as decibels need
   */
  public static MergedPairs merge(Network given, boolean geometric) {
    if (!hasRepeats(given)) {
      return MergedPairs.withoutRepeats(given);
    }
    int[] next = chains(given);
    int count = (int) Arrays.stream(next).filter(pair -> pair < 0).count();
    PairList merged = new PairList(count);
    int[] counts = new int[count];
    double[] spreads = new double[count];
    follow(
        next,
        chain -> {
          double[] distances =
              chain.length == 1
                  ? new double[0]
                  : Arrays.stream(chain)
                      .filter(given::isPlain)
                      .mapToDouble(at -> given.lower()[at])
                      .toArray();
          counts[merged.size()] = Math.max(1, distances.length);
          spreads[merged.size()] = spread(distances);
          mergeChain(given, chain, geometric, merged);
        });
    return new MergedPairs(merged.toNetwork(given.pointCount()), counts, spreads);
  }

  private static boolean hasRepeats(Network given) {
    if (given.ends().matrix != null) {
      return false;
    }
    int[] first = given.firstPoints();
    int[] second = given.secondPoints();
    int[] next = new int[given.pointCount() + 1];
    for (int pair = 0; pair < first.length; pair++) {
      next[Math.min(first[pair], second[pair]) + 1]++;
    }
    for (int point = 1; point < next.length; point++) {
      next[point] += next[point - 1];
    }
    int[] higher = new int[first.length];
    for (int pair = 0; pair < first.length; pair++) {
      higher[next[Math.min(first[pair], second[pair])]++] = Math.max(first[pair], second[pair]);
    }
    int[] seenFrom = new int[given.pointCount()];
    for (int point = 1, at = 0; point <= seenFrom.length; point++) {
      for (; at < next[point - 1]; at++) {
        if (seenFrom[higher[at]] == point) {
          return true;
        }
        seenFrom[higher[at]] = point;
      }
    }
    return false;
  }

  /** Hands over the indices of each pair's measurements, in the order of their first ones. */
  public static void forEachPair(Network given, Consumer<int[]> action) {
    follow(chains(given), action);
  }

  private static void follow(int[] next, Consumer<int[]> action) {
    BitSet taken = new BitSet();
    for (int head = 0; head < next.length; head = taken.nextClearBit(head)) {
      int length = 0;
      for (int pair = head; pair >= 0; pair = next[pair]) {
        taken.set(pair);
        length++;
      }
      int[] chain = new int[length];
      for (int pair = head, at = 0; pair >= 0; pair = next[pair]) {
        chain[at++] = pair;
      }
      action.accept(chain);
    }
  }

  /** Returns for each pair the next one that joins the same points, or -1. */
  private static int[] chains(Network given) {
    IntUnaryOperator low = pair -> Math.min(given.first(pair), given.second(pair));
    Buckets byLow = Buckets.of(given.pairCount(), given.pointCount(), low);
    int[] next = new int[given.pairCount()];
    int[] latest = new int[given.pointCount()];
    int[] latestLow = new int[given.pointCount()];
    Arrays.fill(next, -1);
    Arrays.fill(latestLow, -1);
    for (int point = 0; point < given.pointCount(); point++) {
      for (int at = byLow.start()[point]; at < byLow.start()[point + 1]; at++) {
        int pair = byLow.items()[at];
        int high = given.other(pair, point);
        if (latestLow[high] == point) {
          next[latest[high]] = pair;
        }
        latestLow[high] = point;
        latest[high] = pair;
      }
    }
    return next;
  }

  private static double spread(double[] distances) {
    if (distances.length < 2) {
      return Double.NaN;
    }
    double mean = Arrays.stream(distances).sum() / distances.length;
    double squares = Arrays.stream(distances).map(value -> (value - mean) * (value - mean)).sum();
    return Math.sqrt(squares / (distances.length - 1));
  }

  private static void mergeChain(Network given, int[] chain, boolean geometric, PairList into) {
    int head = chain[0];
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    double boundWeight = 0;
    double mean = 0;
    double precision = 0;
    for (int pair : chain) {
      double weight = given.weight(pair);
      if (given.isPlain(pair)) {
        precision += weight * weight;
        double value = geometric ? Math.log(given.lower()[pair]) : given.lower()[pair];
        mean += weight * weight / precision * (value - mean);
      } else {
        lower = Math.max(lower, given.lower()[pair]);
        upper = Math.min(upper, given.upper()[pair]);
        boundWeight = Math.max(boundWeight, weight);
      }
    }
    double from = Math.min(lower, upper);
    double to = Math.max(lower, upper);
    if (precision > 0) {
      double distance = Math.max(from, Math.min(to, geometric ? Math.exp(mean) : mean));
      into.add(given.first(head), given.second(head), distance, distance, Math.sqrt(precision));
    } else {
      into.add(given.first(head), given.second(head), from, to, boundWeight);
    }
  }
}

package org.menger.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;

/** Merges repeated pairs by the rule of {@link ProblemBuilder}, in linear time. */
final class Repeats {
  private Repeats() {}

  /** Returns a network in which each pair stands where it first stood. */
  static Network merge(Network given) {
    int[] next = chains(given);
    if (Arrays.stream(next).allMatch(pair -> pair < 0)) {
      return given;
    }
    PairList merged = new PairList();
    BitSet taken = new BitSet();
    for (int pair = 0; pair < next.length; pair++) {
      if (!taken.get(pair)) {
        mergeChain(given, next, pair, taken, merged);
      }
    }
    return merged.toNetwork(given.pointCount());
  }

  /** Returns for each pair the next one that joins the same points, or -1. */
  private static int[] chains(Network given) {
    IntUnaryOperator low = pair -> Math.min(given.first()[pair], given.second()[pair]);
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

  private static void mergeChain(Network given, int[] next, int head, BitSet taken, PairList into) {
    double lower = 0;
    double upper = Double.POSITIVE_INFINITY;
    double boundWeight = 0;
    double mean = 0;
    double precision = 0;
    for (int pair = head; pair >= 0; pair = next[pair]) {
      taken.set(pair);
      double weight = given.weight()[pair];
      if (given.isPlain(pair)) {
        precision += weight * weight;
        mean += weight * weight / precision * (given.lower()[pair] - mean);
      } else {
        lower = Math.max(lower, given.lower()[pair]);
        upper = Math.min(upper, given.upper()[pair]);
        boundWeight = Math.max(boundWeight, weight);
      }
    }
    double from = Math.min(lower, upper);
    double to = Math.max(lower, upper);
    if (precision > 0) {
      double distance = Math.max(from, Math.min(to, mean));
      into.add(given.first()[head], given.second()[head], distance, distance, Math.sqrt(precision));
    } else {
      into.add(given.first()[head], given.second()[head], from, to, boundWeight);
    }
  }
}

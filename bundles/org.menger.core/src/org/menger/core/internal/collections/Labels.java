package org.menger.core.internal.collections;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Matches lists of labels. */
public final class Labels {
  private Labels() {}

  /** Returns for each wanted label its first index among the known ones, or -1. */
  public static int[] indices(List<String> known, List<String> wanted) {
    if (known.equals(wanted)) {
      return IntStream.range(0, known.size()).toArray();
    }
    if (wanted.isEmpty()) {
      return new int[0];
    }
    Map<String, Integer> index = new HashMap<>();
    for (int at = 0; at < known.size(); at++) {
      index.putIfAbsent(known.get(at), at);
    }
    return wanted.stream().mapToInt(label -> index.getOrDefault(label, -1)).toArray();
  }

  /** Returns the labels 1 to n, for points that have no names. */
  public static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }
}

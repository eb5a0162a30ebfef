package org.menger.core.internal.collections;

import java.util.Arrays;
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
    if (known.size() < wanted.size()) {
      return amongFew(known, wanted);
    }
    // A few labels are often sought among a million, so it is the shorter list that is indexed.
    Map<String, Integer> index = new HashMap<>();
    wanted.forEach(label -> index.put(label, -1));
    for (int at = 0, missing = index.size(); at < known.size() && missing > 0; at++) {
      missing -= index.replace(known.get(at), -1, at) ? 1 : 0;
    }
    return wanted.stream().mapToInt(index::get).toArray();
  }

  private static int[] amongFew(List<String> known, List<String> wanted) {
    Map<String, Integer> index = new HashMap<>();
    for (int at = 0; at < known.size(); at++) {
      index.putIfAbsent(known.get(at), at);
    }
    int[] found = new int[wanted.size()];
    Arrays.setAll(found, at -> index.isEmpty() ? -1 : index.getOrDefault(wanted.get(at), -1));
    return found;
  }

  /** Returns the labels 1 to n, for points that have no names. */
  public static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }
}

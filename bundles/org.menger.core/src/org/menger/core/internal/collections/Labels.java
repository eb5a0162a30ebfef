package org.menger.core.internal.collections;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Matches lists of labels. */
public final class Labels {
  private Labels() {}

  /** Returns for each wanted label its first index among the known ones, or -1. */
  public static int[] indices(List<String> known, List<String> wanted) {
    Optional<int[]> selected =
        wanted instanceof LabelSelection view ? view.indicesIn(known) : Optional.empty();
    if (selected.isPresent()) {
      return selected.get();
    }
    if (known.size() == wanted.size() && known.equals(wanted)) {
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

  /** Does the same for several lists, and goes through the known labels at most once. */
  public static int[][] indicesOfEach(List<String> known, List<List<String>> lists) {
    if (lists.stream().allMatch(LabelSelection.class::isInstance)) {
      return lists.stream().map(list -> indices(known, list)).toArray(int[][]::new);
    }
    int[] all = indices(known, lists.stream().flatMap(List::stream).toList());
    int[][] each = new int[lists.size()][];
    for (int list = 0, from = 0; list < each.length; from += each[list++].length) {
      each[list] = Arrays.copyOfRange(all, from, from + lists.get(list).size());
    }
    return each;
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

  /**
   * Returns the labels at some indices. Packed ones are not copied, and are found again at once.
   */
  public static List<String> select(List<String> labels, int[] indices) {
    return labels instanceof PackedLabels packed
        ? new LabelSelection(packed, indices)
        : IntStream.of(indices).mapToObj(labels::get).toList();
  }

  /** Returns the labels 1 to n, for points that have no names. */
  public static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }
}

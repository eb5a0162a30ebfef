package org.menger.nmr.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.menger.nmr.model.ProtonGroup;
import org.menger.nmr.model.Topology;

/** Which groups of protons the bonds alone keep near enough to give a peak. */
final class Neighbours {
  /** Protons that are at most so many bonds apart lie within 5 Å in any conformation. */
  private static final int NEAR_BONDS = 5;

  private final int[][] near;
  private final int[][] geminal;

  Neighbours(Topology topology, List<ProtonGroup> groups) {
    near = within(NEAR_BONDS, topology, groups);
    geminal = within(2, topology, groups);
  }

  private static int[][] within(int bonds, Topology topology, List<ProtonGroup> groups) {
    Map<Integer, List<Integer>> byAtom = new HashMap<>();
    for (int group = 0; group < groups.size(); group++) {
      for (int atom : groups.get(group).atoms()) {
        byAtom.computeIfAbsent(atom, absent -> new ArrayList<>()).add(group);
      }
    }
    return groups.stream()
        .map(
            group ->
                group.atoms().stream()
                    .flatMapToInt(atom -> Arrays.stream(topology.within(atom, bonds)))
                    .flatMap(
                        atom ->
                            byAtom.getOrDefault(atom, List.of()).stream()
                                .mapToInt(Integer::intValue))
                    .distinct()
                    .sorted()
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Returns the groups that are near one, itself included, in rising order. */
  IntStream of(int group) {
    return Arrays.stream(near[group]);
  }

  boolean areNear(int one, int other) {
    return Arrays.binarySearch(near[one], other) >= 0;
  }

  /** Returns whether two groups are on one atom, so that their distance is fixed. */
  boolean areGeminal(int one, int other) {
    return Arrays.binarySearch(geminal[one], other) >= 0;
  }
}

package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.pdb.Residue;

/**
 * Looks for one number that, added to every residue number of a file, makes its names fit the
 * molecule.
 */
final class Shift {
  /** A shift must mend three in four of the names that do not fit. */
  private static final int GAIN = 4;

  private Shift() {}

  /** Returns the shift, if the names do not fit as they are and just one shift fits best. */
  static OptionalInt find(Collection<Named> mentions, Selector selector) {
    long failures = misfits(mentions, selector, Long.MAX_VALUE);
    int[] numbers =
        mentions.stream()
            .map(Named::code)
            .filter(code -> code.matches("-?\\d{1,8}"))
            .mapToInt(Integer::parseInt)
            .sorted()
            .toArray();
    if (failures < Math.min(3, 1 + mentions.size() / 5) || numbers.length < 3) {
      return OptionalInt.empty();
    }
    // A shift that fits takes the file's middle number to some residue.
    int[] shifts =
        selector.residues().stream()
            .mapToInt(residue -> residue.number() - numbers[numbers.length / 2])
            .distinct()
            .toArray();
    long fewest = failures / GAIN;
    List<Integer> best = new ArrayList<>();
    for (int shift : shifts) {
      long left = misfits(mentions, selector.shifted(shift), fewest + 1);
      if (left < fewest) {
        best.clear();
        fewest = left;
      }
      if (left == fewest) {
        best.add(shift);
      }
    }
    best.sort(Comparator.comparingInt(Math::abs));
    // The copies of one chain fit alike, but with few names, so may places that have nothing in
    // common.
    long chains = selector.residues().stream().map(Residue::chain).distinct().count();
    return best.isEmpty() || best.size() > chains
        ? OptionalInt.empty()
        : OptionalInt.of(best.get(0));
  }

  /** Returns the shift of each chain or segment that a file names, where it has one of its own. */
  static NavigableMap<String, Integer> byChain(Collection<Named> mentions, Selector selector) {
    NavigableMap<String, Integer> shifts = new TreeMap<>();
    mentions.stream()
        .collect(Collectors.groupingBy(Named::chain))
        .forEach((chain, own) -> find(own, selector).ifPresent(shift -> shifts.put(chain, shift)));
    return shifts;
  }

  /** Ends a sentence that begins "The numbers are". */
  static String describe(int shift) {
    return "shifted by %s against the sequence: the names fit once %s is %s every number."
        .formatted(-shift, Math.abs(shift), shift > 0 ? "added to" : "taken from");
  }

  /** Counts the names that fit no atom, up to a limit. */
  private static long misfits(Collection<Named> mentions, Selector selector, long limit) {
    return mentions.stream().filter(site -> selector.atoms(site).isEmpty()).limit(limit).count();
  }
}

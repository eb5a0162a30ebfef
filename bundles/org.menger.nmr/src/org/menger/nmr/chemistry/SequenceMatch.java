package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.pdb.Residue;

/**
 * Matches the residues of two molecules by their sequences, whatever their numbers. Each pair of
 * chains is aligned by Gotoh's method with free ends, and the pairs with the most equal residues
 * are taken first.
 */
public final class SequenceMatch {
  private static final int EQUAL = 4;
  private static final int UNEQUAL = -3;
  private static final int OPENING = 8;

  /** Fewer equal residues than this match by chance, unless they are nearly all of a chain. */
  private static final int FEWEST = 12;

  private static final double LEAST_IDENTITY = 0.7;

  /**
   * The bits of a cell of the trace: where its best score comes from, and whether either gap goes
   * on.
   */
  private static final int FROM_ABOVE = 1;

  private static final int FROM_LEFT = 2;
  private static final int ABOVE_GOES_ON = 4;
  private static final int LEFT_GOES_ON = 8;

  private record Chains(String one, String other, List<int[]> pairs, long equal) {}

  private SequenceMatch() {}

  /**
   * Returns for each residue of the first list its index in the second, or -1. Numbers decide where
   * they do as well.
   */
  public static int[] partners(List<Residue> first, List<Residue> second) {
    int[] byNumber = Alignment.of(first, second).partners();
    long numbered = equalCount(first, second, byNumber);
    if (numbered == Math.min(first.size(), second.size())) {
      return byNumber;
    }
    List<Chains> candidates = new ArrayList<>();
    Collection<List<Integer>> theirs = chains(second);
    for (List<Integer> one : chains(first)) {
      for (List<Integer> other : theirs) {
        BiPredicate<Integer, Integer> same =
            (row, column) ->
                first.get(one.get(row)).name().equals(second.get(other.get(column)).name());
        List<int[]> pairs = align(one.size(), other.size(), same);
        long equal = pairs.stream().filter(pair -> same.test(pair[0], pair[1])).count();
        if (equal >= Math.min(FEWEST, Math.max(3, 0.9 * Math.min(one.size(), other.size())))
            && equal >= LEAST_IDENTITY * pairs.size()) {
          pairs.replaceAll(pair -> new int[] {one.get(pair[0]), other.get(pair[1])});
          candidates.add(
              new Chains(
                  first.get(one.get(0)).chain(), second.get(other.get(0)).chain(), pairs, equal));
        }
      }
    }
    candidates.sort(
        Comparator.comparingLong((Chains own) -> -own.equal)
            .thenComparing(own -> !own.one.equals(own.other)));
    int[] partners = first.stream().mapToInt(residue -> -1).toArray();
    while (!candidates.isEmpty()) {
      Chains best = candidates.get(0);
      best.pairs.forEach(pair -> partners[pair[0]] = pair[1]);
      candidates.removeIf(own -> own.one.equals(best.one) || own.other.equals(best.other));
    }
    return equalCount(first, second, partners) > numbered ? partners : byNumber;
  }

  private static long equalCount(List<Residue> first, List<Residue> second, int[] partners) {
    return IntStream.range(0, partners.length)
        .filter(
            at -> partners[at] >= 0 && first.get(at).name().equals(second.get(partners[at]).name()))
        .count();
  }

  private static Collection<List<Integer>> chains(List<Residue> residues) {
    return IntStream.range(0, residues.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                at -> residues.get(at).chain(), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** A gap costs the same at any length, since it stands for a loop that one file lacks. */
  private static List<int[]> align(int rows, int columns, BiPredicate<Integer, Integer> same) {
    byte[][] trace = new byte[rows][columns];
    int[] best = new int[columns + 1];
    int[] above = new int[columns + 1];
    Arrays.fill(above, -OPENING);
    int[] end = {-1, -1};
    int highest = 0;
    for (int row = 0; row < rows; row++) {
      int diagonal = 0;
      int left = -OPENING;
      for (int column = 0; column < columns; column++) {
        int bits =
            (above[column + 1] > best[column + 1] - OPENING ? ABOVE_GOES_ON : 0)
                | (left > best[column] - OPENING ? LEFT_GOES_ON : 0);
        above[column + 1] = Math.max(above[column + 1], best[column + 1] - OPENING);
        left = Math.max(left, best[column] - OPENING);
        int paired = diagonal + (same.test(row, column) ? EQUAL : UNEQUAL);
        diagonal = best[column + 1];
        best[column + 1] = Math.max(paired, Math.max(above[column + 1], left));
        if (best[column + 1] > paired) {
          bits |= best[column + 1] == left ? FROM_LEFT : FROM_ABOVE;
        }
        trace[row][column] = (byte) bits;
        if ((row == rows - 1 || column == columns - 1) && best[column + 1] > highest) {
          highest = best[column + 1];
          end = new int[] {row, column};
        }
      }
    }
    return followed(trace, end[0], end[1]);
  }

  private static List<int[]> followed(byte[][] trace, int lastRow, int lastColumn) {
    List<int[]> pairs = new ArrayList<>();
    int row = lastRow;
    int column = lastColumn;
    int gap = 0;
    while (row >= 0 && column >= 0) {
      int bits = trace[row][column];
      int move = gap != 0 ? gap : bits & (FROM_ABOVE | FROM_LEFT);
      if (move == FROM_ABOVE) {
        row--;
        gap = (bits & ABOVE_GOES_ON) != 0 ? move : 0;
      } else if (move == FROM_LEFT) {
        column--;
        gap = (bits & LEFT_GOES_ON) != 0 ? move : 0;
      } else {
        pairs.add(new int[] {row--, column--});
      }
    }
    return pairs;
  }
}

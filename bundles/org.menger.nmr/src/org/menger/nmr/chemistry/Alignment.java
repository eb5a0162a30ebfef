package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.pdb.Residue;
import org.menger.text.TextFormat;

/**
 * Matches two lists of residues of the same molecule, whose chains may be named and numbered
 * differently.
 */
public final class Alignment {
  /** Up to one residue in ten may differ, as in a mutant. */
  private static final int MATCHES_PER_MISMATCH = 9;

  /** One way to lay a chain of the first list onto a chain of the second. */
  private record Move(String from, String to, int offset) {
    boolean isIdentity() {
      return from.equals(to) && offset == 0;
    }

    String target(Residue residue) {
      return to + ":" + (residue.number() + offset) + residue.insertion();
    }
  }

  private final List<Residue> first;
  private final List<Residue> second;
  private final int[] partners;
  private final List<String> changes = new ArrayList<>();

  /** The residues of the second list that have no partner yet, by their labels. */
  private final Map<String, Integer> free = new HashMap<>();

  private Alignment(List<Residue> first, List<Residue> second) {
    this.first = first;
    this.second = second;
    partners = first.stream().mapToInt(residue -> -1).toArray();
    IntStream.range(0, second.size()).forEach(at -> free.putIfAbsent(second.get(at).label(), at));
  }

  /**
   * Matches by chain and number where the names agree with that, and elsewhere by the longest
   * stretches that agree.
   */
  public static Alignment of(List<Residue> first, List<Residue> second) {
    Alignment alignment = new Alignment(first, second);
    Map<String, Integer> sizes = new LinkedHashMap<>();
    first.forEach(residue -> sizes.merge(residue.chain(), 1, Integer::sum));
    sizes.forEach((chain, size) -> alignment.apply(new Move(chain, chain, 0), (size + 1) / 2));
    Predicate<Move> gains = move -> alignment.apply(move, Math.min(3, sizes.get(move.from())));
    boolean gained = true;
    while (gained) {
      gained = alignment.candidates().stream().anyMatch(gains);
    }
    return alignment;
  }

  /** Returns for each residue of the first list its index in the second, or -1. */
  public int[] partners() {
    return partners;
  }

  /** Returns a phrase for each stretch that is named or numbered differently. */
  public List<String> changes() {
    return changes;
  }

  /** Returns the likeliest moves of what is not yet matched, the best first. */
  private List<Move> candidates() {
    Map<String, List<Residue>> byName =
        free.values().stream()
            .sorted()
            .map(second::get)
            .collect(Collectors.groupingBy(Residue::name));
    Map<Move, Integer> votes = new LinkedHashMap<>();
    for (Residue residue : unmatched().mapToObj(first::get).toList()) {
      for (Residue other : byName.getOrDefault(residue.name(), List.of())) {
        Move move = new Move(residue.chain(), other.chain(), other.number() - residue.number());
        votes.merge(move, 1, Integer::sum);
      }
    }
    Comparator<Move> likelier =
        Comparator.comparing((Move move) -> -votes.get(move))
            .thenComparing(move -> !move.from().equals(move.to()))
            .thenComparing(move -> move.offset() != 0);
    return votes.keySet().stream().sorted(likelier).limit(20).toList();
  }

  private IntStream unmatched() {
    return IntStream.range(0, partners.length).filter(at -> partners[at] < 0);
  }

  private boolean apply(Move move, int fewest) {
    IntFunction<String> target = at -> move.target(first.get(at));
    int[] covered =
        unmatched()
            .filter(at -> first.get(at).chain().equals(move.from()))
            .filter(at -> free.containsKey(target.apply(at)))
            .toArray();
    long agreeing =
        Arrays.stream(covered)
            .filter(
                at -> first.get(at).name().equals(second.get(free.get(target.apply(at))).name()))
            .count();
    if (agreeing < fewest || agreeing < MATCHES_PER_MISMATCH * (covered.length - agreeing)) {
      return false;
    }
    for (int at : covered) {
      partners[at] = Objects.requireNonNullElse(free.remove(target.apply(at)), -1);
    }
    if (!move.isIdentity()) {
      Residue start = first.get(covered[0]);
      String count = TextFormat.count(covered.length, "residue");
      changes.add(count + " from " + start.label() + " to those from " + move.target(start));
    }
    return true;
  }
}

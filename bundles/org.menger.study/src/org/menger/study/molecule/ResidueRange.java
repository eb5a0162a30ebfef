package org.menger.study.molecule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;

/**
 * Residues as a user names them: 5, 1-12, B:90-99, or B: for a whole chain.
 *
 * @param chain nothing for every chain
 */
public record ResidueRange(Optional<String> chain, int first, int last) {
  private static final Pattern FORM =
      Pattern.compile("(?:([^:]*):)?(?:(-?\\d{1,9})(?:-(-?\\d{1,9}))?)?");

  /**
   * Returns the ranges that hold some residues, which are in order, and any that are inserted at
   * their numbers.
   */
  public static List<ResidueRange> covering(List<Residue> residues) {
    List<ResidueRange> ranges = new ArrayList<>();
    for (Residue residue : residues) {
      ResidueRange last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
      if (last != null && new ResidueRange(last.chain, last.last, last.last + 1).has(residue)) {
        ranges.set(ranges.size() - 1, new ResidueRange(last.chain, last.first, residue.number()));
      } else {
        ranges.add(
            new ResidueRange(Optional.of(residue.chain()), residue.number(), residue.number()));
      }
    }
    return ranges;
  }

  /** Reads ranges with commas or blanks between them. */
  public static List<ResidueRange> parse(String text) {
    return Stream.of(text.replaceAll("\\s*[-–]\\s+|\\s*–", "-").split("[,;\\s]+"))
        .filter(word -> !word.isEmpty())
        .map(ResidueRange::one)
        .toList();
  }

  private static ResidueRange one(String word) {
    Matcher parts = FORM.matcher(word);
    if (!parts.matches()) {
      throw new InvalidInputException(
          "\""
              + word
              + "\" names no residues. Write them as in 5, 1-12, B:90-99, or B: for a chain.");
    }
    Optional<String> chain = Optional.ofNullable(parts.group(1));
    if (parts.group(2) == null) {
      return new ResidueRange(chain, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
    int one = Integer.parseInt(parts.group(2));
    int other = parts.group(3) == null ? one : Integer.parseInt(parts.group(3));
    return new ResidueRange(chain, Math.min(one, other), Math.max(one, other));
  }

  /** Returns ranges as {@link #parse} reads them. */
  public static String text(List<ResidueRange> ranges) {
    return ranges.stream().map(ResidueRange::text).collect(Collectors.joining(", "));
  }

  private String text() {
    String numbers = first == last ? "" + first : first + "-" + last;
    return chain.map(name -> name + ":").orElse("") + (last == Integer.MAX_VALUE ? "" : numbers);
  }

  /** Returns whether it holds a residue. */
  public boolean has(Residue residue) {
    return chain.orElse(residue.chain()).equals(residue.chain())
        && residue.number() >= first
        && residue.number() <= last;
  }

  /** Returns whether it holds any of some atoms. */
  public boolean isAmong(List<Atom> atoms) {
    return atoms.stream().map(Atom::residue).anyMatch(this::has);
  }
}

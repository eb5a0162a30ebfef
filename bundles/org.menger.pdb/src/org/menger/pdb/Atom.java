package org.menger.pdb;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An atom's identity, without its position.
 *
 * @param name such as CA
 * @param element its symbol in capitals, such as C or ZN
 * @param hetero whether it is a HETATM record
 */
public record Atom(Residue residue, String name, String element, boolean hetero) {
  /** The element of a point that is no atom, or whose name has no letter. */
  public static final String NO_ELEMENT = "X";

  private static final Pattern LABEL =
      Pattern.compile("([^:]*):([^:]+):(-?\\d{1,9})([^:\\d]?):([^:#]+)(#\\d+)?");
  private static final Set<String> TWO_LETTERS = Set.of("BR", "CL", "FE", "MG", "MN", "SE", "ZN");

  /** Returns an atom of a polymer whose element follows from its name. */
  public static Atom named(Residue residue, String name) {
    return new Atom(residue, name, elementOf(name, residue.name()), false);
  }

  /** Returns the atom that a {@link #label} stands for, if the text is one. */
  public static Optional<Atom> parse(String label) {
    Matcher parts = LABEL.matcher(label);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int number = Integer.parseInt(parts.group(3));
    return Optional.of(
        named(new Residue(parts.group(1), parts.group(2), number, parts.group(4)), parts.group(5)));
  }

  /** Guesses an element. CA is calcium only in a residue of that name, as ions are called. */
  public static String elementOf(String name, String residueName) {
    String letters = name.replaceAll("[^A-Za-z]", "").toUpperCase(Locale.ROOT);
    if (letters.length() == 2 && (letters.equals(residueName) || TWO_LETTERS.contains(letters))) {
      return letters;
    }
    return letters.isEmpty() ? NO_ELEMENT : letters.substring(0, 1);
  }

  /** Returns the atom's label as a point: chain, residue, number and name, as in A:LYS:12:CA. */
  public String label() {
    return residue.chain() + ":" + residue.name() + ":" + residue.code() + ":" + name;
  }

  /** Returns whether it is a plain point that was written as an atom, with its label for a name. */
  public boolean isStandIn() {
    return element.equals(NO_ELEMENT) && residue.name().equals("UNK");
  }

  /** Returns whether it is hydrogen or deuterium. */
  public boolean isHydrogen() {
    return element.equals("H") || element.equals("D");
  }

  /** Returns the name with the prime that older files write as a star. */
  public String standardName() {
    return name.replace('*', '\'');
  }
}

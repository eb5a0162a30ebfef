package org.menger.nmr.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.nmr.written.Section;

/** Tells what the numbers of a CYANA table of atom pairs are, since all such tables look alike. */
final class CyanaLimits {
  private static final Pattern ENDING =
      Pattern.compile("(?is).*\\.(upl|lol|rdc|pcs|cco)(\\.[^/\\\\]*)?");
  private static final Pattern WORD =
      Pattern.compile("(?is)(?:.*[^a-z])?(upl|lol|upper|lower)(?:[^a-z/\\\\][^/\\\\]*)?");

  /** The kinds of table. */
  enum Kind {
    UPPER,
    LOWER,
    DIPOLAR,
    SCALAR
  }

  private final Optional<Kind> named;
  private final Kind kind;
  private final Map<List<String>, Double> largest = new HashMap<>();

  /** Takes the name of a file or a section, and the words of its rows. */
  CyanaLimits(String name, List<List<String>> rows) {
    named =
        Stream.of(ENDING, WORD)
            .map(pattern -> pattern.matcher(name))
            .filter(Matcher::matches)
            .map(found -> kindNamed(found.group(1)))
            .findFirst();
    kind = named.orElseGet(() -> kindShown(rows));
    rows.forEach(row -> largest.merge(row.subList(0, 6), limit(row), Math::max));
  }

  /** Returns what most rows are. */
  Kind kind() {
    return kind;
  }

  /** Returns whether the name told the kind. */
  boolean isNamed() {
    return named.isPresent();
  }

  /**
   * A table whose name says nothing may be a file of upper limits joined to one of lower limits.
   */
  boolean isLower(List<String> row) {
    return kind == Kind.LOWER
        || named.isEmpty() && isAtContact(row) && limit(row) < largest.get(row.subList(0, 6));
  }

  private static Kind kindNamed(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "upl", "upper" -> Kind.UPPER;
      case "lol", "lower" -> Kind.LOWER;
      case "cco" -> Kind.SCALAR;
      default -> Kind.DIPOLAR;
    };
  }

  private static Kind kindShown(List<List<String>> rows) {
    if (4 * rows.stream().filter(row -> limit(row) < 0).count() > rows.size()) {
      return Kind.DIPOLAR;
    }
    long limited = rows.stream().filter(row -> limit(row) > 0).count();
    return 4 * rows.stream().filter(CyanaLimits::isAtContact).count() > 3 * limited
        ? Kind.LOWER
        : Kind.UPPER;
  }

  /** Two protons, or the atoms of a hydrogen bond, come no nearer than this many ångströms. */
  private static boolean isAtContact(List<String> row) {
    String elements = (row.get(2).substring(0, 1) + row.get(5).charAt(0)).replaceAll("[QM]", "H");
    double contact =
        switch (elements) {
          case "HH" -> 2.0;
          case "HO", "OH", "HN", "NH" -> 1.8;
          case "NO", "ON", "NN", "OO" -> 2.7;
          default -> 0;
        };
    return limit(row) > 0 && limit(row) <= contact;
  }

  private static double limit(List<String> row) {
    return Section.number(row.get(6));
  }
}

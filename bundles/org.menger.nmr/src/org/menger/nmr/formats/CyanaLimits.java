package org.menger.nmr.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;

/**
 * Tells what the numbers of a table of atom pairs are, since all of CYANA's and AMBER's look alike.
 */
final class CyanaLimits {
  private static final Pattern ENDING =
      Pattern.compile("(?is).*\\.(upl|lol|rdc|pcs|cco)(\\.[^/\\\\]*)?");
  private static final Pattern WORD =
      Pattern.compile("(?is)(?:.*[^a-z])?(upl|lol|upper|lower)(?:[^a-z/\\\\][^/\\\\]*)?");

  /** The kinds of table. */
  enum Kind {
    UPPER("CYANA upper limits"),
    LOWER("CYANA lower limits"),
    RANGES("AMBER's table of lower and upper limits"),
    DIPOLAR("CYANA dipolar couplings"),
    PSEUDOCONTACT("pseudocontact shifts"),
    SCALAR("scalar couplings");

    final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  private final List<List<String>> rows;
  private final Optional<Kind> named;
  private final boolean amber;
  private final Kind kind;
  private final Map<List<String>, Double> largest = new HashMap<>();

  /** Takes the name of a file or a passage, and the words of its rows. */
  CyanaLimits(String name, List<List<String>> rows) {
    this.rows = rows;
    amber = name.matches("(?is).*\\.(dist|8col)(\\.gz)?");
    named =
        Stream.of(ENDING, WORD)
            .map(pattern -> pattern.matcher(name))
            .filter(Matcher::matches)
            .map(found -> kindNamed(found.group(1)))
            .findFirst();
    Kind single = named.orElseGet(() -> kindShown(rows));
    boolean limits = single == Kind.UPPER || single == Kind.LOWER;
    kind = limits && mayBeRanges() && !areWeights(name, single) ? Kind.RANGES : single;
    rows.forEach(row -> largest.merge(row.subList(0, 6), limit(row), Math::max));
  }

  /** Returns what most rows are. */
  Kind kind() {
    return kind;
  }

  /** Says what had to be assumed. */
  void explain(Contents contents) {
    if (kind != Kind.RANGES && mayBeRanges()) {
      contents.note(
          "The last column is taken for CYANA's weights, although they exceed the limits. If the two columns are lower and upper limits, as in AMBER's tables, give the file a name that ends in .dist.");
    }
    if (named.isEmpty() && rows.stream().anyMatch(row -> kindOf(row) == Kind.LOWER)) {
      contents.note(
          "Limits as short as the contact of their atoms are taken for lower ones. A name that ends in .upl or .lol settles it.");
    }
  }

  /**
   * A table whose name says nothing may be a file of upper limits joined to one of lower limits.
   */
  Kind kindOf(List<String> row) {
    if (kind == Kind.RANGES) {
      return Double.isNaN(second(row)) ? Kind.UPPER : kind;
    }
    return named.isEmpty() && isAtContact(row) && limit(row) < largest.get(row.subList(0, 6))
        ? Kind.LOWER
        : kind;
  }

  /**
   * Nearly every row must have a second number that could be an upper limit. Under AMBER's endings,
   * rows with one number do not count against that.
   */
  private boolean mayBeRanges() {
    long counted = rows.stream().filter(row -> !amber || !Double.isNaN(second(row))).count();
    return 4 * rows.stream().filter(this::mayBeRange).count() > 3 * counted;
  }

  /** The usual weight is 1, and CYANA writes weights with an exponent but limits without. */
  private boolean mayBeRange(List<String> row) {
    return second(row) >= limit(row)
        && second(row) != 1
        && (amber || row.get(6).matches(".*[eE].*") || !row.get(7).matches(".*[eE].*"));
  }

  /**
   * Tells CYANA's weights from upper limits. Before weights stand upper limits, which are longer
   * than contacts, and either the file has CYANA's ending or unlike limits have one weight.
   */
  private boolean areWeights(String name, Kind single) {
    boolean hasEnding = ENDING.matcher(name).matches();
    if (kindShown(rows) == Kind.LOWER || rows.stream().allMatch(row -> limit(row) == 0)) {
      return hasEnding && single == Kind.LOWER;
    }
    return hasEnding
        || !amber
            && rows.stream().map(CyanaLimits::second).distinct().count() == 1
            && rows.stream().map(CyanaLimits::limit).distinct().count() > 1;
  }

  private static Kind kindNamed(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "upl", "upper" -> Kind.UPPER;
      case "lol", "lower" -> Kind.LOWER;
      case "cco" -> Kind.SCALAR;
      case "pcs" -> Kind.PSEUDOCONTACT;
      default -> Kind.DIPOLAR;
    };
  }

  private static Kind kindShown(List<List<String>> rows) {
    if (4 * rows.stream().filter(row -> limit(row) < 0 || isBond(row)).count() > rows.size()) {
      return Kind.DIPOLAR;
    }
    long limited = rows.stream().filter(row -> limit(row) > 0).count();
    return 4 * rows.stream().filter(CyanaLimits::isAtContact).count() > 3 * limited
        ? Kind.LOWER
        : Kind.UPPER;
  }

  /** Nobody limits the length of an N-H or a CA-HA bond. */
  private static boolean isBond(List<String> row) {
    return row.get(0).equals(row.get(3))
        && (row.get(2) + " " + row.get(5)).matches("N HN?|HN? N|CA HA|HA CA");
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
    return Passage.number(row.get(6));
  }

  /** Returns the number after the limit, or NaN. */
  private static double second(List<String> row) {
    return row.size() > 7 ? Passage.number(row.get(7)) : Double.NaN;
  }
}

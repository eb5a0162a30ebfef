package org.menger.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Numbers and lists as they appear in sentences, whatever the locale. */
public final class TextFormat {
  private static final int LISTED = 8;

  private TextFormat() {}

  /** Returns "a, b and c", cut short with a count if the list is long. */
  public static String list(List<String> items) {
    if (items.size() > LISTED) {
      return String.join(", ", items.subList(0, LISTED - 2))
          + " and "
          + whole(items.size() - LISTED + 2L)
          + " more";
    }
    int last = items.size() - 1;
    return last <= 0
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Returns "1 pair" or "1,200 pairs". */
  public static String count(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a count with commas between its thousands. */
  public static String whole(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns a figure to three significant digits. */
  public static String figure(double value) {
    return figure(value, 3);
  }

  /** Returns a figure to the given significant digits, with an exponent only if it is extreme. */
  public static String figure(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < Math.max(7, digits)
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Returns how many significant digits show the difference of two values to two digits. */
  public static int digitsToTellApart(double one, double other) {
    double ratio = Math.max(Math.abs(one), Math.abs(other)) / Math.abs(one - other);
    return (int) Math.max(3, Math.min(9, Double.isFinite(ratio) ? Math.log10(ratio) + 3 : 0));
  }

  /** Returns the shortest text that parses back to a value, without ".0". */
  public static String exact(double value) {
    String text = Double.toString(value + 0.0);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** Returns a share as a percentage. */
  public static String percent(double share) {
    return figure(100 * share) + "%";
  }

  /** Returns an amount of memory in MB or GB. */
  public static String bytes(double count) {
    return count < 1e9 ? figure(count / 1e6) + " MB" : figure(count / 1e9) + " GB";
  }

  /** Returns a constant's name as options and reports spell it: TIME_LIMIT becomes time-limit. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the constant that {@link #name} spells so, in any case, if there is one. */
  public static <E extends Enum<E>> Optional<E> constant(Class<E> type, String name) {
    return Stream.of(type.getEnumConstants())
        .filter(constant -> name(constant).equalsIgnoreCase(name))
        .findFirst();
  }
}

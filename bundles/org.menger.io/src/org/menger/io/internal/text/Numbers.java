package org.menger.io.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Parses numbers in one style, whatever the locale. */
public enum Numbers {
  /** 1234.5, or 1,234.5. */
  POINT('.', ','),
  /** 1234,5, or 1.234,5. */
  COMMA(',', '.');

  private static final Set<String> MISSING =
      Set.of(" na n/a nan -nan <na> null none - -- \u2013 \u2014 ? . * #n/a".split(" "));
  private static final Set<String> INFINITE = Set.of("inf", "+inf", "infinity", "\u221e");
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,9})?");

  /** Any mantissa of up to 18 digits fits a long, and these powers of ten are exact. */
  private static final int FAST_DIGITS = 18;

  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();
  private static final int LONGEST = 400;

  private final char mark;
  private final Pattern grouped;

  Numbers(char mark, char group) {
    this.mark = mark;
    grouped =
        Pattern.compile(
            "[+-]?[1-9]\\d{0,2}([" + group + " '\u2019\u00a0\u202f]\\d{3})+([" + mark + "]\\d*)?");
  }

  /** Returns whether a cell is one of the usual ways to say that there is no value. */
  public static boolean isMissing(String cell) {
    return cell.length() < 5 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns whether a cell says so outright, and is not just empty. */
  public static boolean isMissingMark(String cell) {
    return !cell.isEmpty() && isMissing(cell);
  }

  /** Returns whether a cell is a number in either style, or a bound such as "&gt;9". */
  public static boolean isNumber(String cell) {
    return !Double.isNaN(either(cell));
  }

  /** Returns whether a cell is neither a number nor a missing one. */
  public static boolean isText(String cell) {
    return !isMissing(cell) && !isNumber(cell);
  }

  /** Returns whether a cell is a whole number without sign, mark or exponent. */
  public static boolean isCount(String cell) {
    return !cell.isEmpty() && cell.length() < 10 && cell.chars().allMatch(Numbers::isDigit);
  }

  /**
   * Returns a cell's value in whichever style it has one, or NaN. It serves to recognize a table.
   */
  public static double either(String cell) {
    String number = Censoring.limit(cell);
    double value = POINT.parse(number);
    return Double.isNaN(value) ? COMMA.parse(number) : value;
  }

  /** Returns whether a cell is the number 0, with either decimal mark. */
  public static boolean isZero(String cell) {
    return either(cell) == 0;
  }

  /** Returns whether some cells are 0, 1, 2 and so on, or 1, 2, 3. */
  public static boolean countUp(List<String> cells) {
    int start = cells.indexOf("0") == 0 ? 0 : 1;
    return IntStream.range(0, cells.size())
        .allMatch(at -> cells.get(at).equals(Integer.toString(start + at)));
  }

  /** Returns the value, or NaN if the cell is not a number in this style. */
  public double parse(String cell) {
    double value =
        cell.length() <= LONGEST ? parseUsual(cell.toCharArray(), 0, cell.length()) : Double.NaN;
    return Double.isNaN(value) ? parseSlowly(cell) : value;
  }

  /**
   * Returns the value of digits with perhaps a minus, a mark and an exponent as C writes it; NaN
   * for any other form.
   */
  double parseUsual(char[] text, int from, int to) {
    int start = from < to && text[from] == '-' ? from + 1 : from;
    long mantissa = 0;
    int markAt = -1;
    int leadingZeros = 0;
    int at = start;
    for (; at < to; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = 10 * mantissa + digit;
        leadingZeros += mantissa == 0 && at - start < FAST_DIGITS ? 1 : 0;
      } else if (text[at] == mark && markAt < 0) {
        markAt = at;
      } else {
        break;
      }
    }
    int digits = at - start - (markAt < 0 ? 0 : 1);
    int decimals = markAt < 0 ? 0 : at - 1 - markAt;
    if (digits == 0 || to - from > LONGEST || at < to && !isExponent(text, at, to)) {
      return Double.NaN;
    }
    if (at < to || digits - leadingZeros > FAST_DIGITS || decimals >= POWERS.length) {
      return Double.parseDouble(new String(text, from, to - from).replace(mark, '.'));
    }
    // The division's remainder and the mantissa's low bits are carried along, so it rounds once.
    double high = mantissa;
    double quotient = high / POWERS[decimals];
    double rest = Math.fma(-quotient, POWERS[decimals], high) + (mantissa - (long) high);
    return (start > from ? -1 : 1) * (quotient + rest / POWERS[decimals]);
  }

  private static boolean isExponent(char[] text, int at, int to) {
    return to == at + 4
        && "eE".indexOf(text[at]) >= 0
        && "+-".indexOf(text[at + 1]) >= 0
        && isDigit(text[at + 2])
        && isDigit(text[at + 3]);
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private double parseSlowly(String cell) {
    if (cell.isEmpty()
        || cell.length() > LONGEST
        || Character.isLetter(cell.charAt(0))
        || cell.charAt(0) > '\u2212') {
      return cell.length() <= 8 && INFINITE.contains(cell.toLowerCase(Locale.ROOT))
          ? Double.POSITIVE_INFINITY
          : Double.NaN;
    }
    String text = cell.replace('\u2212', '-');
    if (grouped.matcher(text).matches()) {
      text = text.replaceAll("[^-\\d" + mark + "]", "");
    } else if (mark != '.' && text.indexOf('.') >= 0) {
      return Double.NaN;
    }
    // Fortran writes D for the exponent of a double.
    text = text.replace(mark, '.').replace('D', 'E');
    return PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }
}

package org.menger.nmr.written;

import java.util.List;
import java.util.regex.Pattern;
import org.menger.io.internal.text.Numbers;

/**
 * Some lines of a file.
 *
 * @param lines their text
 * @param firstLine the number of the first, from 1
 */
public record Section(List<String> lines, int firstLine) {
  private static final Pattern BLANKS = Pattern.compile("[\\s\u00a0]+");

  /** Returns the words of a line before any # that begins one. */
  public static List<String> words(String line) {
    return BLANKS
        .splitAsStream(line)
        .filter(word -> !word.isEmpty())
        .takeWhile(word -> !word.startsWith("#"))
        .toList();
  }

  /** Returns a number, or NaN. A comma is a decimal mark here, since no limit needs thousands. */
  public static double number(String word) {
    double value =
        Numbers.POINT.parse((word.startsWith("+") ? word.substring(1) : word).replace(',', '.'));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns whether some line begins with a pattern. */
  public boolean has(Pattern start) {
    return lines.stream().anyMatch(line -> start.matcher(line).lookingAt());
  }
}

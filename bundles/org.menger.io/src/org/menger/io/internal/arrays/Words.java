package org.menger.io.internal.arrays;

import java.io.IOException;
import java.util.Locale;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Lines;
import org.menger.io.internal.text.Numbers;

/** The words of a text in which line ends are mostly spaces, as in NEXUS, MEGA and TSPLIB. */
final class Words {
  /** What follows the last word. No word can be this, since no text has the character. */
  static final String END = "\0";

  private final Source source;
  private final Lines lines;
  private final String punctuation;
  private String line = "";
  private int at;
  private String ahead;
  private boolean beginsLine;
  private boolean quoted;

  /**
   * Takes the characters that are words by themselves. A "[" among them opens a comment, which may
   * nest. A quote among them opens a word, in which a doubled quote is one.
   */
  Words(OpenFile file, String punctuation) throws IOException {
    source = file.source();
    this.punctuation = punctuation;
    lines = Lines.of(file);
  }

  /** Returns the next word, and leaves it. */
  String peek() {
    ahead = ahead == null ? scan() : ahead;
    return ahead;
  }

  /** Takes the next word, which must exist. */
  String next() {
    String word = peek();
    if (word.equals(END)) {
      throw error("The file ends too soon.");
    }
    ahead = null;
    return word;
  }

  /** Takes the next word in upper case. */
  String keyword() {
    return next().toUpperCase(Locale.ROOT);
  }

  /** Returns whether the next word is this one, in any case and not in quotes. */
  boolean isAt(String word) {
    return peek().equalsIgnoreCase(word) && !quoted;
  }

  /** Takes the next word if it is this one. */
  boolean takes(String word) {
    boolean found = isAt(word);
    ahead = found ? null : ahead;
    return found;
  }

  /** Returns whether the next word is the first of its line. */
  boolean beginsLine() {
    peek();
    return beginsLine;
  }

  /** Takes the words up to and including the next semicolon. */
  void skipCommand() {
    while (!takes(";")) {
      next();
    }
  }

  /** Takes what is left of the line of the last word, as it stands. */
  String restOfLine() {
    String rest = line.substring(at);
    at = line.length();
    return rest.strip();
  }

  /** Takes a number of points, and refuses one whose matrix the heap could not hold. */
  int pointCount() {
    String word = next();
    if (!Numbers.isCount(word) || Integer.parseInt(word) < 2) {
      throw error(Source.quote(word) + " should be the number of points, 2 or more.");
    }
    return requireRoom(Integer.parseInt(word));
  }

  int requireRoom(int count) {
    Limits.requireRoom(source, lines.number(), count, (long) count * count / 2);
    return count;
  }

  /**
   * Takes a value of a point's row; NaN if it is the given mark, or another for a missing value.
   */
  double number(String row, String missing) {
    if (isAt(END) || isAt(";")) {
      throw error("The matrix ends within the row of " + Source.quote(row) + ".");
    }
    String word = next();
    boolean marked = word.equalsIgnoreCase(missing);
    double value = marked ? Double.NaN : Numbers.POINT.parse(word);
    if (word.contains(",")
        || Double.isNaN(value) && !marked && !Numbers.isMissing(word) && !word.equals("n/c")) {
      throw error(
          "%s is not a number, but the row of %s needs one more."
              .formatted(Source.quote(word), Source.quote(row)));
    }
    return value;
  }

  /** Takes so many values of a point's row. */
  double[] numbers(int count, String row) {
    double[] values = new double[count];
    for (int at = 0; at < count; at++) {
      values[at] = number(row, "");
    }
    return values;
  }

  InvalidInputException error(String sentence) {
    return source.error(lines.number(), sentence);
  }

  private String scan() {
    beginsLine = false;
    quoted = false;
    int depth = 0;
    while (at == line.length()
        || depth > 0
        || Character.isWhitespace(line.charAt(at))
        || isOpening()) {
      if (at < line.length()) {
        depth += isOpening() ? 1 : line.charAt(at) == ']' ? -1 : 0;
        at++;
        continue;
      }
      String next = lines.next();
      if (next == null && depth > 0) {
        throw error("A comment in square brackets is never closed.");
      }
      if (next == null) {
        return END;
      }
      line = next.replace('\u00a0', ' ');
      at = 0;
      beginsLine = true;
    }
    int start = at++;
    char first = line.charAt(start);
    if (isQuote(first) && line.indexOf(first, at) >= 0) {
      return unquoted(String.valueOf(first));
    }
    while (!endsWord(first) && at < line.length() && !endsWord(line.charAt(at))) {
      at++;
    }
    return line.substring(start, at);
  }

  private boolean isQuote(char mark) {
    return (mark == '\'' || mark == '"') && punctuation.indexOf(mark) >= 0;
  }

  private boolean endsWord(char mark) {
    return Character.isWhitespace(mark) || punctuation.indexOf(mark) >= 0 && !isQuote(mark);
  }

  private boolean isOpening() {
    return line.charAt(at) == '[' && punctuation.indexOf('[') >= 0;
  }

  private String unquoted(String quote) {
    int end = line.indexOf(quote, at);
    while (end >= 0 && line.startsWith(quote, end + 1)) {
      end = line.indexOf(quote, end + 2);
    }
    if (end < 0) {
      throw error("A quote opens here and is never closed.");
    }
    String word = line.substring(at, end).replace(quote + quote, quote);
    at = end + 1;
    quoted = true;
    return word;
  }
}

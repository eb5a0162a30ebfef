package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.menger.core.internal.collections.IntList;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;

/** The words and parentheses of X-PLOR's free format, in capitals, without its comments. */
final class XplorTokens {
  private final List<String> words = new ArrayList<>();
  private final IntList lines = new IntList();
  private final Contents contents;
  private int at;

  XplorTokens(Passage passage) {
    contents = passage.contents();
    int depth = 0;
    int opened = 0;
    for (int row = 0; row < passage.lines().size(); row++) {
      // A comma may part the attributes of a distance, but within a number it is a decimal mark.
      String line = passage.lines().get(row).replace(", ", " ");
      opened = depth == 0 ? passage.firstLine() + row : opened;
      // The archive's headers begin with *, and a remark runs to the end of its line.
      boolean remark = line.stripLeading().regionMatches(true, 0, "rema", 0, 4);
      if (depth > 0 || !line.startsWith("*") && !remark) {

        depth = split(line, passage.firstLine() + row, depth);
      }
    }
    if (depth > 0) {
      throw contents.place(opened).error("The comment that begins here is not closed by }.");
    }
  }

  /** Splits a line that begins within so many braces, and returns within how many it ends. */
  private int split(String line, int number, int braces) {
    int depth = braces;
    int start = 0;
    while (start < line.length() && (depth > 0 || "!#".indexOf(line.charAt(start)) < 0)) {
      char first = line.charAt(start);
      int end = start + 1;
      if (depth > 0 || first == '{') {
        depth += Boolean.compare(first == '{', first == '}');
      } else if (first == '"' && line.indexOf('"', end) > 0) {
        end = line.indexOf('"', end) + 1;
        add(line.substring(start + 1, end - 1).strip(), number);
      } else if (first == '(' || first == ')') {
        add(String.valueOf(first), number);
      } else if (!isBlank(first)) {
        while (end < line.length()
            && !isBlank(line.charAt(end))
            && "(){!".indexOf(line.charAt(end)) < 0) {
          end++;
        }
        add(line.substring(start, end), number);
      }
      start = end;
    }
    return depth;
  }

  private static boolean isBlank(char next) {
    return next <= ' ' || next == '=';
  }

  private void add(String word, int line) {
    words.add(word.toUpperCase(Locale.ROOT));
    lines.add(line);
  }

  boolean hasNext() {
    return at < words.size();
  }

  /** Returns the word that was taken last. */
  String previous() {
    return words.get(at - 1);
  }

  /** Returns the next word without taking it; empty at the end. */
  String peek() {
    return hasNext() ? words.get(at) : "";
  }

  /** Returns the first four letters of the next word, which are all that counts of a keyword. */
  String keyword() {
    return peek().substring(0, Math.min(4, peek().length()));
  }

  String next() {
    if (!hasNext()) {
      throw place().error("The file ends within a statement, so it is cut short.");
    }
    return words.get(at++);
  }

  /** Takes the next word if it is the given keyword. */
  boolean take(String keyword) {
    boolean found = hasNext() && keyword().equals(keyword);
    at += found ? 1 : 0;
    return found;
  }

  /** Returns where the next word stands. */
  Place place() {
    return contents.place(lines.get(Math.min(at, words.size() - 1)));
  }
}

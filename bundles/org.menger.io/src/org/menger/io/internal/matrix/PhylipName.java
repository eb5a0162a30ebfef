package org.menger.io.internal.matrix;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.io.internal.text.Numbers;

/**
 * The ways in which a row of a PHYLIP matrix sets its name apart from its values, the most usual
 * first.
 */
enum PhylipName {
  /** Most programs end the name at a space. */
  WORD,
  /** PHYLIP itself gives it ten columns, which may hold spaces and may touch the first value. */
  COLUMNS,
  /** A longer name with spaces ends at a tab. */
  TAB,
  /** Or it ends with the last word that is no number. */
  TEXT;

  private static final int NAME_COLUMNS = 10;
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern WITH_VALUE = Pattern.compile(".*(\\t|\\s\\d*\\.\\d).*");

  /** Returns the name and then the values, if the line can be split in this way. */
  Optional<List<String>> split(String line) {
    int end =
        switch (this) {
          case WORD -> line.length() - line.stripLeading().length() + words(line).get(0).length();
          case COLUMNS -> Math.min(NAME_COLUMNS, line.length());
          case TAB -> line.indexOf('\t');
          case TEXT ->
              words(line).stream()
                  .filter(Numbers::isText)
                  .mapToInt(word -> line.lastIndexOf(word) + word.length())
                  .reduce(-1, (earlier, last) -> last);
        };
    String name = line.substring(0, Math.max(0, end)).strip();
    if (name.isEmpty() || WITH_VALUE.matcher(name).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        Stream.concat(Stream.of(name), words(line.substring(end)).stream()).toList());
  }

  static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(BLANKS.split(text.strip()));
  }
}

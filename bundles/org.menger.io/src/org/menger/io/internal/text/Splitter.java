package org.menger.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Splits lines into cells at one delimiter. Quotes work as in RFC 4180. */
public enum Splitter {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  SPACE(' ');

  private final char delimiter;

  Splitter(char delimiter) {
    this.delimiter = delimiter;
  }

  /** Returns the splitter that makes a table of a file's first lines. */
  public static Splitter recognize(List<String> lines) {
    // Titles are at the top, so the later lines decide.
    List<String> body = lines.subList(Math.max(lines.size() / 3, lines.size() - 20), lines.size());
    for (int width = 3; width >= 2; width--) {
      for (Splitter candidate : values()) {
        if (candidate.makesTable(body, width) && (candidate != COMMA || !hasDecimalCommas(body))) {
          return candidate;
        }
      }
    }
    return Stream.of(values())
        .filter(candidate -> body.stream().anyMatch(line -> line.indexOf(candidate.delimiter) >= 0))
        .findFirst()
        .orElse(SPACE);
  }

  /** Whether commas stand only within numbers that spaces separate, as in "a b 1,5". */
  private static boolean hasDecimalCommas(List<String> lines) {
    List<List<String>> rows = lines.stream().map(SPACE::splitLeniently).toList();
    return rows.stream().anyMatch(cells -> cells.size() >= 3)
        && rows.stream()
            .flatMap(List::stream)
            .filter(cell -> cell.contains(","))
            .allMatch(
                cell -> !cell.startsWith(",") && !cell.endsWith(",") && Numbers.isNumber(cell));
  }

  private boolean makesTable(List<String> lines, int width) {
    Predicate<String> isValue = cell -> Numbers.isNumber(cell) || Numbers.isMissingMark(cell);
    long fitting =
        lines.stream()
            .map(this::splitLeniently)
            .filter(cells -> cells.size() >= width && cells.stream().anyMatch(isValue))
            .count();
    // Spaces are also found within the cells of a table of two columns.
    boolean within =
        this == SPACE
            && width > 2
            && (SEMICOLON.makesTable(lines, 2) || COMMA.makesTable(lines, 2))
            && !hasDecimalCommas(lines);
    return fitting > 0 && 2 * fitting >= lines.size() && !within;
  }

  char delimiter() {
    return delimiter;
  }

  /** Returns the cells, or the whole line as one cell if a quote is left open. */
  public List<String> splitLeniently(String line) {
    return split(line).orElse(List.of(line));
  }

  /** Returns the cells, or nothing if a quote is still open at the end of the line. */
  public Optional<List<String>> split(String line) {
    List<String> cells = new ArrayList<>(4);
    int at = skipBlanks(line, 0);
    while (at < line.length() || this != SPACE) {
      StringBuilder quoted = null;
      if (at < line.length() && line.charAt(at) == '"') {
        quoted = new StringBuilder();
        at = unquote(line, at + 1, quoted);
        if (at < 0) {
          return Optional.empty();
        }
      } else if (!cells.isEmpty() && this == SPACE && line.startsWith("# ", at)) {
        break;
      }
      int end = endOfCell(line, at);
      int last = end;
      while (last > at && isBlank(line.charAt(last - 1))) {
        last--;
      }
      cells.add(
          quoted == null ? line.substring(at, last) : quoted.append(line, at, last).toString());
      if (end == line.length()) {
        break;
      }
      at = skipBlanks(line, end + 1);
    }
    return Optional.of(cells);
  }

  /** Appends the text up to the closing quote, and returns the place after it, or -1. */
  private static int unquote(String line, int from, StringBuilder text) {
    int at = from;
    for (int quote = line.indexOf('"', at); quote >= 0; quote = line.indexOf('"', at)) {
      text.append(line, at, quote);
      if (!line.startsWith("\"\"", quote)) {
        return quote + 1;
      }
      text.append('"');
      at = quote + 2;
    }
    return -1;
  }

  private int endOfCell(String line, int from) {
    if (this != SPACE) {
      int end = line.indexOf(delimiter, from);
      return end < 0 ? line.length() : end;
    }
    int end = from;
    while (end < line.length() && !isBlank(line.charAt(end))) {
      end++;
    }
    return end;
  }

  private int skipBlanks(String line, int from) {
    int at = from;
    while (at < line.length() && isBlank(line.charAt(at))) {
      at++;
    }
    return at;
  }

  private boolean isBlank(char next) {
    return next == ' ' || next == '\t' && this != TAB || next == '\u00a0' || next == '\f';
  }
}

package org.menger.nmr.written;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.menger.io.internal.text.Numbers;
import org.menger.nmr.model.Place;

/**
 * Some lines of a file.
 *
 * @param contents takes what is read from them
 * @param name that of the file, or of the depositor's file where the archive has joined several
 * @param lines their text
 * @param firstLine the number of the first, from 1
 * @param whole whether they are all of the file
 */
public record Passage(
    Contents contents, String name, List<String> lines, int firstLine, boolean whole) {
  private static final Pattern BLANKS = Pattern.compile("\\s+");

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

  /** Returns the place of one of its lines, counted from 0. */
  public Place place(int row) {
    return contents.place(firstLine + row);
  }

  /** Returns whether some line begins with a pattern. */
  public boolean has(Pattern start) {
    return lines.stream().anyMatch(line -> start.matcher(line).lookingAt());
  }

  /** Returns the same lines under another name. */
  public Passage named(String other) {
    return new Passage(contents, other, lines, firstLine, whole);
  }

  /** Cuts this before each line that a test accepts. The test is given each line once, in order. */
  public List<Passage> splitAt(Predicate<String> begins) {
    List<Passage> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= lines.size(); at++) {
      if (at == lines.size() || begins.test(lines.get(at)) && at > 0) {
        parts.add(new Passage(contents, name, lines.subList(start, at), firstLine + start, false));
        start = at;
      }
    }
    return parts;
  }

  /** Returns the words of each line that has any, by its place. */
  public Map<Place, List<String>> rows() {
    Map<Place, List<String>> rows = new LinkedHashMap<>();
    for (int at = 0; at < lines.size(); at++) {
      rows.put(place(at), words(lines.get(at)));
    }
    rows.values().removeIf(List::isEmpty);
    return rows;
  }

  /** Returns its name without folders and ending. */
  public String stem() {
    return name.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
  }
}

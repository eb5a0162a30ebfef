package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.core.Remedy;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Dialect;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.Statement;

/**
 * AMBER's &amp;rst records of distances and dihedrals. An atom's number means nothing without
 * AMBER's topology, so the names come from the record, or from the comment that its tools write
 * above it.
 */
final class AmberFormat {
  static final Pattern RECORD = Pattern.compile("(?i)\\s*&rst\\b");

  private static final Pattern END = Pattern.compile("(?i)/|&end");
  private static final Pattern KEY = Pattern.compile("(\\w++)(?:\\((\\d{1,4})\\))?\\s*=");
  private static final Pattern VALUE =
      Pattern.compile("\"([^\"]*)\"|'(\\S*?)\\s*'(?=[\\s,]|$)|[^\\s,]+");
  private static final Pattern NAMED =
      Pattern.compile("(?<![\\w.])(\\d{1,8})\\s+([A-Z][\\w+-]{0,4})\\s+([A-Z][\\w'\"*#%]{0,5})");

  /** What a record does not state of these, it takes from the one before. */
  private static final Set<String> LASTING = Set.of("r1", "r2", "r3", "r4", "rk2", "rk3", "iresid");

  private final Contents contents;
  private final Map<String, SortedMap<Integer, String>> values = new HashMap<>();

  private AmberFormat(Contents contents) {
    this.contents = contents;
  }

  static Suitability suitability(Passage passage) {
    return Suitability.CERTAIN.when(passage.has(RECORD));
  }

  static void read(Passage passage) {
    passage.contents().recognize("AMBER's restraints");
    AmberFormat format = new AmberFormat(passage.contents());
    StringBuilder comment = new StringBuilder();
    StringBuilder record = new StringBuilder();
    int start = -1;
    for (int at = 0; at < passage.lines().size(); at++) {
      String line = passage.lines().get(at);
      boolean begins = RECORD.matcher(line).lookingAt();
      if (begins && start >= 0) {
        break;
      }
      start = begins ? at : start;
      if (line.stripLeading().startsWith("#")) {
        comment.append(line).append('\n');
      } else if (start >= 0) {
        String[] parts = END.split(line, -1);
        record.append(parts[0]).append(' ');
        if (parts.length > 1) {
          format.readRecord(record.toString(), comment.toString(), passage.place(start));
          start = -1;
          record.setLength(0);
          comment.setLength(0);
        }
      }
    }
    if (start >= 0) {
      throw passage.place(start).error("The record that begins here is not closed by / or &end.");
    }
  }

  private void readRecord(String text, String comment, Place place) {
    values.keySet().retainAll(LASTING);
    List<MatchResult> keys = KEY.matcher(text).results().toList();
    for (int at = 0; at < keys.size(); at++) {
      MatchResult key = keys.get(at);
      int index = key.group(2) == null ? 1 : Integer.parseInt(key.group(2));
      Matcher value =
          VALUE.matcher(
              text.substring(
                  key.end(), at + 1 < keys.size() ? keys.get(at + 1).start() : text.length()));
      while (value.find()) {
        String word =
            Stream.of(value.group(1), value.group(2), value.group())
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        values
            .computeIfAbsent(key.group(1).toLowerCase(Locale.ROOT), absent -> new TreeMap<>())
            .put(index++, word.strip());
      }
    }
    int count = numbers("iat").size();
    if (count == 2 || count == 4) {
      List<AtomChoice> sites =
          number("iresid") == 1 ? stated(place) : commented(comment, count, place);
      if (Double.isNaN(number("r2") + number("r3"))) {
        throw place.error(
            "The record needs the numbers r2 and r3, between which it costs nothing.");
      }
      // AMBER takes the mean over a group, which is longer than the sum, so its lower limit is
      // lost.
      boolean below =
          count == 4
              || number("rk2") != 0
                  && numbers("iat").stream().noneMatch(atom -> atom.startsWith("-"));
      boolean above = count == 4 || number("rk3") != 0;
      contents.add(
          Statement.of(
              sites,
              below ? number("r2") : Double.NaN,
              above ? number("r3") : Double.NaN,
              number("rk2") == 0 && number("rk3") == 0 ? 0 : 1,
              place));
    } else if (count > 0 || values.containsKey("restraint")) {
      contents.skip(
          place, Cause.UNSUPPORTED, "records that are neither a plain distance nor a dihedral");
    }
  }

  private String word(String key, int index) {
    return values.getOrDefault(key, Collections.emptySortedMap()).getOrDefault(index, "");
  }

  private double number(String key) {
    return Passage.number(word(key, 1).replaceFirst("(?i)d", "e"));
  }

  /** A list of atoms or residues ends at a 0. */
  private List<String> numbers(String key) {
    return values.getOrDefault(key, Collections.emptySortedMap()).values().stream()
        .takeWhile(word -> !word.equals("0"))
        .toList();
  }

  /** With iresid=1 the numbers are those of residues, and a negative one stands for a group. */
  private List<AtomChoice> stated(Place place) {
    List<AtomChoice> sites = new ArrayList<>();
    for (String residue : numbers("iat")) {
      int end = sites.size() + 1;
      List<AtomChoice> group = new ArrayList<>();
      numbers("igr" + end)
          .forEach(member -> group.add(site(member, word("grnam" + end, group.size() + 1), place)));
      sites.add(
          residue.startsWith("-") && !group.isEmpty()
              ? new AtomChoice.Any(group)
              : site(residue, word("atnam", end), place));
    }
    return sites;
  }

  private static AtomChoice site(String residue, String atom, Place place) {
    if (atom.isEmpty() || !residue.matches("\\d{1,8}")) {
      throw place.error(
          "With iresid=1, each atom needs a residue's number and a name in atnam or grnam.");
    }
    return new AtomChoice.Named("", residue, "", atom, Dialect.CYANA);
  }

  private static List<AtomChoice> commented(String comment, int count, Place place) {
    List<AtomChoice> sites =
        NAMED
            .matcher(comment)
            .results()
            .<AtomChoice>map(
                found ->
                    new AtomChoice.Named(
                        "", found.group(1), found.group(2), found.group(3), Dialect.CYANA))
            .toList();
    if (sites.size() != count) {
      throw place.error(
          "The record gives its atoms by their numbers in AMBER's topology, and no comment above names just those.",
          Remedy.of("Write it with iresid=1 and atnam, or give the table that it was made from"));
    }
    return sites;
  }
}

package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.Axis;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.ChemicalShift;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Dialect;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.PeakList;
import org.menger.text.TextFormat;

/** The lists of shifts (.prot) and of peaks (.peaks) of XEASY, which CYANA and CARA write too. */
final class XeasyFormat {
  private static final Pattern DIMENSIONS =
      Pattern.compile("(?i)\\s*#\\s*Number of dimensions:?\\s+(\\d)\\b");

  /**
   * A peak: its number, its position, a colour, a type, a volume, an error, a method and a zero.
   */
  static final Pattern PEAK =
      Pattern.compile(
          "\\s*\\d+((?:\\s+-?\\d+[.,]\\d+){2,4})\\s+\\d\\s+[A-Za-z?](?:\\s+[-+]?\\d\\S*){2}\\s+[A-Za-z-]\\s+-?\\d");

  static final Pattern SHIFT =
      Pattern.compile(
          "\\s*\\d+\\s+-?\\d+[.,]\\d+\\s+-?\\d+([.,]\\d+)?\\s+\\d?[A-Z]\\S*\\s+[A-Za-z]?-?\\d{1,8}\\s*(#|$)");
  private static final Pattern RESIDUE = Pattern.compile("([A-Za-z]?)(-?\\d{1,8})");

  /** CYANA 3 names an atom as HA.12, in place of its number. */
  private static final Pattern ATOM = Pattern.compile("([^.]+)\\.([A-Za-z]?)(-?\\d{1,8})");

  /** The shift of an atom that has none. */
  private static final double UNKNOWN = 999;

  /** Between a peak's position and its atoms: colour, type, volume, error, method and a zero. */
  private static final int BETWEEN = 6;

  private XeasyFormat() {}

  static Suitability ofPeaks(Passage passage) {
    return Suitability.CERTAIN.when(passage.has(DIMENSIONS) || passage.has(PEAK));
  }

  static Suitability ofShifts(Passage passage) {
    return Suitability.CERTAIN.when(
        2 * passage.lines().stream().filter(line -> SHIFT.matcher(line).lookingAt()).count()
            > passage.rows().size());
  }

  static void readShifts(Passage passage) {
    Contents contents = passage.contents();
    contents.recognize("XEASY shifts");
    Map<Place, List<String>> rows = passage.rows();
    if (!contents.takes("shifts", passage.place(0), rows.size())) {
      return;
    }
    // In the old names a glycine has HA1 and HA2.
    Dialect dialect =
        rows.values().stream().anyMatch(words -> words.contains("HA1"))
            ? Dialect.OLD_CYANA
            : Dialect.CYANA;
    rows.forEach(
        (place, words) -> {
          Matcher residue = RESIDUE.matcher(words.size() < 5 ? "" : words.get(4));
          if (!residue.matches()) {
            throw place.error("The line is not \"number shift error atom residue\".");
          }
          double ppm = Passage.number(words.get(1));
          if (!(Math.abs(ppm) >= UNKNOWN)) {
            Named site = new Named(residue.group(1), residue.group(2), "", words.get(3), dialect);
            contents.add(new ChemicalShift(passage.stem(), words.get(0), site, ppm, true, place));
          }
        });
  }

  static void readPeaks(Passage passage) {
    Contents contents = passage.contents();
    contents.recognize("XEASY peaks");
    int count =
        passage.lines().stream()
            .map(DIMENSIONS::matcher)
            .filter(Matcher::lookingAt)
            .map(found -> Integer.parseInt(found.group(1)))
            .findFirst()
            .or(
                () ->
                    passage.lines().stream()
                        .map(PEAK::matcher)
                        .filter(Matcher::lookingAt)
                        .map(found -> Passage.words(found.group(1)).size())
                        .findFirst())
            .orElseThrow();
    Map<Place, List<String>> rows = passage.rows();
    int peaks = (int) rows.values().stream().filter(words -> words.size() != count).count();
    Optional<String> kind =
        passage.lines().stream()
            .filter(line -> line.matches("(?i)\\s*#SPECTRUM\\s+\\S.*"))
            .map(line -> line.strip().split("\\s+")[1])
            .findFirst();
    if (kind.map(own -> !own.matches("(?i).*[NR]OE.*"))
        .orElse(PeakList.isThroughBonds(passage.stem()))) {
      contents.skip(
          passage.firstLine(), peaks, Cause.OTHER_DATA, "peaks of spectra other than NOESY");
    } else if (contents.takes("peaks", passage.place(0), peaks)) {
      List<PeakList.Row> read = new ArrayList<>();
      rows.forEach((place, words) -> readRow(words, count, place, read));
      // Programs name the axes as they like, so the positions tell their nuclei.
      List<Axis> axes = Collections.nCopies(count, new Axis("", Optional.empty()));
      contents.add(
          new PeakList(passage.stem(), passage.stem(), axes, Set.of(), read, passage.place(0)));
    }
  }

  /**
   * A line of atoms alone is one more assignment of the peak above, as is a repeat of that peak.
   */
  private static void readRow(List<String> words, int count, Place place, List<PeakList.Row> read) {
    if (words.size() == count && !read.isEmpty()) {
      read.get(read.size() - 1).assignments().add(atoms(words, place));
      return;
    }
    int end = 1 + count + BETWEEN;
    double volume = words.size() < end ? Double.NaN : Passage.number(words.get(count + 3));
    if (Double.isNaN(volume)) {
      throw place.error(
          "The line is not a peak's number, its %s, a colour, a type, a volume, an error, a method, a zero and its atoms.",
          TextFormat.count(count, "position"));
    }
    double[] position = words.subList(1, count + 1).stream().mapToDouble(Passage::number).toArray();
    List<Map<Integer, Named>> assignments = new ArrayList<>();
    if (words.size() >= end + count) {
      assignments.add(atoms(words.subList(end, end + count), place));
    }
    PeakList.Row above = read.isEmpty() ? null : read.get(read.size() - 1);
    if (above != null
        && above.id().equals(words.get(0))
        && Arrays.equals(above.position(), position)) {
      above.assignments().addAll(assignments);
    } else {
      read.add(new PeakList.Row(words.get(0), position, volume, Double.NaN, assignments, place));
    }
  }

  private static Map<Integer, Named> atoms(List<String> words, Place place) {
    Map<Integer, Named> sites = new TreeMap<>();
    for (int axis = 0; axis < words.size(); axis++) {
      String word = words.get(axis);
      Matcher named = ATOM.matcher(word);
      if (word.matches("[1-9]\\d*")) {
        sites.put(axis, new Named("", "", "", word, Dialect.CYANA));
      } else if (named.matches() && Double.isNaN(Passage.number(word))) {
        sites.put(
            axis, new Named(named.group(2), named.group(3), "", named.group(1), Dialect.CYANA));
      } else if (!word.matches("0|-\\d*")) {
        throw place.error(
            "%s is neither an atom's number nor a name such as HA.12.", Source.quote(word));
      }
    }
    return sites;
  }
}

package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.Axis;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.ChemicalShift;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Dialect;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.PeakList;

/** The lists of resonances and of peaks that Sparky and POKY save, under their headings. */
final class SparkyFormat {
  static final Pattern PEAKS =
      Pattern.compile("\\s*(Assignment\\s+w1\\s+w2\\b|w1\\s+w2\\s.*(Data Height|Volume))");

  /** The heading of a column, which may have several words. */
  private static final Pattern HEADING =
      Pattern.compile("(?:(?:Data|Fit|Dev) )?\\S+(?: \\(\\w+\\)| %)?");

  private static final Pattern WORD = Pattern.compile("\\S+");

  /** A number ends within so many places of its heading, since a volume's method follows it. */
  private static final int SLIP = 4;

  static final Pattern SHIFTS = Pattern.compile("\\s*Group\\s+Atom\\s+Nuc\\s+Shift\\b");

  /** A residue, as in K12 or Lys12, and the atom after it. An atom alone has the last residue. */
  private static final Pattern SITE = Pattern.compile("([A-Za-z]{0,3})(\\d{1,8})([HCNQM].*)");

  private static final Pattern GROUP = Pattern.compile("([A-Za-z]{0,3})(-?\\d{1,8})");

  private SparkyFormat() {}

  static Suitability ofPeaks(Passage passage) {
    return Suitability.CERTAIN.when(passage.has(PEAKS));
  }

  static Suitability ofShifts(Passage passage) {
    return Suitability.CERTAIN.when(passage.has(SHIFTS));
  }

  static void readShifts(Passage passage) {
    Contents contents = passage.contents();
    contents.recognize("Sparky resonances");
    Map<Place, List<String>> rows = passage.rows();
    rows.values().removeIf(words -> words.get(0).equals("Group"));
    if (contents.takes("shifts", passage.place(0), rows.size())) {
      rows.forEach(
          (place, words) -> {
            if (words.size() < 4) {
              throw place.error("The line is not \"group atom nucleus shift\".");
            }
            Matcher group = GROUP.matcher(words.get(0));
            if (group.matches()) {
              contents.add(
                  new ChemicalShift(
                      passage.stem(),
                      "",
                      site(group, words.get(1)),
                      Passage.number(words.get(3)),
                      true,
                      place));
            } else {
              contents.skip(place, Cause.OTHER_DATA, "shifts of groups that are no residue");
            }
          });
    }
  }

  /** One letter may mean an amino acid or a nucleotide, so only a longer name is checked. */
  private static Named site(Matcher group, String atom) {
    return new Named(
        "",
        group.group(2),
        group.group(1).length() == 3 ? group.group(1) : "",
        atom,
        Dialect.CYANA);
  }

  static void readPeaks(Passage passage) {
    Contents contents = passage.contents();
    contents.recognize("Sparky peaks");
    String heading =
        passage.lines().stream()
            .filter(line -> PEAKS.matcher(line).lookingAt())
            .findFirst()
            .orElseThrow();
    List<MatchResult> columns = HEADING.matcher(heading).results().toList();
    int first = columns.get(0).group().equals("Assignment") ? 1 : 0;
    int count =
        (int)
            columns.stream()
                .skip(first)
                .takeWhile(column -> column.group().matches("w\\d"))
                .count();
    Map<Place, List<String>> rows = passage.rows();
    rows.keySet()
        .removeIf(place -> place.line() < passage.firstLine() + passage.lines().indexOf(heading));
    rows.values().removeIf(words -> words.get(0).equals(columns.get(0).group()));
    if (PeakList.isThroughBonds(passage.stem())) {
      contents.skip(
          passage.firstLine(), rows.size(), Cause.OTHER_DATA, "peaks of spectra other than NOESY");
    } else if (contents.takes("peaks", passage.place(0), rows.size())) {
      List<PeakList.Row> read = new ArrayList<>();
      rows.forEach(
          (place, words) -> {
            double[] position =
                IntStream.range(first, first + count)
                    .mapToDouble(
                        at -> at < words.size() ? Passage.number(words.get(at)) : Double.NaN)
                    .toArray();
            String line = passage.lines().get(place.line() - passage.firstLine());
            read.add(
                new PeakList.Row(
                    Integer.toString(read.size() + 1),
                    position,
                    cell("Volume", columns, line),
                    cell("Height", columns, line),
                    List.of(atoms(first == 0 ? "" : words.get(0), count)),
                    place));
          });
      List<Axis> axes = Collections.nCopies(count, new Axis("", Optional.empty()));
      contents.add(
          new PeakList(passage.stem(), passage.stem(), axes, Set.of(), read, passage.place(0)));
    }
  }

  /**
   * Returns the number under a heading. If a row has blank cells, only its layout tells which that
   * is.
   */
  private static double cell(String name, List<MatchResult> headings, String line) {
    List<MatchResult> columns =
        headings.stream().filter(column -> !column.group().matches("Assignment|Note")).toList();
    List<MatchResult> numbers =
        WORD.matcher(line)
            .results()
            .filter(word -> Double.isFinite(Passage.number(word.group())))
            .toList();
    return IntStream.range(0, columns.size())
        .filter(at -> columns.get(at).group().endsWith(name))
        .boxed()
        .flatMap(
            at ->
                numbers.size() >= columns.size()
                    ? Stream.of(numbers.get(at))
                    : numbers.stream()
                        .skip(2)
                        .filter(
                            word ->
                                Math.abs(word.end() - columns.get(at).end()) <= SLIP
                                    && word.start() < columns.get(at).end()))
        .mapToDouble(word -> Passage.number(word.group()))
        .findFirst()
        .orElse(Double.NaN);
  }

  private static Map<Integer, Named> atoms(String label, int count) {
    Map<Integer, Named> sites = new TreeMap<>();
    String[] parts = label.split("-");
    Optional<Matcher> residue = Optional.empty();
    for (int axis = 0; axis < count && parts.length == count; axis++) {
      Matcher whole = SITE.matcher(parts[axis]);
      String atom = whole.matches() ? whole.group(3) : parts[axis];
      residue = whole.matches() ? Optional.of(whole) : residue.filter(last -> !atom.contains("?"));
      if (residue.isPresent()) {
        sites.put(axis, site(residue.get(), atom));
      }
    }
    return sites;
  }
}

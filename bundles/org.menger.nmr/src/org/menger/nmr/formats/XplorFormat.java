package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Section;
import org.menger.nmr.written.Site;
import org.menger.nmr.written.Statement;
import org.menger.text.TextFormat;

/**
 * The assign statements of X-PLOR and CNS. The counts of selections and numbers tell their kinds
 * apart.
 */
final class XplorFormat {
  /** Settings that a table may hold, each followed by so many values. */
  private static final Map<String, Integer> SETTINGS =
      Map.ofEntries(
          Map.entry("CLAS", 1),
          Map.entry("NRES", 1),
          Map.entry("NASS", 1),
          Map.entry("CEIL", 1),
          Map.entry("RESE", 0),
          Map.entry("REST", 0),
          Map.entry("AVER", 2),
          Map.entry("POTE", 2),
          Map.entry("SCAL", 1),
          Map.entry("SQCO", 2),
          Map.entry("SQEX", 2),
          Map.entry("SOEX", 2),
          Map.entry("RSWI", 2),
          Map.entry("ASYM", 2));

  /** In degrees. A smaller third number, with no exponent after it, is the error of a coupling. */
  private static final double NARROWEST_RANGE = 3;

  private static final Set<String> BLOCKS =
      Set.of("NOE", "DIHE", "COUP", "SANI", "DIPO", "CARB", "PROT", "XDIP");

  /** What ARIA and others write after the limits, each followed by a value. */
  private static final Set<String> ATTRIBUTES =
      Set.of("WEIG", "PEAK", "SPEC", "VOLU", "PPM1", "PPM2", "CV", "HPM1", "HPM2");

  private final XplorTokens tokens;
  private final XplorSelection selections;
  private final Contents contents;
  private String block = "";
  private String lastShape = "";
  private int lastStrayLine;

  private XplorFormat(Section section, Contents contents) {
    this.contents = contents;
    tokens = new XplorTokens(section, contents);
    selections = new XplorSelection(tokens);
  }

  static void read(Section section, Contents contents) {
    contents.recognize("X-PLOR tables");
    XplorFormat format = new XplorFormat(section, contents);
    while (format.tokens.hasNext()) {
      format.readStatement();
    }
  }

  private void readStatement() {
    Place place = tokens.place();
    String keyword = tokens.keyword();
    String word = tokens.next();
    if ("ASSIGN".startsWith(word) && keyword.equals("ASSI")) {
      readAssignment(place);
    } else if (keyword.equals("SET")) {
      while (tokens.hasNext() && !tokens.keyword().equals("ASSI") && !tokens.take("END")) {
        tokens.next();
      }
    } else if (word.equals("OR") && tokens.peek().equals("(")) {
      throw place.error("This \"or\" does not follow the limits of a distance.");
    } else if (BLOCKS.contains(keyword) || word.equals("END")) {
      block = keyword;
    } else if (SETTINGS.containsKey(keyword)) {
      for (int left = SETTINGS.get(keyword);
          tokens.hasNext() && !tokens.keyword().equals("ASSI") && (left > 0 || isNumberNext());
          left--) {
        tokens.next();
      }
    } else if (place.line() != lastStrayLine) {
      lastStrayLine = place.line();
      contents.skip(
          place.line(), 1, Unused.Cause.UNREADABLE, Source.quote(word) + " begins no statement");
    }
  }

  private boolean isNumberNext() {
    return !Double.isNaN(Section.number(tokens.peek()));
  }

  private void readAssignment(Place place) {
    List<Site> sites = sites();
    List<Double> numbers = numbers();
    String shape =
        TextFormat.count(sites.size(), "selection")
            + " and "
            + TextFormat.count(numbers.size(), "number");
    if (sites.size() == 2 && numbers.size() == 3) {
      readDistance(sites, numbers, place);
    } else if (sites.size() == 4 && isAngle(numbers)) {
      double range = Math.abs(numbers.get(2));
      contents.add(
          Statement.of(
              sites,
              sum(numbers.get(1), -range),
              sum(numbers.get(1), range),
              numbers.get(0),
              place));
    } else if (!tokens.hasNext()
        && !shape.equals(lastShape)
        && otherKind(sites.size(), numbers.size()).isEmpty()) {
      throw place.error(
          "The last statement has "
              + shape
              + ", so the file is cut short. A distance has two and three, and an angle four and four.");
    } else {
      Optional<String> kind = otherKind(sites.size(), numbers.size());
      contents.skip(
          place.line(),
          1,
          kind.isPresent() ? Unused.Cause.UNSUPPORTED : Unused.Cause.UNREADABLE,
          kind.orElse(shape + " are neither a distance nor an angle"));
      while (tokens.take("OR")) {
        sites();
        numbers();
      }
    }
    lastShape = shape;
  }

  private boolean isAngle(List<Double> numbers) {
    return !block.equals("COUP")
        && (numbers.size() == 4 && numbers.get(3) % 1 == 0
            || numbers.size() == 3 && numbers.get(2) >= NARROWEST_RANGE);
  }

  /** Names the kinds of statement that Menger has no term for. */
  private static Optional<String> otherKind(int selections, int numbers) {
    if (selections == 3 && numbers == 0) {
      return Optional.of("directions of hydrogen bonds");
    }
    if (selections == 6 && numbers > 0) {
      return Optional.of("dipolar couplings");
    }
    return selections >= 4 && numbers >= 2 || selections == 1 && numbers > 0
        ? Optional.of("scalar couplings or shifts")
        : Optional.empty();
  }

  /** Adds as decimals do, so that a repeat in another format has the same limits. */
  private static double sum(double one, double other) {
    return Math.rint((one + other) * 1e6) / 1e6;
  }

  private List<Double> numbers() {
    List<Double> numbers = new ArrayList<>();
    while (isNumberNext()) {
      numbers.add(Section.number(tokens.next()));
    }
    return numbers;
  }

  private void readDistance(List<Site> sites, List<Double> numbers, Place place) {
    List<Statement.Alternative> alternatives = new ArrayList<>();
    alternatives.add(limited(sites, numbers));
    double weight = 1;
    while (ATTRIBUTES.contains(tokens.keyword()) || tokens.keyword().equals("OR")) {
      Place here = tokens.place();
      if (tokens.take("OR")) {
        List<Site> more = sites();
        if (more.size() != 2) {
          throw here.error("\"or\" must be followed by two selections.");
        }
        List<Double> own = numbers();
        alternatives.add(limited(more, own.size() == 3 ? own : numbers));
      } else if (tokens.take("WEIG")) {
        weight = Section.number(tokens.next());
      } else {
        tokens.next();
        tokens.next();
      }
    }
    contents.add(new Statement(alternatives, weight, place));
  }

  private static Statement.Alternative limited(List<Site> sites, List<Double> numbers) {
    return new Statement.Alternative(
        sites, sum(numbers.get(0), -numbers.get(1)), sum(numbers.get(0), numbers.get(2)));
  }

  private List<Site> sites() {
    List<Site> sites = new ArrayList<>();
    while (tokens.peek().equals("(")) {
      sites.add(selections.next());
    }
    return sites;
  }
}

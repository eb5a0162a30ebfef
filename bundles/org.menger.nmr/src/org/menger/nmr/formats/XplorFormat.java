package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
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
          Map.entry("END", 0),
          Map.entry("REST", 0),
          Map.entry("AVER", 2),
          Map.entry("POTE", 2),
          Map.entry("SCAL", 1),
          Map.entry("SQCO", 2),
          Map.entry("SQEX", 2),
          Map.entry("SOEX", 2),
          Map.entry("RSWI", 2),
          Map.entry("ASYM", 2));

  private static final Set<String> BLOCKS =
      Set.of("NOE", "DIHE", "COUP", "SANI", "DIPO", "CARB", "PROT", "XDIP");

  /** What ARIA and others write after the limits, each followed by a value. */
  private static final Set<String> ATTRIBUTES =
      Set.of("WEIG", "PEAK", "SPEC", "VOLU", "PPM1", "PPM2", "CV", "HPM1", "HPM2");

  private final XplorTokens tokens;
  private final XplorSelection selections;
  private final Contents contents;
  private String block = "";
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
    } else if (BLOCKS.contains(keyword)) {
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
    List<Double> numbers = new ArrayList<>();
    while (isNumberNext()) {
      numbers.add(Section.number(tokens.next()));
    }
    if (sites.size() == 2 && numbers.size() == 3) {
      readDistance(sites, numbers, place);
    } else if (sites.size() == 4
        && (numbers.size() == 3 || numbers.size() == 4)
        && !block.equals("COUP")) {
      double range = Math.abs(numbers.get(2));
      contents.add(
          Statement.of(
              sites, numbers.get(1) - range, numbers.get(1) + range, numbers.get(0), place));
    } else if (sites.size() == 6 && !numbers.isEmpty()) {
      contents.skip(place.line(), 1, Unused.Cause.UNSUPPORTED, "dipolar couplings");
      while (tokens.take("OR")) {
        sites();
      }
    } else if (sites.size() >= 4 && numbers.size() >= 2
        || sites.size() == 1 && numbers.size() == 1) {
      contents.skip(place.line(), 1, Unused.Cause.UNSUPPORTED, "scalar couplings or shifts");
    } else {
      throw place.error(
          "The statement has "
              + TextFormat.count(sites.size(), "selection")
              + " and "
              + TextFormat.count(numbers.size(), "number")
              + ". A distance has two and three, and an angle four and four.");
    }
  }

  private void readDistance(List<Site> sites, List<Double> numbers, Place place) {
    List<Statement.Alternative> alternatives = new ArrayList<>();
    alternatives.add(
        new Statement.Alternative(
            sites, numbers.get(0) - numbers.get(1), numbers.get(0) + numbers.get(2)));
    double weight = 1;
    while (ATTRIBUTES.contains(tokens.keyword()) || tokens.keyword().equals("OR")) {
      Place here = tokens.place();
      if (tokens.take("OR")) {
        List<Site> more = sites();
        if (more.size() != 2) {
          throw here.error("\"or\" must be followed by two selections.");
        }
        alternatives.add(new Statement.Alternative(more, Double.NaN, Double.NaN));
      } else if (tokens.take("WEIG")) {
        weight = Section.number(tokens.next());
      } else {
        tokens.next();
        tokens.next();
      }
    }
    contents.add(new Statement(alternatives, weight, place));
  }

  private List<Site> sites() {
    List<Site> sites = new ArrayList<>();
    while (tokens.peek().equals("(")) {
      sites.add(selections.next());
    }
    return sites;
  }
}

package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.DipolarCoupling;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.Statement;
import org.menger.text.TextFormat;

/**
 * The assign statements of X-PLOR and CNS. The counts of selections and numbers tell their kinds
 * apart.
 */
final class XplorFormat {
  /** What shows that a line is of this format. */
  static final Pattern STATEMENT =
      Pattern.compile("(?i)\\s*assi(gn?)?\\s*(\\{|!|$)|[^!#]{0,200}?\\bassi(gn?)?\\s*\\(");

  /** The settings that a table may hold, by how many values follow each, from none to two. */
  private static final List<String> SETTINGS =
      List.of(
          "RESE|REST|ALL",
          "NRES|NASS|CEIL|SCAL|FORC|COEF|DEGE|TEMP|PART|CV|PRIN",
          "AVER|POTE|SQCO|SQEX|SOEX|RSWI|ASYM|SQOF|BHIG");

  /** In degrees. A smaller third number, with no exponent after it, is the error of a coupling. */
  private static final double NARROWEST_RANGE = 3;

  /** In hertz, for a coupling across three bonds. */
  private static final double LARGEST_COUPLING = 15;

  private static final Set<String> BLOCKS =
      Set.of("NOE", "DIHE", "COUP", "SANI", "DIPO", "CARB", "PROT", "XDIP", "VEAN", "ONEB", "XANG");

  /** The blocks in which four selections are not a dihedral, and what they are. */
  private static final Map<String, String> OTHER_FOURS =
      Map.of(
          "COUP", "scalar couplings", "ONEB", "scalar couplings", "VEAN", "angles between bonds");

  /** The names of two atoms that may bond their residues. */
  private static final Pattern LINK =
      Pattern.compile("C[GD]? N[ZE]?|N[ZE]? C[GD]?|O3. P|P O3.|SG SG");

  /** What ARIA and others write after the limits, each followed by a value. */
  private static final Set<String> ATTRIBUTES =
      Set.of("WEIG", "PEAK", "SPEC", "VOLU", "PPM1", "PPM2", "CV", "HPM1", "HPM2");

  private final String name;
  private final String stem;
  private final XplorTokens tokens;
  private final XplorSelection selections;
  private final Contents contents;
  private String block = "";
  private String lastShape = "";
  private int lastStrayLine;
  private String group = "";

  /** The name of the list of couplings that each class and origin of axes stands for. */
  private final Map<List<Object>, String> alignments = new HashMap<>();

  private XplorFormat(Passage passage) {
    contents = passage.contents();
    name = passage.name();
    stem = passage.stem();
    tokens = new XplorTokens(passage);
    selections = new XplorSelection(tokens);
  }

  static Suitability suitability(Passage passage) {
    return Suitability.CERTAIN.when(passage.has(STATEMENT));
  }

  static void read(Passage passage) {
    passage.contents().recognize("X-PLOR tables");
    XplorFormat format = new XplorFormat(passage);
    while (format.tokens.hasNext()) {
      format.readStatement();
    }
  }

  private void readStatement() {
    Place place = tokens.place();
    String keyword = tokens.keyword();
    String word = tokens.next();
    int values =
        IntStream.range(0, 3).filter(at -> keyword.matches(SETTINGS.get(at))).max().orElse(-1);

    if ("ASSIGN".startsWith(word) && keyword.equals("ASSI")) {
      readAssignment(place);
    } else if (keyword.equals("SET")) {
      while (goesOn() && !tokens.take("END")) {
        tokens.next();
      }
    } else if (word.equals("OR") && tokens.peek().equals("(")) {
      throw place.error("This \"or\" does not follow the limits of a distance.");
    } else if (BLOCKS.contains(keyword) || word.equals("END")) {
      block = keyword;
      group = "";
      contents.beginList(name);
    } else if (keyword.equals("CLAS") && tokens.hasNext() && !tokens.keyword().equals("ASSI")) {
      group = tokens.next();
      contents.beginList(group, name);
    } else if (values >= 0) {
      for (int left = values; goesOn() && (left > 0 || isNumberNext()); left--) {
        tokens.next();
      }
    } else if (place.line() != lastStrayLine) {
      lastStrayLine = place.line();
      contents.skip(place, Cause.UNREADABLE, Source.quote(word) + " begins no statement");
    }
  }

  /** Returns whether more words come before the next assignment or class. */
  private boolean goesOn() {
    return tokens.hasNext() && !tokens.keyword().matches("ASSI|CLAS");
  }

  private boolean isNumberNext() {
    return !Double.isNaN(Passage.number(tokens.peek()));
  }

  private void readAssignment(Place place) {
    List<AtomChoice> sites = sites();
    List<Double> numbers = numbers();
    String shape =
        TextFormat.count(sites.size(), "selection")
            + " and "
            + TextFormat.count(numbers.size(), "number");
    Optional<String> kind = otherKind(sites, numbers.size());
    if (sites.size() == 2 && numbers.size() == 3 && kind.isEmpty()) {
      readDistance(sites, numbers, place);
    } else if (sites.size() == 4 && isDihedral(sites, numbers)) {
      double centre = numbers.get(1);
      double range = Math.abs(numbers.get(2));
      contents.add(
          Statement.of(sites, sum(centre, -range), sum(centre, range), numbers.get(0), place));
    } else if (sites.size() == 6 && !numbers.isEmpty()) {
      readCoupling(sites, numbers, place);
    } else if (!tokens.hasNext() && !shape.equals(lastShape) && kind.isEmpty()) {
      throw place.error(
          "The last statement has %s, so the file is cut short. A distance has two and three, and an angle four and four.",
          shape);
    } else {

      Cause cause = kind.isPresent() ? Cause.UNSUPPORTED : Cause.UNREADABLE;
      contents.skip(place, cause, kind.orElse(shape + " are neither a distance nor an angle"));
      while (tokens.take("OR")) {
        sites();
        numbers();
      }
    }
    lastShape = shape;
  }

  /**
   * A dihedral's numbers are a weight, an angle, a range and an exponent, which is a small integer
   * and nearly always 2. Outside a block of dihedrals, its atoms must not be two separate bonds.
   */
  private boolean isDihedral(List<AtomChoice> sites, List<Double> numbers) {
    boolean shaped =
        numbers.size() == 4 && (numbers.get(3) == 2 || tokens.previous().matches("\\d"))
            || numbers.size() == 3 && numbers.get(2) >= NARROWEST_RANGE;
    if (block.equals("DIHE")) {
      return shaped || numbers.size() == 4 && numbers.get(3) % 1 == 0;
    }
    return shaped
        && !OTHER_FOURS.containsKey(block)
        && !areOtherNumbers(numbers)
        && !areSeparateBonds(sites);
  }

  /**
   * Two couplings each have their error. The two ranges of an angle between bonds mirror each other
   * about 90°, and neither ends in an integer.
   */
  private boolean areOtherNumbers(List<Double> numbers) {
    boolean couplings =
        numbers.get(0) > 1
            && Math.max(numbers.get(0), numbers.get(2)) <= LARGEST_COUPLING
            && numbers.get(1) > 0
            && numbers.get(1) < NARROWEST_RANGE;
    return couplings
        || numbers.get(0) + numbers.get(2) == 180
            && numbers.size() == 4
            && tokens.previous().contains(".");
  }

  /** No molecule is built yet, so the names tell whether the middle two of four atoms are apart. */
  private static boolean areSeparateBonds(List<AtomChoice> sites) {
    List<Named> atoms = sites.stream().flatMap(site -> site.mentions().limit(1)).toList();
    if (atoms.size() < 4
        || !canBond(atoms.get(0), atoms.get(1))
        || !canBond(atoms.get(2), atoms.get(3))) {
      return false;
    }
    Named start = atoms.get(1);
    Named end = atoms.get(2);
    // A proton has one bond, and an atom of a chain has at most one to another residue.
    boolean linked =
        canBond(start, end) && areTogether(atoms.get(0), start) && areTogether(end, atoms.get(3));
    return start.isProton() || end.isProton() || !areTogether(start, end) && !linked;
  }

  private static boolean canBond(Named one, Named other) {
    return areTogether(one, other) || LINK.matcher(one.atom() + " " + other.atom()).matches();
  }

  /** A zinc belongs to all its ligands. */
  private static boolean areTogether(Named one, Named other) {
    return one.chain().equals(other.chain()) && one.code().equals(other.code())
        || one.atom().equals("ZN")
        || other.atom().equals("ZN");
  }

  /** Names the kinds of statement that Menger has no term for. */
  private Optional<String> otherKind(List<AtomChoice> sites, int numbers) {
    if (block.equals("XANG")) {
      return Optional.of("orientations of bonds");
    }
    if (sites.size() == 3 && numbers == 0) {
      return Optional.of("directions of hydrogen bonds");
    }

    if (sites.size() >= 4 && numbers >= 2 || sites.size() == 1 && numbers > 0) {
      return Optional.of(
          OTHER_FOURS.getOrDefault(
              areSeparateBonds(sites) ? "VEAN" : block, "scalar couplings or shifts"));
    }
    return Optional.empty();
  }

  /** Adds as decimals do, so that a repeat in another format has the same limits. */
  private static double sum(double one, double other) {
    return Math.rint((one + other) * 1e6) / 1e6;
  }

  private List<Double> numbers() {
    List<Double> numbers = new ArrayList<>();
    while (isNumberNext()) {
      numbers.add(Passage.number(tokens.next()));
    }
    return numbers;
  }

  /** The first four selections are the axes of a tensor, and so tell the alignments apart. */
  private void readCoupling(List<AtomChoice> sites, List<Double> numbers, Place place) {
    if (tokens.keyword().equals("OR")) {
      contents.skip(
          place, Cause.UNSUPPORTED, "dipolar couplings of several atoms or of an open pair");
      while (tokens.take("OR")) {
        sites();
        numbers();
      }
      return;
    }
    String own = group.isEmpty() ? stem : group;
    String list =
        alignments.computeIfAbsent(
            List.of(group, sites.get(0)),
            absent -> alignments.containsValue(own) ? own + "-" + (alignments.size() + 1) : own);
    contents.add(
        new DipolarCoupling(
            list,
            sites.subList(4, 6),
            numbers.get(0),
            numbers.size() > 1 ? numbers.get(1) : Double.NaN,
            1,
            place));
  }

  private void readDistance(List<AtomChoice> sites, List<Double> numbers, Place place) {
    List<Statement.Alternative> alternatives = new ArrayList<>();
    alternatives.add(limited(sites, numbers));
    double weight = 1;
    while (ATTRIBUTES.contains(tokens.keyword()) || tokens.keyword().equals("OR")) {
      Place here = tokens.place();
      if (tokens.take("OR")) {
        tokens.take("ASSI");
        List<AtomChoice> more = sites();
        if (more.size() != 2) {
          throw here.error("\"or\" must be followed by two selections.");
        }
        List<Double> own = numbers();
        alternatives.add(limited(more, own.size() == 3 ? own : numbers));
      } else if (tokens.take("WEIG")) {
        weight = Passage.number(tokens.next());
      } else {
        tokens.next();
        if (goesOn() && !tokens.keyword().equals("OR")) {
          tokens.next();
        }
      }
    }
    contents.add(new Statement(alternatives, weight, place));
  }

  private static Statement.Alternative limited(List<AtomChoice> sites, List<Double> numbers) {
    return new Statement.Alternative(
        sites, sum(numbers.get(0), -numbers.get(1)), sum(numbers.get(0), numbers.get(2)));
  }

  private List<AtomChoice> sites() {
    List<AtomChoice> sites = new ArrayList<>();
    while (tokens.peek().equals("(")) {
      sites.add(selections.next());
    }
    return sites;
  }
}

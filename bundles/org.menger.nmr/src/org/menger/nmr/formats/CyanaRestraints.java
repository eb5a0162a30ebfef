package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Template;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Dialect;
import org.menger.nmr.written.DipolarCoupling;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.Statement;

/**
 * CYANA's upper limits (.upl), lower limits (.lol) and angles (.aco), and the like tables from
 * which AMBER's restraints are made.
 */
final class CyanaRestraints {
  private static final Pattern RESIDUE = Pattern.compile("([A-Za-z]?)(-?\\d{1,8})");

  /** A comment may follow a limit without a space, while HB# is a name. */
  private static final Pattern GLUED_COMMENT = Pattern.compile("(?<=\\.\\d{0,9})#");

  /** The most angles of a residue, and so of one alternative. */
  private static final int MOST_ANGLES = 12;

  private final Contents contents;
  private final Dialect dialect;
  private final List<Statement> statements = new ArrayList<>();

  /** The restraint that the angle above added a range to, or -1. */
  private int lastContinued = -1;

  private CyanaRestraints(Contents contents, Dialect dialect) {
    this.contents = contents;
    this.dialect = dialect;
  }

  static Suitability suitability(Passage passage) {
    return Suitability.LIKELY.when(
        rows(passage).stream().anyMatch(words -> isDistance(words) || isAngle(words)));
  }

  /** Returns each line's words. DYANA leaves out a first residue that is that of the line above. */
  private static List<List<String>> rows(Passage passage) {
    List<List<String>> rows = new ArrayList<>();
    List<String> residue = List.of();
    for (String line : passage.lines()) {
      List<String> words = Passage.words(GLUED_COMMENT.matcher(line).replaceFirst(" #"));
      List<String> completed = Stream.concat(residue.stream(), words.stream()).toList();
      if (isResidue(words, 0)) {
        residue = words.subList(0, 2);
      }
      boolean heading = words.size() == 2 && isResidue(words, 0);
      List<String> own = heading ? List.of() : words;
      rows.add(isDistance(completed) ? completed : own);
    }
    return rows;
  }

  private static boolean isResidue(List<String> words, int at) {
    return words.size() > at + 1
        && RESIDUE.matcher(words.get(at)).matches()
        && Character.isLetter(words.get(at + 1).charAt(0));
  }

  private static boolean isDistance(List<String> words) {
    return words.size() >= 7
        && isResidue(words, 0)
        && !words.get(2).matches("-?[\\d.]+")
        && isResidue(words, 3)
        && isNumber(words, 6)
        && !isNumber(words, 5);
  }

  private static boolean isRange(List<String> words) {
    return isResidue(words, 0) && isNumber(words, 3) && isNumber(words, 4);
  }

  private static boolean isAngle(List<String> words) {
    return isRange(words)
        && words
            .get(2)
            .matches("(?i)PHI|PSI|OMEGA|CHI\\d*|ALPHA|BETA|GAMMA|DELTA|EPSI(LON)?|ZETA|NU\\d|HOXI");
  }

  private static boolean isNumber(List<String> words, int at) {
    return at < words.size() && !Double.isNaN(Passage.number(words.get(at)));
  }

  /** Reads a passage, whose name tells lower limits and couplings from upper limits if it can. */
  static void read(Passage passage) {
    Contents contents = passage.contents();
    List<List<String>> rows = rows(passage);
    List<List<String>> distances = rows.stream().filter(CyanaRestraints::isDistance).toList();
    CyanaLimits limits = new CyanaLimits(passage.name(), distances);
    if (limits.kind() == CyanaLimits.Kind.SCALAR
        || limits.kind() == CyanaLimits.Kind.PSEUDOCONTACT) {
      contents.recognize("CYANA couplings");
      contents.skip(passage.firstLine(), distances.size(), Cause.UNSUPPORTED, limits.kind().words);
      return;
    }
    if (limits.kind() == CyanaLimits.Kind.DIPOLAR) {
      new CyanaRestraints(contents, Dialect.CYANA).readCouplings(passage, rows);
      return;
    }
    limits.explain(contents);
    boolean old =
        distances.stream()
            .anyMatch(words -> words.get(2).equals("HA1") || words.get(5).equals("HA1"));
    CyanaRestraints reader = new CyanaRestraints(contents, old ? Dialect.OLD_CYANA : Dialect.CYANA);
    for (int at = 0; at < rows.size(); at++) {
      reader.readRow(rows.get(at), limits, passage.place(at));
    }
    reader.statements.forEach(contents::add);
  }

  /** After a coupling stand its error, its weight and the number of its alignment. */
  private void readCouplings(Passage passage, List<List<String>> rows) {
    contents.recognize(CyanaLimits.Kind.DIPOLAR.words);
    Function<List<String>, String> alignment = words -> isNumber(words, 9) ? words.get(9) : "1";
    boolean several =
        rows.stream().filter(CyanaRestraints::isDistance).map(alignment).distinct().count() > 1;
    for (int at = 0; at < rows.size(); at++) {
      List<String> words = rows.get(at);
      Place place = passage.place(at);
      if (isDistance(words)) {
        List<AtomChoice> sites =
            List.of(site(words, 0, words.get(2)), site(words, 3, words.get(5)));
        double error = isNumber(words, 7) ? Passage.number(words.get(7)) : Double.NaN;
        contents.add(
            new DipolarCoupling(
                passage.stem() + (several ? "-" + alignment.apply(words) : ""),
                sites,
                Passage.number(words.get(6)),
                error,
                weight(words, 8, place),
                place));
      } else if (!words.isEmpty()
          && !isNumber(words, 1)
          && !words.get(0).matches("REMARK|DATA|VARS|FORMAT")) {
        // A line of numbers states a tensor, which is fitted here instead. PALES has headings.
        contents.skip(
            place, Cause.UNREADABLE, Source.quote(String.join(" ", words)) + " is no coupling");
      }
    }
  }

  private void readRow(List<String> words, CyanaLimits limits, Place place) {
    if (isDistance(words)) {
      readDistance(words, limits.kindOf(words), place);
    } else if (isRange(words)) {
      contents.recognize("CYANA angles");
      readAngle(words, place);
    } else if (words.size() > 3
        && isResidue(words, 0)
        && Template.of(ResidueName.of(words.get(1)).name()).isPresent()) {
      throw place.error(
          "The line is neither \"number residue atom number residue atom limit\" nor \"number residue angle lower upper\".");
    } else if (!words.isEmpty()) {
      contents.skip(
          place, Cause.UNREADABLE, Source.quote(String.join(" ", words)) + " is no restraint");
    }
  }

  /** An upper limit of 0 makes the line's atoms one more pair of the restraint above. */
  private void readDistance(List<String> words, CyanaLimits.Kind kind, Place place) {
    contents.recognize(kind.words);
    List<AtomChoice> sites = List.of(site(words, 0, words.get(2)), site(words, 3, words.get(5)));
    double limit = Passage.number(words.get(6));
    Statement statement =
        switch (kind) {
          case RANGES -> Statement.of(sites, limit, Passage.number(words.get(7)), 1, place);
          case LOWER -> Statement.of(sites, limit, Double.NaN, weight(words, 7, place), place);
          default -> Statement.of(sites, Double.NaN, limit, weight(words, 7, place), place);
        };
    int above = statements.size() - 1;
    boolean continues =
        statement.alternatives().get(0).upper() == 0
            && above >= 0
            && statements.get(above).isDistance();
    add(statement, continues ? above : -1);
  }

  private void readAngle(List<String> words, Place place) {
    List<String> atoms = CyanaAngles.atoms(words.get(2).toUpperCase(Locale.ROOT), words.get(1));
    if (atoms.isEmpty()) {
      contents.skip(
          place,
          Cause.UNMATCHED,
          "no angle " + Source.quote(words.get(2)) + " is known in " + Source.quote(words.get(1)));
      return;
    }
    boolean or = words.get(words.size() - 1).equalsIgnoreCase("OR");
    List<AtomChoice> sites = atoms.stream().map(atom -> site(words, 0, atom)).toList();
    int earlier = continued(sites, or, place);
    double weight = or && words.size() == 6 ? 1 : weight(words, 5, place);
    add(
        Statement.of(
            sites, Passage.number(words.get(3)), Passage.number(words.get(4)), weight, place),
        earlier);
  }

  /**
   * A line that ends in OR begins another set of ranges for the angles just above. Returns the
   * index of the restraint that a line adds a range to, or -1.
   */
  private int continued(List<AtomChoice> sites, boolean or, Place place) {
    int earlier = latestOn(sites);
    if (or && earlier < 0) {
      throw place.error("The line ends in OR, but no line just above it limits the same angle.");
    }
    if (!or && lastContinued >= 0 && earlier > lastContinued) {
      contents.note(
          "Where OR joins ranges of several angles, each angle may take any of its ranges, which is looser than written.");
      lastContinued = earlier;
    } else {
      lastContinued = or ? earlier : -1;
    }
    return lastContinued;
  }

  /** Returns the index of one of the last few restraints that is on the same angle, or -1. */
  private int latestOn(List<AtomChoice> sites) {
    for (int at = statements.size() - 1; at >= Math.max(0, statements.size() - MOST_ANGLES); at--) {
      if (statements.get(at).alternatives().get(0).sites().equals(sites)) {
        return at;
      }
    }
    return -1;
  }

  /** Makes a restraint one more way to meet an earlier one, or with -1 adds it. */
  private void add(Statement statement, int earlier) {
    if (earlier < 0) {
      statements.add(statement);
      return;
    }
    Statement above = statements.get(earlier);
    List<Statement.Alternative> all = new ArrayList<>(above.alternatives());
    Statement.Alternative own = statement.alternatives().get(0);
    all.add(
        statement.isDistance()
            ? new Statement.Alternative(own.sites(), Double.NaN, Double.NaN)
            : own);
    statements.set(earlier, new Statement(all, above.weight(), above.place()));
  }

  private static double weight(List<String> words, int at, Place place) {
    if (at < words.size() && !isNumber(words, at) && !words.get(at).contains("=")) {
      throw place.error(
          "The weight %s is not a number. A comment begins with #.", Source.quote(words.get(at)));
    }
    return isNumber(words, at) ? Passage.number(words.get(at)) : 1;
  }

  private AtomChoice site(List<String> words, int at, String atom) {
    Matcher residue = RESIDUE.matcher(words.get(at));
    if (!residue.matches()) {
      throw new IllegalArgumentException(words.get(at));
    }
    return CyanaAngles.site(
        residue.group(1), Integer.parseInt(residue.group(2)), words.get(at + 1), atom, dialect);
  }
}

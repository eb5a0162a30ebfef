package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Dialect;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.Statement;

/** The backbone angles that TALOS, TALOS+ and TALOS-N predict from shifts, in their pred.tab. */
final class TalosFormat {
  static final Pattern COLUMNS = Pattern.compile("\\s*VARS\\s+RESID\\s.*\\bPHI\\b.*\\bPSI\\b");

  /** In degrees: a range reaches so many deviations to either side, and at least ten for each. */
  private static final Map<String, Integer> DEVIATIONS =
      Map.of("STRONG", 2, "GOOD", 2, "GENEROUS", 3);

  private static final double LEAST_DEVIATION = 10;

  private TalosFormat() {}

  static Suitability suitability(Passage passage) {
    return Suitability.CERTAIN.when(passage.has(COLUMNS));
  }

  static void read(Passage passage) {
    passage.contents().recognize("TALOS angles");
    List<String> columns = new ArrayList<>();
    passage
        .rows()
        .forEach(
            (place, words) -> {
              if (words.get(0).equals("VARS")) {
                columns.clear();
                columns.addAll(words.subList(1, words.size()));
              } else if (!columns.isEmpty() && !words.get(0).matches("REMARK|DATA|FORMAT")) {
                if (words.size() != columns.size()
                    || !columns.contains("RESID")
                    || !words.get(columns.indexOf("RESID")).matches("-?\\d{1,8}")) {
                  throw place.error(
                      "The row is not a residue's number with a value for each column of VARS.");
                }
                readRow(
                    name -> columns.contains(name) ? words.get(columns.indexOf(name)) : "",
                    place,
                    passage.contents());
              }
            });
  }

  private static void readRow(UnaryOperator<String> cell, Place place, Contents contents) {
    Integer deviations = DEVIATIONS.get(cell.apply("CLASS").toUpperCase(Locale.ROOT));
    if (deviations == null) {
      contents.skip(place, Cause.SWITCHED_OFF, "residues for which TALOS has no sure angles");
      return;
    }
    int number = Integer.parseInt(cell.apply("RESID"));
    String residue = FastaFormat.aminoAcid(cell.apply("RESNAME"));
    for (String angle : List.of("PHI", "PSI")) {
      double centre = Passage.number(cell.apply(angle));
      double half = deviations * Math.max(LEAST_DEVIATION, Passage.number(cell.apply("D" + angle)));
      if (Double.isNaN(centre + half)) {
        throw place.error("%s and its deviation must be numbers.", angle);
      }
      List<AtomChoice> sites =
          CyanaAngles.atoms(angle, residue).stream()
              .map(atom -> CyanaAngles.site("", number, residue, atom, Dialect.CYANA))
              .toList();
      contents.add(Statement.of(sites, centre - half, centre + half, 1, place));
    }
  }
}

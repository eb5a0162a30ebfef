package org.menger.pdb.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Lines;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;

/**
 * Finds the atom records of a PDB file, by the columns of wwPDB's format 3.3. BioJava's parser is
 * not used, since it skips a short line in silence and fails on a bad number without naming its
 * line.
 */
final class PdbRecords {
  private static final int END_OF_COORDINATES = 54;

  private PdbRecords() {}

  static void read(Source source, Lines lines, String firstLine, ModelRecords into)
      throws IOException {
    for (String line = firstLine; line != null; line = lines.next()) {
      if (line.startsWith("MODEL") || line.startsWith("END")) {
        into.endModel();
      } else if (isAtom(line.stripLeading()) && into.nextAtomIsWanted()) {
        into.add(parse(source, lines.number(), line));
      }
    }
  }

  static boolean isAtom(String line) {
    return line.startsWith("HETATM")
        || line.startsWith("ATOM") && (line.length() == 4 || !Character.isLetter(line.charAt(4)));
  }

  private static AtomRecord parse(Source source, long number, String line) {
    if (!isAtom(line)) {
      throw source.error(
          number, "The atom record is indented, but PDB's fields have fixed columns.");
    }
    if (line.length() < END_OF_COORDINATES) {
      throw source.error(
          number,
          "The atom record ends at column "
              + line.length()
              + ", before its coordinates do at "
              + END_OF_COORDINATES
              + ".");
    }
    Residue residue =
        new Residue(
            field(line, 21, 22),
            field(line, 17, 21),
            AtomRecord.residueNumber(source, number, field(line, 22, 26)),
            field(line, 26, 27));
    // Files from before 1996 have a line number where the element now stands.
    String element = field(line, 76, 78).toUpperCase(Locale.ROOT);
    Atom atom =
        new Atom(
            residue,
            field(line, 12, 16),
            element.chars().allMatch(Character::isLetter)
                    && !field(line, 72, 80).matches("\\w{4} *\\w*\\d{2,}")
                ? element
                : "",
            line.startsWith("HETATM"));
    return AtomRecord.checked(
        source,
        number,
        atom,
        field(line, 16, 17),
        List.of(field(line, 30, 38), field(line, 38, 46), field(line, 46, END_OF_COORDINATES)));
  }

  private static String field(String line, int from, int to) {
    return line.substring(Math.min(from, line.length()), Math.min(to, line.length())).strip();
  }
}

package org.menger.pdb.formats;

import static org.menger.pdb.formats.PdbChains.field;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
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
  private static final int COLUMNS = 80;

  /** cctbx's hybrid-36 goes on from 9999 with A000 to ZZZZ, and then a000 to zzzz. */
  private static final Pattern HYBRID = Pattern.compile("[A-Z][0-9A-Z]{3}|[a-z][0-9a-z]{3}");

  private static final int PER_LETTER = 36 * 36 * 36;

  private final Source source;

  /** The records of the current model, which are parsed once its chains' names can be told. */
  private final List<String> records = new ArrayList<>();

  private final List<Long> lineNumbers = new ArrayList<>();
  private Optional<ModelRecords> model = Optional.empty();

  private PdbRecords(Source source) {
    this.source = source;
  }

  static void read(Source source, Lines lines, String firstLine, FileRecords into)
      throws IOException {
    PdbRecords reader = new PdbRecords(source);
    String name = "";
    for (String line = firstLine; line != null; line = lines.next()) {
      if (line.startsWith("MODEL") || line.startsWith("END")) {
        reader.endModel();
        name = Long.toString(lines.number());
      } else if (isAtom(line.stripLeading())) {
        reader.model = into.modelOfAtom(name, lines.number());
        if (reader.model.isPresent()) {
          reader.add(lines.number(), line);
        }
      }
    }
    reader.endModel();
  }

  static boolean isAtom(String line) {
    return line.startsWith("HETATM")
        || line.startsWith("ATOM") && (line.length() == 4 || !Character.isLetter(line.charAt(4)));
  }

  private void add(long number, String line) {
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
    ModelRecords.requireRoom(source, number, records.size());
    records.add(line.substring(0, Math.min(COLUMNS, line.length())));
    lineNumbers.add(number);
  }

  private void endModel() {
    PdbChains chains = new PdbChains(records);
    for (int at = 0; at < records.size(); at++) {
      model.orElseThrow().add(parse(lineNumbers.get(at), records.get(at), chains));
    }
    records.clear();
    lineNumbers.clear();
  }

  private AtomRecord parse(long number, String line, PdbChains chains) {
    Residue residue =
        new Residue(
            chains.chain(line),
            chains.residueName(line),
            residueNumber(number, field(line, 22, 26)),
            field(line, 26, 27));
    String element = field(line, 76, 78).toUpperCase(Locale.ROOT);
    Atom atom =
        new Atom(
            residue,
            field(line, 12, 16),
            element.chars().allMatch(Character::isLetter) && !PdbChains.hasOldEnding(line)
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

  private int residueNumber(long line, String text) {
    if (text.length() < 4 || !HYBRID.matcher(text).matches()) {
      return AtomRecord.residueNumber(source, line, text);
    }
    int lettersBefore = Character.isUpperCase(text.charAt(0)) ? 0 : 26;
    return 10_000 + Integer.parseInt(text, 36) + (lettersBefore - 10) * PER_LETTER;
  }
}

package org.menger.pdb.formats;

import static org.menger.pdb.formats.PdbChains.field;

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
  private static final int TAB_STOP = 8;

  /** An atom record up to its last coordinate, with the decimal points in their columns. */
  private static final Pattern ALIGNED = Pattern.compile(".{30}([ \\d-]{4}\\.\\d{3}){3}");

  /** cctbx's hybrid-36 goes on from 9999 with A000 to ZZZZ, and then a000 to zzzz. */
  private static final Pattern HYBRID = Pattern.compile("[A-Z][0-9A-Z]{3}|[a-z][0-9a-z]{3}");

  private static final int PER_LETTER = 36 * 36 * 36;

  private final Source source;

  /** The records of the current model, which are parsed once its chains' names can be told. */
  private final List<String> records = new ArrayList<>();

  private final List<Long> lineNumbers = new ArrayList<>();
  private Optional<ModelRecords> model = Optional.empty();

  PdbRecords(Source source) {
    this.source = source;
  }

  /** Returns whether the file stops among its atoms, though it began as one that has an end. */
  boolean read(String firstLine, Lines lines, FileRecords into) {
    String name = "";
    boolean open = false;
    for (String line = firstLine; line != null; line = lines.next()) {
      open =
          line.startsWith("SEQRES") || line.startsWith("MODEL") || open && !line.startsWith("END");
      if (line.startsWith("MODEL") || line.startsWith("END")) {
        endModel();
        name = Long.toString(lines.number());
      } else if (isAtom(line.stripLeading())) {
        model = into.modelOfAtom(name, lines.number());
        if (model.isPresent()) {
          add(lines.number(), line.contains("\t") ? withoutTabs(lines.number(), line) : line);
        }
      }
    }
    endModel();
    return open;
  }

  static boolean isAtom(String line) {
    return line.startsWith("HETATM")
        || line.startsWith("ATOM") && (line.length() == 4 || !Character.isLetter(line.charAt(4)));
  }

  /**
   * Nothing says how wide a tab is. Before the coordinates, the usual stops must bring them to
   * their columns. After them, the words are told by what they are: a segment, and then an element.
   */
  private String withoutTabs(long number, String line) {
    StringBuilder text = new StringBuilder();
    for (char next : line.toCharArray()) {
      text.append(next == '\t' ? " ".repeat(TAB_STOP - text.length() % TAB_STOP) : next);
    }
    if (line.indexOf('\t') < END_OF_COORDINATES && !ALIGNED.matcher(text).lookingAt()) {
      throw source.error(number, "The atom record has a tab, but PDB's fields have fixed columns.");
    }
    String record = text.toString();
    List<String> words =
        new ArrayList<>(List.of(field(record, END_OF_COORDINATES, record.length()).split(" +")));
    words.removeIf(word -> !word.matches("\\w{1,4}([+-])?") || word.matches("\\d+[+-]?"));
    String last = words.isEmpty() ? "" : words.get(words.size() - 1).replaceFirst("\\d[+-]$", "");
    String element = PdbChains.isElement(last, record) ? last : "";
    String segment = words.size() > (element.isEmpty() ? 0 : 1) ? words.get(0) : "";
    return "%-72.54s%-4.4s%2s".formatted(record, segment, element);
  }

  private void add(long number, String line) {
    if (!isAtom(line)) {
      throw source.error(
          number, "The atom record is indented, but PDB's fields have fixed columns.");
    }
    if (line.length() < END_OF_COORDINATES) {
      throw source.error(
          number,
          "The atom record ends at column %s, before its coordinates do at %s."
              .formatted(line.length(), END_OF_COORDINATES));
    }
    ModelRecords.requireRoom(source, number, records.size());
    records.add(line.substring(0, Math.min(COLUMNS, line.length())));
    lineNumbers.add(number);
  }

  private void endModel() {
    PdbChains chains = new PdbChains(records);
    for (int at = 0; at < records.size(); at++) {
      parse(lineNumbers.get(at), records.get(at), chains);
    }
    records.clear();
    lineNumbers.clear();
  }

  private void parse(long number, String line, PdbChains chains) {
    int place = residueNumber(number, field(line, 22, 26));
    Residue residue =
        new Residue(chains.chain(line), chains.residueName(line), place, field(line, 26, 27));
    String element = field(line, 76, 78).toUpperCase(Locale.ROOT);
    boolean given = element.chars().allMatch(Character::isLetter) && !PdbChains.hasOldEnding(line);
    Atom atom =
        new Atom(residue, field(line, 12, 16), given ? element : "", line.startsWith("HETATM"));
    List<String> position =
        List.of(field(line, 30, 38), field(line, 38, 46), field(line, 46, END_OF_COORDINATES));
    model.orElseThrow().add(number, atom, field(line, 16, 17), position);
  }

  private int residueNumber(long line, String text) {
    if (text.length() < 4 || !HYBRID.matcher(text).matches()) {
      return model.orElseThrow().residueNumber(line, text);
    }
    int lettersBefore = Character.isUpperCase(text.charAt(0)) ? 0 : 26;
    return 10_000 + Integer.parseInt(text, 36) + (lettersBefore - 10) * PER_LETTER;
  }
}

package org.menger.pdb.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;

/**
 * Where one model of a PDB file keeps its chains' names. The format gives them column 22, but large
 * structures take column 21 too, and simulations name segments in columns 73 to 76 instead.
 */
final class PdbChains {
  /** Residues to which no program adds a fourth letter, as they do to HIS or LYS for a charge. */
  private static final Set<String> WITHOUT_VARIANTS =
      Set.of("ALA GLY ILE LEU MET PHE PRO SER THR TRP VAL HOH A C G U DA DC DG DT".split(" "));

  /** Files from before 1996 have the entry's code and a line number in columns 73 to 80. */
  private static final Pattern OLD_ENDING = Pattern.compile("\\w{4} *\\w*\\d{2,}");

  /** Whether column 21 belongs to the chain. It then does for ligands too. */
  private boolean twoLetters;

  /** Whether the elements have slipped into the segments' columns. */
  private final boolean strayElements;

  /** The names in column 22 that several segments share, with residue numbers that recur. */
  private final Set<Character> shared = new HashSet<>();

  /** Looks over a model's atom records, each of which reaches past its residue's number. */
  PdbChains(List<String> records) {
    List<String> named =
        records.stream().filter(record -> !segmentColumns(record).isEmpty()).toList();
    strayElements =
        named.stream().allMatch(record -> isElement(segmentColumns(record), record))
            && named.stream().map(PdbChains::segmentColumns).distinct().count() > 1;
    Map<String, String> segments = new HashMap<>();
    for (String record : records) {
      twoLetters |=
          fillsBothColumns(record)
              && WITHOUT_VARIANTS.contains(record.substring(17, 20).stripLeading());
      String segment = segment(record);
      String earlier =
          segment.isEmpty() ? null : segments.putIfAbsent(record.substring(21, 27), segment);
      if (earlier != null && !earlier.equals(segment)) {
        shared.add(record.charAt(21));
      }
    }
  }

  /** Returns whether chains in columns 21 and 22 would be read back as such. */
  static boolean canHaveTwoLetters(List<Atom> atoms) {
    List<Residue> residues = atoms.stream().map(Atom::residue).toList();
    return residues.stream().allMatch(residue -> residue.name().length() <= 3)
        && residues.stream()
            .anyMatch(one -> one.chain().length() == 2 && WITHOUT_VARIANTS.contains(one.name()));
  }

  String residueName(String record) {
    return record.substring(17, hasTwoLetters(record) ? 20 : 21).strip();
  }

  String chain(String record) {
    if (hasTwoLetters(record)) {
      return record.substring(20, 22);
    }
    char letter = record.charAt(21);
    String segment = letter == ' ' || shared.contains(letter) ? segment(record) : "";
    return segment.isEmpty() ? record.substring(21, 22).strip() : segment;
  }

  static boolean hasOldEnding(String record) {
    return record.length() > 77
        && record.charAt(72) != ' '
        && OLD_ENDING.matcher(field(record, 72, 80)).matches();
  }

  /** Returns the text in some columns, counted from 0, of a record that may end before them. */
  static String field(String record, int from, int to) {
    return record.substring(Math.min(from, record.length()), Math.min(to, record.length())).strip();
  }

  private boolean hasTwoLetters(String record) {
    return twoLetters && fillsBothColumns(record);
  }

  private static boolean fillsBothColumns(String record) {
    return record.charAt(20) != ' ' && record.charAt(21) != ' ';
  }

  /** Returns whether a word can be the element of a record's atom. */
  static boolean isElement(String word, String record) {
    return word.matches("[A-Za-z]{1,2}") && field(record, 12, 16).matches("(?i)\\d?" + word + ".*");
  }

  private String segment(String record) {
    return strayElements ? "" : segmentColumns(record);
  }

  private static String segmentColumns(String record) {
    return hasOldEnding(record) ? "" : field(record, 72, 76);
  }
}

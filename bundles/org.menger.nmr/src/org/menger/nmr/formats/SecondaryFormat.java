package org.menger.nmr.formats;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.ResidueData;

/**
 * Secondary structure: a line of H, E and C or of DSSP's letters, with or without a title, or
 * PSIPRED's table.
 */
final class SecondaryFormat {
  private static final Pattern TABLE_ROW =
      Pattern.compile("\\d+\\s+[A-Z]\\s+([HEC])(\\s+[\\d.]+){3}");

  /** A protein's sequence has no dash, and no such runs of only these letters. */
  private static final Pattern LETTERS =
      Pattern.compile("(?=.*(HHH|EEE|CCC))[HEC]{5,}|(?=.*[A-Z])(?=.*[-~])[HGIEBTSPCL~-]{5,}");

  private SecondaryFormat() {}

  private static String letters(List<String> lines) {
    return lines.stream()
        .map(String::strip)
        .filter(line -> !line.startsWith(">") && !line.startsWith("#"))
        .map(line -> TABLE_ROW.matcher(line).replaceFirst("$1"))
        .collect(Collectors.joining());
  }

  static boolean isIn(List<String> lines) {
    return LETTERS
        .matcher(letters(lines.stream().limit(Sequence.MOST_RESIDUES).toList()))
        .matches();
  }

  static Suitability suitability(Passage passage) {
    return Suitability.CERTAIN.when(isIn(passage.lines()));
  }

  static void read(Passage passage) {
    passage.contents().recognize("secondary structure");
    passage
        .contents()
        .add(
            new ResidueData.Secondary(
                letters(passage.lines()).replaceAll("[^HE]", "C"), passage.place(0)));
  }
}

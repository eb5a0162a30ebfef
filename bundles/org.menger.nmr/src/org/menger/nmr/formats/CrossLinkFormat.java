package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.ResidueData;

/** Tables of cross-links between residues, with the headings of xiVIEW, xiNET and xQuest. */
final class CrossLinkFormat {
  /**
   * How far apart DSS and BS3 leave two CA atoms at most (Merkley and others, Protein Science 23,
   * 747-759, 2014).
   */
  private static final double REACH = 30;

  /** The headings of a residue's number, the surest first. */
  private static final List<String> POSITIONS = List.of("abspos", "seqpos", "linkpos");

  private CrossLinkFormat() {}

  private static List<String> cells(String line) {
    return Stream.of(line.split("[,;\t](?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1))
        .map(cell -> cell.replace("\"", "").strip())
        .toList();
  }

  private static List<String> headings(String line) {
    return cells(line.toLowerCase(Locale.ROOT).replaceAll("[ _]", ""));
  }

  /** Returns the heading that a line has for both residues' numbers. */
  static Optional<String> position(String line) {
    List<String> headings = line.length() < 2000 ? headings(line) : List.of();
    return POSITIONS.stream()
        .filter(name -> headings.containsAll(List.of(name + 1, name + 2)))
        .findFirst();
  }

  static Suitability suitability(Passage passage) {
    return Suitability.CERTAIN.when(
        passage.lines().stream().limit(1).anyMatch(line -> position(line).isPresent()));
  }

  static void read(Passage passage) {
    Contents contents = passage.contents();
    contents.recognize("a table of cross-links");
    List<String> headings = headings(passage.lines().get(0));
    String position = position(passage.lines().get(0)).orElseThrow();
    List<ResidueData.Pair> pairs = new ArrayList<>();
    for (int row = 1; row < passage.lines().size(); row++) {
      List<String> cells = cells(passage.lines().get(row));
      UnaryOperator<String> cell =
          name ->
              headings.contains(name) && headings.indexOf(name) < cells.size()
                  ? cells.get(headings.indexOf(name))
                  : "";
      Place place = passage.place(row);
      if (cells.stream().allMatch(String::isEmpty)) {
        continue;
      }
      if (Stream.of("decoy1", "decoy2", "isdecoy").map(cell).anyMatch("true"::equalsIgnoreCase)
          || cell.apply(position + 2).matches("|-|n/a")) {
        contents.skip(place, Cause.OTHER_DATA, "decoys, and links with one end");
      } else {
        double reach =
            cell.apply("length").isEmpty() ? REACH : Passage.number(cell.apply("length"));
        if (!(reach > 0)) {
          throw place.error(
              "The length %s is no positive number.", Source.quote(cell.apply("length")));
        }
        List<String> chains = List.of(cell.apply("protein1"), cell.apply("protein2"));
        pairs.add(
            new ResidueData.Pair(
                chains,
                residue(cell, position, 1, place),
                residue(cell, position, 2, place),
                0,
                reach,
                Double.NaN,
                place));
      }
    }
    if (!headings.contains("length")) {
      contents.note(
          "It has no column Length, so each link is taken to reach 30 Å from CA to CA, as DSS and BS3 do.");
    }
    contents.add(new ResidueData.PairRows(pairs, true, passage.place(0)));
  }

  /** A link's position counts within its peptide, if the table says where that begins. */
  private static int residue(UnaryOperator<String> cell, String position, int end, Place place) {
    String start = position.equals("linkpos") ? cell.apply("peppos" + end) : "";
    int number = -1;
    for (String word : List.of(cell.apply(position + end), start.isEmpty() ? "1" : start)) {
      if (!word.matches("\\d{1,6}")) {
        throw place.error("%s is not the number of one residue.", Source.quote(word));
      }
      number += Integer.parseInt(word);
    }
    return number;
  }
}

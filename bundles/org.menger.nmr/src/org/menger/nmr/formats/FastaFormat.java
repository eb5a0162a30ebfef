package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.io.internal.file.Source;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Section;

/** Sequences in one-letter codes: a chain for each record, numbered from 1. */
final class FastaFormat {
  private static final String LETTERS = "ACDEFGHIKLMNPQRSTUVWY";
  private static final List<String> AMINO_ACIDS =
      List.of(
          "ALA CYS ASP GLU PHE GLY HIS ILE LYS LEU MET ASN PRO GLN ARG SER THR SEC VAL TRP TYR"
              .split(" "));

  /** The archive gives one record for all copies of a chain, as in |Chains A, B[auth C]|. */
  private static final Pattern COPIES = Pattern.compile("\\|Chains? ([^|]{1,500})\\|");

  private FastaFormat() {}

  /** A sequence without a header passes too, if it is one word to a line and no residue's name. */
  static boolean recognizes(Section section) {
    List<String> lines =
        section.lines().stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith(";"))
            .toList();
    return !lines.isEmpty()
        && (lines.get(0).startsWith(">")
            || lines.get(0).length() > 4
                && lines.stream().allMatch(line -> line.matches("[A-Z]+\\*?")));
  }

  static void read(Section section, Contents contents) {
    contents.recognize("FASTA");
    List<Monomer> monomers = new ArrayList<>();
    List<String> lines = section.lines();
    for (int start = 0, end = 1; end <= lines.size(); end++) {
      if (end == lines.size() || lines.get(end).strip().startsWith(">")) {
        addRecord(
            new Section(lines.subList(start, end), section.firstLine() + start),
            monomers,
            contents);
        start = end;
      }
    }
    if (monomers.isEmpty()) {
      throw contents.place(section.firstLine()).error("The FASTA record has no sequence.");
    }
    contents.declare(new Sequence(monomers, List.of()), false);
  }

  private static void addRecord(Section record, List<Monomer> monomers, Contents contents) {
    String header = record.lines().get(0).strip().startsWith(">") ? record.lines().get(0) : "";
    List<String> lines =
        record.lines().stream()
            .map(
                line ->
                    line.matches("(?s)\\s*[>;].*")
                        ? ""
                        : line.replaceAll("[\\s\\d*\u00a0]", "").toUpperCase(Locale.ROOT))
            .toList();
    String all = String.join("", lines);
    boolean nucleic =
        all.matches("[ACGT]+|[ACGU]+") && !header.matches("(?is).*(protein|peptide).*");
    boolean ribose = all.contains("U") || !all.contains("T") && header.contains("RNA");
    if (nucleic) {
      contents.note(
          "The record on line "
              + record.firstLine()
              + " is taken for "
              + (ribose ? "RNA" : "DNA")
              + ". If it is a peptide, put that word in its header.");
    }
    for (String chain : chains(header, monomers)) {
      int number = 0;
      for (int line = 0; line < lines.size(); line++) {
        Place place = contents.place(record.firstLine() + line);
        for (char letter : lines.get(line).toCharArray()) {
          if (LETTERS.indexOf(letter) < 0) {
            throw place.error(
                "The letter "
                    + Source.quote(String.valueOf(letter))
                    + " stands for no residue that Menger knows.");
          }
          String name =
              nucleic ? (ribose ? "" : "D") + letter : AMINO_ACIDS.get(LETTERS.indexOf(letter));
          monomers.add(
              Monomer.of(chain, ResidueName.of(name), number + 1, "", number++ > 0, place));
          Sequence.requireRoom(monomers);
        }
      }
    }
  }

  private static List<String> chains(String header, List<Monomer> earlier) {
    Matcher copies = COPIES.matcher(header);
    if (copies.find()) {
      return Stream.of(copies.group(1).split(","))
          .map(chain -> chain.replaceAll(".*auth|[\\s\\]]", ""))
          .toList();
    }
    return List.of(Sequence.freeChain(earlier));
  }
}

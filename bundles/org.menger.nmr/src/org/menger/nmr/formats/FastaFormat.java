package org.menger.nmr.formats;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.io.internal.file.Source;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;

/** Sequences in one-letter codes: a chain for each record, numbered from 1. */
final class FastaFormat {
  private static final String LETTERS = "ACDEFGHIKLMNPQRSTUVWY";
  private static final List<String> AMINO_ACIDS =
      List.of(
          "ALA CYS ASP GLU PHE GLY HIS ILE LYS LEU MET ASN PRO GLN ARG SER THR SEC VAL TRP TYR"
              .split(" "));

  /** The archive gives one record for all copies of a chain, as in |Chains A, B[auth C]|. */
  private static final Pattern COPIES = Pattern.compile("\\|Chains? ([^|]{1,500})\\|");

  /** How a FASTA file begins, unless it is in UTF-16. */
  private static final Pattern NARROW_TITLE = Pattern.compile("(\\xef\\xbb\\xbf)?\\s*[>;][^\\x00]");

  private FastaFormat() {}

  /** A sequence without a header passes too, if it is one word to a line and no residue's name. */
  static Suitability suitability(Passage passage) {
    List<String> lines =
        passage.lines().stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith(";"))
            .toList();
    if (lines.isEmpty() || lines.get(0).startsWith(">")) {
      return Suitability.LIKELY.when(!lines.isEmpty());
    }
    return Suitability.POSSIBLE.when(
        lines.get(0).length() > 4 && lines.stream().allMatch(line -> line.matches("[A-Z]+\\*?")));
  }

  /**
   * Returns a stream in which titles are plain ASCII, so that a stray byte cannot pass for no text
   * or for another encoding. NCBI joins the titles of equal sequences by Control-A.
   */
  static InputStream withPlainTitles(InputStream stream) throws IOException {
    if (!NARROW_TITLE.matcher(Source.head(stream)).lookingAt()) {
      return stream;
    }
    return new BufferedInputStream(
        new FilterInputStream(stream) {
          private boolean inTitle;

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            for (int at = offset; at < offset + count; at++) {
              inTitle = bytes[at] == '>' || inTitle && bytes[at] != '\n' && bytes[at] != '\r';
              if (inTitle && (bytes[at] < ' ' || bytes[at] == 0x7f)) {
                bytes[at] = ' ';
              }
            }
            return count;
          }
        });
  }

  static void read(Passage passage) {
    passage.contents().recognize("FASTA");
    declare(passage);
  }

  /** Takes the sequence of some records, which may be part of a file in another format. */
  static void declare(Passage passage) {
    Contents contents = passage.contents();
    List<Monomer> monomers = new ArrayList<>();
    passage
        .splitAt(line -> line.strip().startsWith(">"))
        .forEach(record -> addRecord(record, monomers));
    if (monomers.isEmpty()) {
      throw passage.place(0).error("The FASTA record has no sequence.");
    }
    contents.declare(new Sequence(monomers, List.of()), false);
  }

  private static void addRecord(Passage record, List<Monomer> monomers) {
    String header = record.lines().get(0).strip().startsWith(">") ? record.lines().get(0) : "";
    List<String> lines =
        record.lines().stream()
            .map(line -> line.replaceAll("(?s)^\\s*[>;].*|[\\s\\d*]", "").toUpperCase(Locale.ROOT))
            .toList();
    // In the PIR form, a line of description follows a title such as >P1;name.
    int first = header.matches("(?s)\\s*>(P1|F1|DL|RL);.*") ? Math.min(2, lines.size()) : 0;
    String all = String.join("", lines.subList(first, lines.size()));
    boolean nucleic =
        all.matches("[ACGT]+|[ACGU]+") && !header.matches("(?is).*(protein|peptide).*");
    boolean ribose = all.contains("U") || !all.contains("T") && header.contains("RNA");
    String sugar = ribose ? "" : "D";
    if (nucleic) {
      record
          .contents()
          .note(
              "The record on line %s is taken for %s. If it is a peptide, put that word in its header."
                  .formatted(record.firstLine(), ribose ? "RNA" : "DNA"));
    }
    for (String chain : chains(header, monomers)) {
      int number = 0;
      for (int line = first; line < lines.size(); line++) {
        Place place = record.place(line);
        for (char letter : lines.get(line).toCharArray()) {
          if (LETTERS.indexOf(letter) < 0) {
            throw place.error(
                "The letter %s stands for no residue that Menger knows.",
                Source.quote(String.valueOf(letter)));
          }
          String name = nucleic ? sugar + letter : AMINO_ACIDS.get(LETTERS.indexOf(letter));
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

  /** Returns the amino acid of a letter in either case, and nothing for any other text. */
  static String aminoAcid(String letter) {
    int at = letter.length() == 1 ? LETTERS.indexOf(letter.toUpperCase(Locale.ROOT)) : -1;
    return at < 0 ? "" : AMINO_ACIDS.get(at);
  }
}

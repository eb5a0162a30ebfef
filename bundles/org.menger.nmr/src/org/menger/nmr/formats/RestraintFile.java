package org.menger.nmr.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.core.internal.runtime.Memory;
import org.menger.io.internal.file.Format;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Lines;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.formats.star.StarFile;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.ResidueData;
import org.menger.pdb.chemistry.ComponentFile;
import org.menger.pdb.chemistry.ResidueDefinition;
import org.menger.text.TextFormat;

/** Reads a file of restraints or a sequence, in whichever format its content shows. */
public final class RestraintFile {
  /** The most text of one file, unpacked. It is read whole, so a small heap lowers this. */
  private static final long MOST_CHARACTERS = Math.min(256L << 20, Memory.HEAP / 16);

  /** What a line costs in memory besides its text. */
  private static final int LINE_OVERHEAD = 8;

  private static final Pattern STAR = Pattern.compile("(?i)\\s*(save_\\S|loop_\\s*$)");

  private static final Pattern STAR_SAVE = Pattern.compile("(?i)\\s*save_[^\\s,;]+\\s*$");
  private static final Pattern COMPONENT = Pattern.compile("\\s*_chem_comp_atom\\.");

  /** Of the files with such a table, only a definition has coordinates in it. */
  private static final Pattern DEFINITION =
      Pattern.compile("(?i)\\s*_chem_comp_atom\\.(model_Cartn_)?x\\b");

  private static final Pattern COMMENT = Pattern.compile("\\s*([#!]|$)");
  private static final Pattern GROMACS =
      Pattern.compile("\\s*\\[\\s*(distance|dihedral|orientation)_restraints\\s*]");

  /** The archive joins a depositor's files under such headings. */
  private static final Pattern HEADING = Pattern.compile("#+\\s*Restraints file\\s*\\d*:?(.*)");

  private static final Pattern EXTENSION =
      Pattern.compile("(?i).*\\.(nef|upl|lol|aco|seq|fasta|fa|peaks|prot|rdc|rr|ss|ss2)(\\.gz)?");

  /** So many bytes are looked at to tell restraints from a table. */
  private static final int HEAD = 100_000;

  /** Where two suit a text alike, the earlier reads it. */
  private static final List<Format<Passage, Consumer<Passage>>> FORMATS =
      List.of(
          new Format<>(RestraintFile::ofComponents, any -> RestraintFile::readComponents),
          new Format<>(StarFile::suitability, any -> StarFile::read),
          new Format<>(SecondaryFormat::suitability, any -> SecondaryFormat::read),
          new Format<>(CrossLinkFormat::suitability, any -> CrossLinkFormat::read),
          new Format<>(XplorFormat::suitability, any -> XplorFormat::read),
          new Format<>(AmberFormat::suitability, any -> AmberFormat::read),
          new Format<>(RosettaFormat::suitability, any -> RosettaFormat::read),
          new Format<>(TalosFormat::suitability, any -> TalosFormat::read),
          new Format<>(XeasyFormat::ofPeaks, any -> XeasyFormat::readPeaks),
          new Format<>(XeasyFormat::ofShifts, any -> XeasyFormat::readShifts),
          new Format<>(SparkyFormat::ofPeaks, any -> SparkyFormat::readPeaks),
          new Format<>(SparkyFormat::ofShifts, any -> SparkyFormat::readShifts),
          new Format<>(StructureSequence::suitability, any -> StructureSequence::read),
          new Format<>(CyanaRestraints::suitability, any -> CyanaRestraints::read),
          new Format<>(CyanaSequence::suitability, any -> CyanaSequence::read),
          new Format<>(ContactFormat::suitability, any -> ContactFormat::read),
          new Format<>(FastaFormat::suitability, any -> FastaFormat::read),
          Format.otherwise(any -> RestraintFile::skip));

  private RestraintFile() {}

  /** Returns whether a file's name or beginning is that of restraints or a sequence. */
  public static boolean recognizes(Source source) {
    try (InputStream stream = source.open()) {
      Predicate<String> telling =
          line ->
              Stream.of(
                      STAR_SAVE,
                      XplorFormat.STATEMENT,
                      HEADING,
                      XeasyFormat.PEAK,
                      XeasyFormat.SHIFT,
                      SparkyFormat.PEAKS,
                      SparkyFormat.SHIFTS,
                      AmberFormat.RECORD,
                      RosettaFormat.PAIR,
                      TalosFormat.COLUMNS,
                      GROMACS,
                      DEFINITION)
                  .anyMatch(sign -> sign.matcher(line).lookingAt());
      return EXTENSION.matcher(source.name()).matches()
          || ResidueFiles.recognizes(source)
          || new String(stream.readNBytes(HEAD), StandardCharsets.ISO_8859_1)
              .lines()
              .anyMatch(telling);
    } catch (IOException failure) {
      throw source.error(failure);
    }
  }

  /**
   * Reads a source. Of a structure, it takes the sequence alone.
   *
   * @param ignored the names or kinds of the lists that are to be left out
   * @param assigning whether shifts and peaks are read, and not just counted
   */
  public static Contents read(Source source, List<String> ignored, boolean assigning) {
    return read(source, new Contents(source.name(), ignored, assigning));
  }

  /** Reads a source into contents that are prepared for it. */
  public static Contents read(Source source, Contents contents) {
    if (MapFormat.readBinary(source, contents)) {
      return contents;
    }
    try {
      Passage whole = new Passage(contents, source.name(), lines(source), 1, true);
      if (whole.lines().stream().allMatch(line -> COMMENT.matcher(line).lookingAt())) {
        contents.recognize("empty");
      }
      if (MapFormat.isTable(whole)
          && FORMATS.stream()
              .allMatch(format -> format.suitability().apply(whole) != Suitability.CERTAIN)) {
        MapFormat.readText(source, whole);
      }
      for (Passage passage : contents.isRecognized() ? List.<Passage>of() : passages(whole)) {
        contents.beginList(passage.name());
        Format.read(FORMATS, passage).accept(passage);
      }
      if (!contents.isRecognized()) {
        throw source.error(
            whole.has(GROMACS)
                ? "These are GROMACS's restraints, which give atoms by their numbers in a topology, and Menger does not read them. Give the table that they were made from, or convert them to NEF."
                : "It holds no restraints or sequence in a format that Menger reads: NEF, NMR-STAR 3, CYANA, X-PLOR/CNS, AMBER, Rosetta, TALOS, XEASY, Sparky, RR, a map of residues, FASTA, PDB or mmCIF.");
      }
      return contents;
    } catch (IOException failure) {
      throw source.error(failure);
    }
  }

  /** Refuses a file that does not hold secondary structure. */
  public static void requireSecondary(Source source) {
    if (read(source, List.of(), false).residueData().stream()
        .noneMatch(ResidueData.Secondary.class::isInstance)) {
      throw source.error(
          "Secondary structure is a line of H, E and C, with or without a title, or PSIPRED's table.");
    }
  }

  /** Parts the files that the archive has joined. Within STAR, a heading is only a comment. */
  private static List<Passage> passages(Passage whole) {
    if (whole.lines().stream()
        .takeWhile(line -> !STAR.matcher(line).lookingAt())
        .noneMatch(HEADING.asMatchPredicate())) {
      return List.of(whole);
    }
    List<Passage> passages = new ArrayList<>();
    for (Passage passage : whole.splitAt(HEADING.asMatchPredicate())) {
      Matcher heading = HEADING.matcher(passage.lines().get(0));
      passages.add(heading.matches() ? passage.named(heading.group(1).strip()) : passage);
    }
    return passages;
  }

  /** A structure in mmCIF has such tables too, and NMR-STAR has frames. */
  private static Suitability ofComponents(Passage passage) {
    return Suitability.CERTAIN.when(
        passage.whole()
            && passage.has(COMPONENT)
            && !passage.has(STAR_SAVE)
            && StructureSequence.suitability(passage) != Suitability.CERTAIN);
  }

  private static void readComponents(Passage passage) {
    Map<String, ResidueDefinition> read = ComponentFile.read(passage.name(), passage.lines());
    passage.contents().define(read);
    passage
        .contents()
        .recognize("the definition of " + TextFormat.list(List.copyOf(read.keySet())));
  }

  private static void skip(Passage passage) {
    Predicate<String> text = line -> !line.startsWith("*") && !COMMENT.matcher(line).lookingAt();
    int count = (int) passage.lines().stream().filter(text).count();
    if (count > 0) {
      passage
          .contents()
          .skip(passage.firstLine(), count, Cause.UNREADABLE, "the text is in no known format");
    }
  }

  private static List<String> lines(Source source) throws IOException {
    try (InputStream stream = source.open();
        Lines lines = new Lines(source, FastaFormat.withPlainTitles(stream), Optional.empty())) {
      List<String> all = new ArrayList<>();
      long size = 0;
      for (String line = lines.next(); line != null; line = lines.next()) {
        size += line.length() + LINE_OVERHEAD;
        if (size > MOST_CHARACTERS) {
          throw source.error(
              lines.number(), "The file is larger than " + TextFormat.bytes(MOST_CHARACTERS) + ".");
        }
        // Text that was pasted from a web page has no-break spaces.
        all.add(line.replace('\u00a0', ' '));
      }
      return all;
    }
  }
}

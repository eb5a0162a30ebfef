package org.menger.nmr.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.core.internal.runtime.Memory;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Lines;
import org.menger.nmr.Unused;
import org.menger.nmr.formats.star.StarFile;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Section;
import org.menger.text.TextFormat;

/** Reads a file of restraints or a sequence, in whichever format its content shows. */
public final class RestraintFile {
  /** The most text of one file, unpacked. It is read whole, so a small heap lowers this. */
  private static final long MOST_CHARACTERS = Math.min(256L << 20, Memory.HEAP / 16);

  /** What a line costs in memory besides its text. */
  private static final int LINE_OVERHEAD = 8;

  private static final Pattern STAR = Pattern.compile("(?i)\\s*(save_\\S|loop_\\s*$)");
  private static final Pattern STAR_FRAME = Pattern.compile("(?i)\\s*save_\\S");
  private static final Pattern STAR_SAVE = Pattern.compile("(?i)\\s*save_[^\\s,;]+\\s*$");
  private static final Pattern ATOMS =
      Pattern.compile("(ATOM  |HETATM).{24}[ \\d-]{4}\\.\\d{3}|_atom_site\\.");
  private static final Pattern XPLOR =
      Pattern.compile("(?i)\\s*assi(gn?)?\\s*(\\{|!|$)|[^!#]{0,200}?\\bassi(gn?)?\\s*\\(");
  private static final Pattern STAR_RESTRAINTS =
      Pattern.compile("(?i)\\s*_(nef_|gen_dist_constraint\\.|torsion_angle_constraint\\.)");
  private static final Pattern COMMENT = Pattern.compile("\\s*([#!]|$)");
  private static final Pattern AMBER = Pattern.compile("(?i)\\s*&rst\\b");

  /** The archive joins a depositor's files under such headings. */
  private static final Pattern HEADING = Pattern.compile("#+\\s*Restraints file\\s*\\d*:?(.*)");

  private static final Pattern EXTENSION =
      Pattern.compile("(?i).*\\.(nef|upl|lol|aco|seq|fasta|fa)(\\.gz)?");

  /** So many bytes are looked at to tell restraints from a table. */
  private static final int HEAD = 100_000;

  private RestraintFile() {}

  /** Returns whether a file's name or beginning is that of restraints or a sequence. */
  public static boolean recognizes(Source source) {
    try (InputStream stream = source.open()) {
      return EXTENSION.matcher(source.name()).matches()
          || new String(stream.readNBytes(HEAD), StandardCharsets.ISO_8859_1)
              .lines()
              .anyMatch(
                  line ->
                      Stream.of(STAR_SAVE, XPLOR, HEADING)
                          .anyMatch(sign -> sign.matcher(line).lookingAt()));
    } catch (IOException failure) {
      throw source.error(failure);
    }
  }

  /** Reads a source. Of a structure, it takes the sequence alone. */
  public static Contents read(Source given) {
    // A pipe can be read only once, and a structure is read a second time.
    Source source = Source.of(given.name(), given.bytes());
    Section whole = new Section(lines(source), 1);
    Contents contents = new Contents(source.name());
    if (whole.lines().stream().allMatch(line -> COMMENT.matcher(line).lookingAt())) {
      contents.recognize("empty");
    } else if (isArchived(whole)) {
      readSections(whole, source.name(), contents);
    } else if (whole.has(STAR_FRAME) || whole.has(STAR) && !whole.has(ATOMS)) {
      StarFile.read(whole, contents);
    } else if (whole.has(ATOMS) && !whole.has(XPLOR)) {
      StructureSequence.read(source, contents);
    } else {
      readSections(whole, source.name(), contents);
    }
    return contents;
  }

  /** A heading within a STAR file is only part of some comment. */
  private static boolean isArchived(Section whole) {
    return whole.lines().stream()
        .takeWhile(line -> !STAR.matcher(line).lookingAt())
        .anyMatch(HEADING.asMatchPredicate());
  }

  private static List<String> lines(Source source) {
    try (InputStream stream = source.open();
        Lines lines = new Lines(source, stream, Optional.empty())) {
      List<String> all = new ArrayList<>();
      long size = 0;
      for (String line = lines.next(); line != null; line = lines.next()) {
        size += line.length() + LINE_OVERHEAD;
        if (size > MOST_CHARACTERS) {
          throw source.error(
              lines.number(), "The file is larger than " + TextFormat.bytes(MOST_CHARACTERS) + ".");
        }
        all.add(line);
      }
      return all;
    } catch (IOException failure) {
      throw source.error(failure);
    }
  }

  private static void readSections(Section whole, String fileName, Contents contents) {
    boolean understood = false;
    String name = fileName;
    int start = 0;
    for (int at = 0; at <= whole.lines().size(); at++) {
      Matcher heading =
          HEADING.matcher(at < whole.lines().size() ? whole.lines().get(at) : "# Restraints file");
      if (heading.matches()) {
        understood |=
            readSection(new Section(whole.lines().subList(start, at), start + 1), name, contents);
        name = heading.group(1).strip();
        start = at;
      }
    }
    if (!understood) {
      throw contents
          .place(0)
          .error(
              whole.has(AMBER)
                  ? "These are AMBER's restraints, which Menger does not read. Convert them to NEF."
                  : "It holds no restraints or sequence in a format that Menger reads: NEF, NMR-STAR 3, CYANA, X-PLOR/CNS, FASTA, PDB or mmCIF.");
    }
  }

  private static boolean readSection(Section section, String name, Contents contents) {
    if (section.has(STAR_RESTRAINTS)) {
      StarFile.read(section, contents);
    } else if (section.has(XPLOR)) {
      XplorFormat.read(section, contents);
    } else if (CyanaRestraints.recognizes(section)) {
      CyanaRestraints.read(section, name, contents);
    } else if (CyanaSequence.recognizes(section)) {
      CyanaSequence.read(section, contents);
    } else if (FastaFormat.recognizes(section)) {
      FastaFormat.read(section, contents);
    } else {
      long count =
          section.lines().stream()
              .filter(line -> !line.startsWith("*") && !COMMENT.matcher(line).lookingAt())
              .count();
      if (count > 0) {
        contents.skip(
            section.firstLine(),
            (int) count,
            Unused.Cause.UNREADABLE,
            "the text is in no known format");
      }
      return false;
    }
    return true;
  }
}

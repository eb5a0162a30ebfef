package org.menger.nmr.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;
import org.menger.nmr.match.Reading;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Statement;

class RestraintFileTest {
  private static final String LIMIT = "1 MET HA 2 GLY H 3.0\n";

  private static String sequence(String text) {
    return RestraintFile.read(
            Source.of("s", text.getBytes(StandardCharsets.UTF_8)), List.of(), false)
        .sequence()
        .orElseThrow()
        .residues()
        .stream()
        .map(residue -> residue.label() + ":" + residue.name())
        .collect(Collectors.joining(" "));
  }

  private static byte[] packed(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream stream = new GZIPOutputStream(bytes)) {
      stream.write(plain);
    }
    return bytes.toByteArray();
  }

  @Test
  void readsEveryFormatHoweverItWasSaved() throws IOException {
    for (String text :
        List.of(
            Samples.NEF, Samples.STAR, Samples.CYANA, Samples.XPLOR, Samples.SEQ, Samples.FASTA)) {
      byte[] plain = text.getBytes(StandardCharsets.UTF_8);
      Contents expected = RestraintFile.read(Source.of("a", plain), List.of(), false);
      for (byte[] saved :
          List.of(
              packed(plain),
              text.strip().getBytes(StandardCharsets.UTF_8),
              text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
              text.replace('\n', '\r').getBytes(StandardCharsets.UTF_8),
              ("\ufeff" + text).getBytes(StandardCharsets.UTF_8),
              ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE),
              text.getBytes(StandardCharsets.UTF_16))) {
        Contents read = RestraintFile.read(Source.of("a", saved), List.of(), false);
        assertEquals(expected.statements(), read.statements());
        assertEquals(expected.sequence(), read.sequence());
        assertEquals(expected.notes(), read.notes());
      }
    }
  }

  @Test
  void refusesACutArchive() throws IOException {
    byte[] whole = packed(Samples.CYANA.getBytes(StandardCharsets.UTF_8));
    Source cut = Source.of("a.gz", Arrays.copyOf(whole, whole.length - 12));
    assertTrue(
        assertThrows(InvalidInputException.class, () -> RestraintFile.read(cut, List.of(), false))
            .getMessage()
            .startsWith("a.gz"));
  }

  @Test
  void readsEachPartOfAnArchivedFileInItsOwnFormat() {
    Reading read =
        Reading.of(
            "s",
            Samples.SEQ,
            "a.mr",
"""
*HEADER    MADE UP
# Restraints file 1: noe.tbl
assign (resid 2 and name HN) (resid 3 and name HA) 3.0 1.2 0.5
# Restraints file 2: far.lol
1 MET HA 10 ILE HA 6.0
# Restraints file 3: shifts.str
save_shifts
loop_ _Residue_seq_code 1 stop_
save_
""");
    assertEquals(List.of("A2.H A3.HA 1.8..3.5", "A1.HA A10.HA 6.0..Infinity"), read.distances());
    assertEquals(List.of("line 6, 3 UNREADABLE: the text is in no known format"), read.unused());
    assertEquals(
        Reading.of("a", Samples.NEF).distances(),
        Reading.of("a", "*HEADER\n# Restraints file 1: a.nef\n" + Samples.NEF).distances());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "! no hydrogen bonds yet\n", "# none\n"})
  void acceptsAnEmptyTableAmongOthers(String text) {
    Reading.of("a", Samples.NEF, "b", text).assertNoted("Read b as empty.");
    Reading.assertRefused(
        "b: There is no distance or dihedral restraint", "s", Samples.SEQ, "b", text);
  }

  @Test
  void readsFastaOfProteinsAndNucleicAcids() {
    assertEquals(
        "A:1:MET A:2:LYS A:3:TRP B:1:DG B:2:DT C:1:G C:2:U",
        sequence(">one\nmk\n 3 W*\n>two\nGT\n>three\nGU\n"));
    assertEquals("A:1:GLY A:2:ALA", sequence(">a peptide\nGA"));
    assertEquals("A:1:MET D:1:MET", sequence(">1ABC_1|Chains A, B[auth D]|made up|\nM\n"));
    assertEquals("A:1:MET A:2:LYS A:3:TRP A:4:GLU A:5:GLU", sequence("MKWEE\n"));
    Reading.assertRefused("s, line 3: The letter \"X\"", "s", ">one\nMK\nXW\n");
  }

  @Test
  void takesOnlyTheSequenceOfAStructure() {
    String text =
        Samples.structure(
            "A 1 MET N CA C",
            "A 2 GLY N CA C",
            "A 9 ALA N CA C",
            "A 50 HOH O",
            "A 60 GOL C1 C2",
            "B 1 G C2' O2'",
            "C 1 G C2'",
            "D 1 ADE C2' O2'");
    assertEquals("A:1:MET A:2:GLY A:9:ALA B:1:G C:1:DG D:1:A", sequence(text));
    Reading read = Reading.of("s", text, "a", LIMIT);
    assertEquals("A1.C-A2.N", read.links());
    read.assertNoted("Left out the ligands GOL");
    read.assertNoted("The numbers jump from A:2 to A:9");
  }

  @Test
  void limitsTheRestraintsOfAFile() {
    Contents contents = new Contents("a", List.of(), false);
    AtomChoice all = new AtomChoice.All(List.of());
    Statement statement = Statement.of(List.of(all, all), 0, 1, 1, contents.place(7));
    IntStream.range(0, 1_000_000).forEach(count -> contents.add(statement));
    String message =
        assertThrows(InvalidInputException.class, () -> contents.add(statement)).getMessage();
    assertTrue(message.startsWith("a, line 7: The file has more than"), message);
  }

  @Test
  void saysWhatItDoesNotRead() {
    Reading.assertRefused(
        "a: These are GROMACS's", "a", "[ distance_restraints ]\n10 16 1 0 1 0.0 0.3 0.4 1.0\n");
    Reading.assertRefused("a: It holds no restraints or sequence", "a", "a,b,distance\n1,2,3.0\n");
    Reading.assertRefused("a: It holds no restraints or sequence", "a", "XCP\nB3K\nXYZ\nALA\n");
    Reading.assertRefused(
        "s, line 2: The sequence has more than", "s", ">long\n" + "M".repeat(5001));
    Reading.assertRefused("s, line 5001: The sequence has more than", "s", "ALA\n".repeat(5001));
  }
}

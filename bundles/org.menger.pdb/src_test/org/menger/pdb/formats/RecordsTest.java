package org.menger.pdb.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Atom;
import org.menger.pdb.Models;
import org.menger.pdb.Molecule;
import org.menger.pdb.Residue;
import org.menger.pdb.Selection;

/** What surrounds the coordinates: tabs, checksums, labels, sequences and links. */
class RecordsTest {
  private static final String NITROGEN =
      "ATOM      1  N   ALA A   1       8.242  -1.872  -1.787  1.00  1.51";
  private static final String CARBON =
      "ATOM      2  CA  ALA A   1       7.036  -2.173  -2.544  1.00  0.50";

  @ParameterizedTest
  @ValueSource(strings = {"\t      ", "\t", "\t\t", "       ", "  \tPROA\t"})
  void anElementOutOfItsColumnsIsNoChain(String gap) {
    List<Atom> atoms = read(NITROGEN + gap + "N  \n" + CARBON + gap + "C  \n").atoms();
    assertEquals(
        List.of("A:ALA:1:N N", "A:ALA:1:CA C"),
        atoms.stream().map(atom -> atom.label() + " " + atom.element()).toList());
  }

  @Test
  void aSegmentAfterATabIsStillAChain() {
    String blank = NITROGEN.replace(" A ", "   ");
    assertEquals(
        List.of("PROA", "PROB"), read(blank + "\tPROA\tN\n" + blank + "\tPROB\n").chains());
  }

  @Test
  void aTabBeforeTheCoordinatesMustBringThemToTheirColumns() {
    assertEquals(
        read(NITROGEN), read(NITROGEN.replace("ATOM    ", "ATOM\t").replace("1       8", "1\t 8")));
    String message =
        assertThrows(InvalidInputException.class, () -> read(NITROGEN.replaceAll(" +", "\t")))
            .getMessage();
    assertTrue(message.startsWith("a, line 1: The atom record has a tab"), message);
  }

  @ParameterizedTest
  @EnumSource(StructureFormat.class)
  void aChecksumIsReadEvenIfItComesLongAfterTheAtoms(StructureFormat format) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(written(format, ring()).getBytes(StandardCharsets.UTF_8));
      for (int line = 0; line < 40_000; line++) {
        out.write(("_other.item" + line + " 1\n").getBytes(StandardCharsets.UTF_8));
      }
    }
    byte[] bytes = packed.toByteArray();
    Function<Source, Object> reader =
        format == StructureFormat.XYZ ? XyzFile::read : EnsembleFile::read;
    reader.apply(Source.of("a", bytes));
    bytes[bytes.length - 6] ^= 1;
    String message =
        assertThrows(InvalidInputException.class, () -> reader.apply(Source.of("a", bytes)))
            .getMessage();
    assertTrue(message.contains("damaged"), message);
  }

  @Test
  void plainPointsKeepTheLabelsThatFit() throws IOException {
    List<String> labels = List.of("East", "CA");
    for (StructureFormat format : List.of(StructureFormat.PDB, StructureFormat.CIF)) {
      Models points = new Models(format.standIns(labels), List.of(new double[] {0, 0, 0, 1, 0, 0}));
      assertEquals(
          labels, Selection.DEFAULT.apply(read(written(format, points))).positions().labels());
      assertFalse(written(format, points).matches("(?s).*(LINK|covale).*"));
    }
    List<Atom> tooLong = StructureFormat.PDB.standIns(List.of("East", "North"));
    assertEquals(List.of("East", "X"), tooLong.stream().map(Atom::name).toList());
  }

  /** The columns are those of the examples in wwPDB's format 3.3. */
  @Test
  void pdbRecordsTheSequenceAndTheLinks() throws IOException {
    assertEquals(
        """
        SEQRES   1 A    2  CYS CYS
        SSBOND   1 CYS A    1    CYS A    2                          1555   1555  2.04
        LINK         N   CYS A   1                 C   CYS A   2     1555   1555  1.33
        LINK         SG  CYS A   2                ZN    ZN A   3     1555   1555  2.30
        CONECT    1    5
        CONECT    3    6
        CONECT    5    1
        CONECT    6    3    8
        CONECT    8    6
        """
            .lines()
            .toList(),
        written(StructureFormat.PDB, ring())
            .lines()
            .filter(line -> !line.matches("(ATOM|HETATM|TER|END).*"))
            .map(String::strip)
            .toList());
  }

  @Test
  void mmcifRecordsThemToo() throws IOException {
    List<String> lines = written(StructureFormat.CIF, ring()).lines().toList();
    assertTrue(
        lines.containsAll(
            List.of(
                "1 polypeptide(L) A",
                "A 1 2 CYS A 2 .",
                "covale1 covale 1.330 A 1 CYS N A 1 ? 1_555 A 2 CYS C A 2 ? 1_555",
                "disulf2 disulf 2.040 A 1 CYS SG A 1 ? 1_555 A 2 CYS SG A 2 ? 1_555",
                "metalc3 metalc 2.300 A 2 CYS SG A 2 ? 1_555 B . ZN ZN A 3 ? 1_555")),
        lines.toString());
  }

  /**
   * Returns parts of two cysteines that are bonded at both ends and at their sulfurs, and a zinc.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anMmcifFileThatWasCutShortSaysSo(boolean hashes) throws IOException {
    String whole = written(StructureFormat.CIF, ring()).replace("#\n", hashes ? "#\n" : "\n");
    Function<String, String> notes =
        text ->
            String.join(
                " ",
                StructureFile.read(Source.of("a", text.getBytes(StandardCharsets.UTF_8)), 1)
                    .notes());
    assertEquals("Read as mmCIF.", notes.apply(whole));
    String cut = whole.substring(0, whole.lastIndexOf("HETATM"));
    assertTrue(notes.apply(cut).contains("may have been cut short"), cut);
    assertEquals("Read as mmCIF.", notes.apply(cut + "_other.item 1\n"));
    // Atoms alone promise nothing.
    assertEquals(
        "Read as mmCIF.", notes.apply("data_a\n#\n" + cut.substring(cut.lastIndexOf("loop_"))));
    String message =
        assertThrows(InvalidInputException.class, () -> read(cut + "HETATM 7")).getMessage();
    assertTrue(message.endsWith("may have been cut short."), message);
  }

  private static Models ring() {
    List<Atom> atoms = new ArrayList<>();
    for (int number = 1; number <= 2; number++) {
      for (String name : List.of("N", "C", "SG")) {
        atoms.add(Atom.named(new Residue("A", "CYS", number, ""), name));
      }
    }
    atoms.add(new Atom(new Residue("A", "ZN", 3, ""), "ZN", "ZN", true));
    return new Models(
        atoms,
        List.of(
            new double[] {
              0, 0, 0, 0, 3, 0, 0, 9, 0, 1.33, 3, 0, 1.33, 0, 0, 2.04, 9, 0, 4.34, 9, 0
            }));
  }

  private static String written(StructureFormat format, Models models) throws IOException {
    StringWriter text = new StringWriter();
    format.write(models, atom -> 0, text);
    return text.toString();
  }

  private static Molecule read(String text) {
    return StructureFile.read(Source.of("a", text.getBytes(StandardCharsets.UTF_8)), 1).molecule();
  }
}

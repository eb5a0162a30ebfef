package org.menger.nmr.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.core.Setting;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Molecules;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.Unused;
import org.menger.nmr.match.Reading;
import org.menger.nmr.written.Contents;

/**
 * Files that look like something else, each read as the program that it was written for reads it.
 */
class LookalikeTest {
  private static final String BASE = Molecules.distance("2 CA", "8 CA", 8, 10);
  private static final String HYBRID = "ADE 1 CYT GUA THY NL LL2 LN RADE 11 RCYT RGUA URA";

  @ParameterizedTest
  @CsvSource({
    "'', 2 N 2 HN 5 N 5 HN, 40.0 15.0 140.0 15.0, angles between bonds",
    "'', 2 N 2 HN 5 N 5 HN, 40 5 140 2, angles between bonds",
    "'', 2 HN 2 N 5 CA 5 HA, 40 5 140 2, angles between bonds",
    "'', 2 C 3 N 5 C 6 N, 40 5 140 2, angles between bonds",
    "vean force 0.2 0.8, 2 C 3 N 3 CA 3 C, 40 5 140 2, angles between bonds",
    "'', 2 C 3 N 3 CA 3 C, 6.5 0.5 4.0 1.0, scalar couplings or shifts",
    "'', 2 C 3 N 3 CA 3 C, 6.5 0.5 4.0 2.0, scalar couplings or shifts",
    "'', 2 C 3 N 3 CA 3 C, 7.2 1 4.5 1, scalar couplings or shifts",
    "'', 2 CA 2 C 3 N 3 HN, 40.0 2.0 140.0 2.0, scalar couplings or shifts",
    "xangle, 2 N 2 HN, 1.0 0.2 0.1, orientations of bonds",
    "couplings potential harmonic class phi print threshold 1 all, 2 C 3 N 3 CA 3 C, 6 1, scalar couplings",
    "couplings degeneracy 1, 2 C 3 N 3 CA 3 C, 6.5 0.5 4 2, scalar couplings"
  })
  void fourSelectionsNeedNotBeADihedral(String block, String atoms, String numbers, String kind) {
    Reading read = Reading.of("s", Samples.SEQ, "a", BASE + block + " " + assign(atoms, numbers));
    assertEquals(List.of(), read.angles());
    assertEquals(List.of("line 2, 1 UNSUPPORTED: " + kind), read.unused());
  }

  @ParameterizedTest
  @CsvSource({
    "'', 2 C 3 N 3 CA 3 C, 1 -60 20 2.0",
    "'', 3 HN 3 N 3 CA 3 HA, 1 -60 20 1",
    "'', 4 CB 4 SG 9 SG 9 CB, 1 -60 20 2",
    "'', 2 CA 3 CA 4 CA 5 CA, 1 -60 20 2",
    "vean end, 2 CA 2 C 3 N 3 CA, 1 -60 20 2",
    "restraints dihedral, 2 N 2 CA 5 CA 5 N, 1 -60 20 2"
  })
  void aDihedralIsStillOne(String block, String atoms, String numbers) {
    Reading read = Reading.of("s", Samples.SEQ, "a", BASE + block + " " + assign(atoms, numbers));
    assertTrue(read.angles().get(0).endsWith(" -60.0±20.0"), read.angles().toString());
  }

  private static String assign(String atoms, String numbers) {
    return "assign " + atoms.replaceAll("(\\d+) (\\S+)", "(resid $1 and name $2)") + " " + numbers;
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "1 H2'', 1 H1', B11.H2'",
        "12 H2'', 1 H1', B11.HO2'",
        "12 H2\", 1 H1', B11.HO2'",
        "12 H2'', 13 HO2', B11.H2'"
      })
  void onlyARiboseShowsTheOldNamesOfItsProtons(String one, String other, String meant) {
    String table =
        Molecules.distance("11 H2'", "2 H2'", 2, 3) + Molecules.distance(one, other, 2, 9);
    assertEquals(
        meant + " A2.H2' 2.0..3.0", Reading.of("s", HYBRID, "a", table).distances().get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "noe.dist, 2.00 3.20, 2.50 5.00, 2.0..3.2",
    "noe.dist, 2.5 6.0, 3.0 6.0, 2.5..6.0",
    "noe, 0.0 3.2, 0.0 5.0, 0.0..3.2",
    "noe, 2.9 2.9, 3.0 3.0, 2.9..2.9",
    "lower_upper.txt, 2.5 3.2, 3.5 5.0, 2.5..3.2",
    "noe.upl, 1.8 3.2, 1.8 5.0, 1.8..3.2",
    "noe.upl, 3.2 4.0, 4.0 5.0, 0.0..3.2 ×4.0",
    "noe, 3.2 10.0, 4.0 10.0, 0.0..3.2 ×10.0",
    "noe, 3.2 5.00E+00, 4.0 6.00E+00, 0.0..3.2 ×5.0",
    "noe, 1.8e+00 3.2e+00, 2.5e+00 5.0e+00, 1.8..3.2",
    "noe.dist, 1.8 3.2E+00, 5.0, 1.8..3.2",
    "noe.8col, 2.5 6.0, 3.0 6.0, 2.5..6.0",
    "noe, 3.2 2.0, 4.0 1.0, 0.0..3.2 ×2.0"
  })
  void twoNumbersAreARangeOrALimitAndAWeight(String name, String one, String other, String meant) {
    Reading read =
        Reading.of("s", Samples.SEQ, name, "2 GLY H 3 LEU H " + one + "\n3 LEU H 5 VAL H " + other);
    assertEquals(List.of("A2.H A3.H " + meant), read.distances().subList(0, 1));
    assertEquals(2, read.distances().size());
    if (meant.matches(".*×(4|10).0")) {
      read.assertNoted("as in AMBER's tables");
    }
  }

  @Test
  void theTablesOfOneCalculationShareTheirNamesOfRiboses() {
    String bond = Molecules.distance("11 H2'", "12 O4'", 2, 3);
    String old = Molecules.distance("12 H2''", "13 H8", 2, 3);
    assertEquals(
        "B11.HO2' B12.O4' 2.0..3.0",
        Reading.of("s", HYBRID, "a", bond, "b", old).distances().get(0));
    assertEquals(
        "B11.H2' B13.H8 0.0..4.0",
        Reading.of("s", HYBRID, "a", "11 RADE H2' 13 RGUA H8 4.0", "b", old).distances().get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"weight 2.0, peak 3, or assign", "weight 2 cv or"})
  void attributesMayLackValuesAndAlternativesRepeatTheKeyword(String between) {
    String table = assign("2 CA 8 CA", "8 0 2 ") + between + assign("2 CA 9 CA", "").substring(6);
    assertEquals(
        List.of("A2.CA A8.CA,A9.CA 8.0..10.0 ×2.0"),
        Reading.of("s", Samples.SEQ, "a", table).distances());
  }

  @Test
  void aTableAloneShowsWhereAmbersStrandsBegin() {
    Reading read = Reading.of("a", "1 DG5 N1 4 DC3 N3 2.8 3.0\n2 DC3 N3 3 DG5 N1 2.8 3.0");
    assertEquals("A:1:DG A:2:DC B:3:DG B:4:DC", read.residues());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u00ef\u00bb\u00bf>a\u00c3(", ";note\n>a\u0000", ">P1;a\nmy peptide"})
  void nothingBeforeAFastaSequenceIsTakenForPartOfIt(String head) {
    byte[] bytes = (head + "\nMGLCVKPFCI*\n").getBytes(StandardCharsets.ISO_8859_1);
    Contents read = RestraintFile.read(Source.of("s", bytes), List.of(), false);
    assertEquals(10, read.sequence().orElseThrow().monomers().size());
  }

  @Test
  void aRejectedListIsKnownByEitherOfItsNames() {
    String renamed = list("extra").replace("loop_", "_list.name run1_not_used_it8\nloop_");
    assertEquals(
        Reading.of("a", Samples.NEF).distances(),
        Reading.of("a", Samples.NEF + renamed).distances());
  }

  @Test
  void amberMarksTheEndsOfAStrand() {
    Reading read = Reading.of("s", HYBRID, "a", "1 DA5 N1 14 U3 H3 1.8 2.0\n4 DT3 CHI 95 265");
    assertEquals(List.of("A1.N1 B14.H3 1.8..2.0"), read.distances());
    assertEquals(List.of("A4.O4' A4.C1' A4.N1 A4.C2 180.0±85.0"), read.angles());
  }

  @ParameterizedTest
  @CsvSource({
    "GLY 1 ALA SER LEU 10 VAL GLY, AAAAAA, within one chain",
    "GLY 1 ALA SER GLY 201 ALA SER, AAABBB, another copy",
    "GLY 1 ALA SER VAL 9 GLY 201 ALA SER VAL 209, AAAABBBB, another copy",
    "GLY 1 ALA SER PL LL LP LEU 10 VAL, AAABB, Read s",
    "GLY 1 ALA SER DG5 DC3 DG5 DC3, AAABBCC, Read s",
    "GLY 1 ALA SER ZN 20, AAAB, another chain"
  })
  void aJumpInCyanaNumbersKeepsTheChainUnlessOneIsRepeated(
      String text, String chains, String note) {
    Reading read = Reading.of("s", text, "a", "1 GLY CA 3 SER CA 9.0");
    assertEquals(chains, read.residues().replaceAll(":\\S+ ?", ""));
    read.assertNoted(note);
  }

  @Test
  void aBreakAfterABreakIsNotBondedEither() {
    String rows =
        "A 1 GLY start . .\nA 2 ALA break . .\nA 10 SER break . .\nA 11 ALA middle . .\nA 12 GLY end . .\n";
    Reading read =
        Reading.of("s", Samples.nefSequence(rows), "a", Molecules.distance("1 CA", "12 CA", 2, 9));
    assertEquals("A1.C-A2.N A11.C-A12.N", read.links());
    read.assertNoted("bond them (link = A:10:C-A:11:N)");
  }

  @Test
  void onlyTheFirstNefBlockIsRead() {
    String foreign = "data_model\nloop_\n_atom_site.id\n1\n";
    String second = Samples.NEF.replace("1.8 4.5", "1.8 9.9");
    String quoted =
        Samples.NEF.replace(
            "_nef_distance_restraint_list.", "_list.details\n;\ndata_within\n;\n_list.");
    for (String text : List.of(quoted + second, Samples.NEF + foreign, foreign + Samples.NEF)) {
      Reading read = Reading.of("a", text);
      assertEquals(Reading.of("a", Samples.NEF).distances(), read.distances());
      assertTrue(
          read.unused().toString().matches("\\[line \\d+, 1 OTHER_DATA: other data blocks]"));
    }
    assertEquals(
        Reading.of("a", Samples.STAR).residues(),
        Reading.of("a", Samples.STAR + Samples.STAR).residues());
  }

  @Test
  void nmrStarKeepsOpenPairsAndTargetsUnderTheirOtherTags() {
    String tags =
        "ID Comp_index_ID_1 Atom_ID_1 Auth_atom_ID_1 Comp_index_ID_2 Atom_ID_2 Distance_val Distance_upper_bound_val";
    String rows =
        "1 3 HB2 HBx 5 H 1.8 5.0\n2 3 HD21 HDy% 8 H . 4.0\n2 3 HD22 HDy% 8 H . 4.0\n3 4 HB2 HB2 9 H 3.0 .\n";
    Reading read =
        Reading.of("s", Samples.SEQ, "a", Samples.frame("Gen_dist_constraint", "", tags, rows));
    assertEquals(
        List.of(
            "A3.HB2 A5.H 0.0..5.0",
            "A3.HD21,A3.HD22,A3.HD23 A8.H 0.0..4.0",
            "A4.HB2 A9.H 3.0..3.0"),
        read.distances());
    assertEquals(
        List.of("CD1", "HB2"),
        read.matched().experiment().openPairs().stream()
            .map(pair -> read.topology().atom(pair.first().get(0)).name())
            .sorted()
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u0001", "\u0000", "\u001a", "\u001b", "\u0085", "\u00e9"})
  void aStrayByteInAFastaTitleDoesNoHarm(String stray) {
    Reading read =
        Reading.of("s", ">one" + stray + "two\nMGLCVKPFCI\n>b" + stray + "\nMW\n", "a", BASE);
    assertEquals(12, read.topology().residues().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {Samples.XPLOR, Samples.CYANA})
  void noBreakSpacesAreSpaces(String text) {
    for (String plain : List.of(text, Samples.NEF)) {
      assertEquals(
          Reading.of("s", Samples.SEQ, "a", plain).distances(),
          Reading.of("s", Samples.SEQ, "a", plain.replace(' ', '\u00a0')).distances());
    }
  }

  @Test
  void aListThatAriaRejectedIsLeftOutAndNamed() {
    Reading read = Reading.of("a", Samples.NEF + list("run1_NOT_USED"));
    assertEquals(Reading.of("a", Samples.NEF).distances(), read.distances());
    assertTrue(
        read.unused()
            .toString()
            .contains("1 SWITCHED_OFF: the list nef_distance_restraint_list_run1_NOT_USED"));
  }

  @ParameterizedTest
  @CsvSource({
    "couplings, 5, 1",
    "EXTRA, 4, 1",
    "nef_distance_restraint_list_extra, 4, 1",
    "hbonds, 4, 1",
    "b.tbl, 3, 1",
    "distances, 0, 1",
    "dihedrals, 5, 0"
  })
  void aListIsLeftOutByItsNameItsFileOrItsKind(String name, int distances, int angles) {
    Reading read = ignoring(name);
    assertEquals(distances, read.distances().size());
    assertEquals(angles, read.angles().size());
    assertEquals(
        6 - distances - angles, read.matched().unused().stream().mapToInt(Unused::count).sum());
  }

  @Test
  void aNameOfNoListIsRefusedWithThoseThatThereAre() {
    Message refusal =
        assertThrows(InvalidInputException.class, () -> ignoring("extras")).explanation();
    assertTrue(refusal.statement().contains("nef_distance_restraint_list_extra"));
    assertEquals(List.of(Setting.of("ignore")), refusal.remedies().get(0).settings());
  }

  private static String list(String name) {
    return Samples.nefDistances("undefined", "1 . A 1 MET HA A 10 ILE HA 1 . 1.8 3\n")
        .replace("save_nef_distance_restraint", "save_nef_distance_restraint_list_" + name);
  }

  private static Reading ignoring(String name) {
    String table = "noe class hbonds " + Molecules.distance("2 O", "6 N", 2.7, 3) + "end " + BASE;
    RestraintOptions options = RestraintOptions.defaults().withIgnored(List.of(name));
    return new Reading(
        Reading.matching(options, "a", Samples.NEF + list("extra"), "in/b.tbl", table)
            .toSequence(List.of(), List.of()));
  }
}

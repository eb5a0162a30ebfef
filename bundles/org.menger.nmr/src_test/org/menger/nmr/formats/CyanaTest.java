package org.menger.nmr.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.nmr.match.Reading;

class CyanaTest {
  private static final String BOND_UPPER = "2 GLY O 6 LYS H 2.0\n2 GLY O 6 LYS N 3.0\n";
  private static final String BOND_LOWER = "2 GLY O 6 LYS H 1.8\n2 GLY O 6 LYS N 2.7\n";
  private static final List<String> BOND = List.of("A2.O A6.H 1.8..2.0", "A2.O A6.N 2.7..3.0");

  private static Reading read(String table) {
    return Reading.of("a.seq", Samples.SEQ, "a.upl", table);
  }

  @Test
  void readsLimitsWeightsAlternativesAndAngles() {
    Reading read = read(Samples.CYANA);
    assertEquals(
        List.of(
            "A2.H A3.HD11,A3.HD12,A3.HD13 0.0..4.5",
            "A3.HA A5.HB,A8.HZ 0.0..3.2 ×2.0",
            "A4.SG A9.SG 0.0..2.1"),
        read.distances());
    assertEquals(
        List.of("A2.C A3.N A3.CA A3.C -60.0±20.0", "A3.N A3.CA A3.CB A3.CG 152.0±29.0"),
        read.angles());
    assertEquals(3, read.matched().distanceCount());
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.lol", "B.LOL.gz", "bonds_lower.txt", "old.upl.d/second"})
  void joinsLowerLimitsToUpperOnes(String name) {
    assertEquals(
        BOND, Reading.of("s", Samples.SEQ, "first", BOND_UPPER, name, BOND_LOWER).distances());
  }

  @Test
  void partsTwoTablesThatWereJoinedUnlessTheNameSaysOtherwise() {
    Reading joined = Reading.of("s", Samples.SEQ, "a.mr", BOND_UPPER + BOND_LOWER);
    assertEquals(BOND, joined.distances());
    joined.assertNoted("are taken for lower ones");
    assertEquals(List.of("A2.O A6.H 0.0..1.8", "A2.O A6.N 0.0..2.7"), read(BOND_LOWER).distances());
  }

  @Test
  void doesNotTakeCouplingsForDistances() {
    Reading read =
        Reading.of(
            "s",
            Samples.SEQ,
            "a",
            BOND_UPPER,
            "b",
            "2 GLY H 2 GLY N -7.1 1.0\n3 LEU H 3 LEU N 4.2 1.0\n",
            "c.cco",
            "3 LEU H 3 LEU HA 7.5 1.0\n");
    assertEquals(2, read.distances().size());
    assertEquals(
        List.of(
            "line 1, 2 UNSUPPORTED: dipolar couplings that are too few to give a tensor",
            "line 1, 1 UNSUPPORTED: scalar couplings"),
        read.unused());
  }

  @Test
  void readsTheShortLinesAndOldNamesOfDyana() {
    assertEquals(
        List.of("A2.HA2 A3.H 0.0..3.0", "A2.HA3 A3.H 0.0..3.5"),
        read("2 GLY\n HA1 3 LEU HN 3.0\n HA2 3 LEU HN 3.5#peak").distances());
  }

  @Test
  void keepsTheAnglesOfRotamersApart() {
    Reading read =
        read(
"""
3 LEU PHI -80 -40
3 LEU CHI1 160 200 1.0 type=2
3 LEU CHI2 40 80 1.0 type=2
3 LEU CHI1 280 320 1.0 type=2 OR
3 LEU CHI2 150 190 1.0 type=2
3 LEU PHI -90 -50
""");
    assertEquals(
        List.of(
            "A2.C A3.N A3.CA A3.C -60.0±20.0",
            "A3.N A3.CA A3.CB A3.CG 180.0±20.0 or A3.N A3.CA A3.CB A3.CG -60.0±20.0",
            "A3.CA A3.CB A3.CG A3.CD1 60.0±20.0 or A3.CA A3.CB A3.CG A3.CD1 170.0±20.0",
            "A2.C A3.N A3.CA A3.C -70.0±20.0"),
        read.angles());
    read.assertNoted("looser than written");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "PSI, ALA, N CA C +N",
        "OMEGA, PRO, -CA -C N CA",
        "CHI1, THR, N CA CB OG1",
        "CHI21, ILE, CA CB CG1 CD1",
        "CHI3, MET, CB CG SD CE",
        "CHI4, ARG, CG CD NE CZ",
        "CHI, RGUA, O4' C1' N9 C4",
        "CHI, THY, O4' C1' N1 C2",
        "ZETA, URA, -C3' -O3' P O5'",
        "CHI1, ALA, \"\"",
        "CHI, LEU, \"\""
      })
  void knowsTheAtomsOfNamedAngles(String angle, String residue, String atoms) {
    assertEquals(atoms, String.join(" ", CyanaAngles.atoms(angle, residue)));
  }

  @Test
  void reportsStrayTextAndUnknownAngles() {
    assertEquals(
        List.of(
            "line 1, 1 UNREADABLE: \"wrapped comment\" is no restraint",
            "line 2, 1 UNMATCHED: no angle \"TAU\" is known in \"LEU\""),
        read("wrapped comment\n3 LEU TAU 10 20\n" + BOND_UPPER).unused());
  }

  @Test
  void partsChainsAtLinkersAndJumps() {
    Reading read =
        Reading.of(
            "s",
            "CYSS 5 cPRO CYSS\nPL LL LP\nGLY 20\nALA\nRGUA 101\nURA\nlink SG 5 SG 7\n",
            "a",
            "5 CYS HA 21 ALA HA 5.0");
    assertEquals("A:5:CYS A:6:PRO A:7:CYS B:20:GLY B:21:ALA C:101:G C:102:U", read.residues());
    assertEquals("A5.C-A6.N A6.C-A7.N B20.C-B21.N C101.O3'-C102.P A5.SG-A7.SG", read.links());
    assertEquals(List.of("A:6"), read.cis());
    read.assertNoted("The numbers jump from 21 to 101");
  }

  @ParameterizedTest
  @CsvSource({
    "3 LEU HA 5 VAL HB, The line is neither",
    "3 LEU HA 5 VAL HB 3.0 strong, The weight",
    "3 LEU HA 5 VAL HB -3.0, The upper limit",
    "3 LEU PHI 10 20 OR, The line ends in OR",
    "3 LEU HA 5 VAL HB 1e9, A limit is beyond"
  })
  void refusesADamagedLine(String line, String message) {
    Reading.assertRefused(
        "a.upl, line 3: " + message, "s", Samples.SEQ, "a.upl", BOND_UPPER + line);
  }
}

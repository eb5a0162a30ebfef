package org.menger.nmr.formats.star;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.nmr.formats.Samples;
import org.menger.nmr.match.Reading;

class NefFormatTest {
  private static final String TWO = Samples.nefSequence("A 1 ALA start . .\nA 2 SER end . .\n");
  private static final String ONE_ROW =
      Samples.nefDistances(".", "1 . A 1 ALA HA A 2 SER HA 1 . . 5\n");

  @Test
  void readsTheSequenceItsChemistryAndItsRestraints() {
    Reading read = Reading.of("a.nef", Samples.NEF);
    assertEquals(
        List.of("A2.H A3.HD11,A3.HD12,A3.HD13 1.8..4.5", "A3.HA A5.HB,A8.HZ 0.0..3.2 ×2.0"),
        read.distances());
    assertEquals(List.of("A2.C A3.N A3.CA A3.C -60.0±20.0"), read.angles());
    assertEquals(List.of("A:7"), read.cis());
    assertTrue(read.links().endsWith("A9.C-A10.N A4.SG-A9.SG"), read.links());
    assertEquals(1, read.matched().experiment().openPairs().size());
    assertEquals(2, read.matched().distanceCount());
    assertEquals(List.of(), read.unused());
  }

  @ParameterizedTest
  @CsvSource({
    "parabolic, 3 . ., 3.0..3.0",
    "upper-bound-parabolic, 3 . ., 0.0..3.0",
    "lower-bound-parabolic-linear, 3 . ., 3.0..Infinity",
    "unknown, 1.8 1.8 5, 1.8..5.0",
    "undefined, . 2 ., 2.0..Infinity"
  })
  void goesByTheLimitsOrElseByTheTarget(String potential, String values, String limits) {
    String rows = Samples.nefDistances(potential, "1 . A 1 ALA HA A 2 SER HA . " + values + "\n");
    assertEquals(List.of("A1.HA A2.HA " + limits), Reading.of("a", TWO + rows).distances());
  }

  @ParameterizedTest
  @CsvSource({
    "123 -179, 152.0±29.0",
    "5 -5, 180.0±175.0",
    "-229 -151, 170.0±39.0",
    "-180 180, 0.0±180.0",
    "200 246, -137.0±23.0"
  })
  void takesARangeUpwardFromItsLowerLimit(String limits, String arc) {
    String rows =
        Samples.nefAngles("1 . A 1 ALA N A 1 ALA CA A 1 ALA C A 2 SER N 1 . " + limits + "\n");
    assertEquals(List.of("A1.N A1.CA A1.C A2.N " + arc), Reading.of("a", TWO + rows).angles());
  }

  @Test
  void accountsForAllThatItDoesNotUse() {
    Reading read =
        Reading.of(
            "a",
            TWO
                + Samples.nefDistances(
                    ".",
"""
1 . A 1 ALA HA A 2 SER HA 1 . . 5
2 . A 1 ALA HA A 2 SER H 0 . . 5
3 . A 1 ALA HA A 2 THR H 1 . . 5
4 . A 1 ALA HA A 2 SER HZ 1 . . 5
5 . A 1 ALA HA A 2 SER H 1 . . .
6 . A 1 ALA HA A 2 SER H 1 . 3 2
""")
                + ONE_ROW
                + Samples.frame("nef_rdc_restraint", "", "index", "1\n2\n")
                + Samples.frame("nef_chemical_shift", "", "value", "8.1\n"));
    assertEquals(List.of("A1.HA A2.HA 0.0..5.0"), read.distances());
    assertEquals(
        List.of(
            "line 31, 2 SWITCHED_OFF: couplings without a value",
            "line 36, 1 OTHER_DATA: chemical shifts",
            "line 14, 1 SWITCHED_OFF: restraints of weight 0",
            "line 15, 1 UNMATCHED: residue A:2 is SER, not \"THR\"",
            "line 16, 1 UNMATCHED: SER A:2 has no atom \"HZ\"",
            "line 17, 1 SWITCHED_OFF: restraints without limits",
            "line 18, 1 UNREADABLE: the lower limit is above the upper one",
            "line 25, 1 REPEATED: repeats of earlier restraints"),
        read.unused());
  }

  @Test
  void linksRingsBreaksIonsAndInsertions() {
    Reading read =
        Reading.of(
            "a",
            Samples.nefSequence(
"""
A 1 ALA cyclic . .
A 2 SER middle . .
A 2B GLY cyclic . .
B 1 GLY start . .
B 2 GLY break . .
B 7 GLY middle . .
B 8 GLY end . .
B 9 PL dummy . .
C 1 ZN single . .
""")
                + ONE_ROW);
    assertEquals("A1.C-A2.N A2.C-A2B.N B1.C-B2.N B7.C-B8.N A1.N-A2B.C", read.links());
    assertTrue(read.has("C1.ZN") && read.has("A1.H") && !read.has("A2B.OXT"));
    read.assertNoted("Left out PL");
  }

  @Test
  void followsTheSyntaxOfQuotesBlocksAndComments() {
    String text =
        "save_notes\n_note.text\n;\nloop_ 'open\n;\n_note.more 'it's so' # comment\nsave_\n"
            + Samples.nefSequence("A 1 DA start . .\nA 2 DT end . .\n")
            + Samples.nefDistances(".", "1 . A 1 DA H5''\n A 2 DT \"H5'\" 1 . . 5 # two lines\n");
    assertEquals(List.of("A1.H5'' A2.H5' 0.0..5.0"), Reading.of("a", text).distances());
  }

  @Test
  void refusesWhatItWouldMisread() {
    Reading.assertRefused(
        "a, line 14: The row must hold together",
        "a",
        TWO
            + Samples.nefDistances(
                ".", "1 1 A 1 ALA HA A 2 SER HA 1 . . 5\n1 1 A 1 ALA HA A 2 SER H 1 . . 5\n"));
    Reading.assertRefused(
        "a, line 13: The upper_limit \"far\" is not", "a", TWO + ONE_ROW.replace(". 5", ". far"));
    Reading.assertRefused(
        "a, line 13: The row does not have one value", "a", TWO + ONE_ROW.replace(". 5", "5"));
    Reading.assertRefused(
        "a, line 11: The table that begins here is not closed",
        "a",
        TWO + ONE_ROW.replace("stop_\nsave_\n", ""));
    Reading.assertRefused(
        "a, line 5: The ring that begins here", "a", TWO.replace("start", "cyclic") + ONE_ROW);
    Reading.assertRefused(
        "a, line 6: SER A:2 has no variant \"+HQ\"",
        "a",
        TWO.replace("end .", "end +HQ") + ONE_ROW);
    Reading.assertRefused(
        "a, line 6: The sequence has the residue A:1 twice",
        "a",
        TWO.replace("A 2", "A 1") + ONE_ROW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"XYZ", "XCP", "CO3"})
  void refusesAnUnknownResidueByName(String name) {
    Reading.assertRefused(
        "a, line 6: The residue \"" + name + "\" at A:2 is unknown",
        "a",
        (TWO + ONE_ROW).replace("SER", name));
  }
}

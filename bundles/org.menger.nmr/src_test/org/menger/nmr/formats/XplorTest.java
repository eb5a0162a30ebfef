package org.menger.nmr.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.nmr.match.Reading;

class XplorTest {
  private static final String PLAIN =
      "assign (resid 2 and name HN) (resid 3 and name HA) 3.0 1.2 0.5\n";
  private static final String PLAIN_READ = "A2.H A3.HA 1.8..3.5";
  private static final String ATOM = "(resid 3 and name CA) ";

  private static Reading read(String table) {
    return Reading.of("s", Samples.SEQ, "a.tbl", table);
  }

  @Test
  void readsFreeFormatWithAriasAttributes() {
    Reading read = read(Samples.XPLOR);
    assertEquals(
        List.of(
            "A2.H A3.HD11,A3.HD12,A3.HD13,A5.HB 1.8..4.5 ×2.0",
            "A6.HB2,A6.HB3 A8.CA,A9.CA 0.0..5.1"),
        read.distances());
    assertEquals(List.of("A2.C A3.N A3.CA A3.C -60.0±20.0"), read.angles());
    assertEquals(List.of(), read.unused());
  }

  @ParameterizedTest
  @CsvSource({
    "atom A 5 HB, A5.HB",
    "resn VAL and name HB, A5.HB",
    "resid 4 : 5 and name HA, 'A4.HA,A5.HA'",
    "name SG and not resid 4, A9.SG",
    "resid 5 and name HB or resid 8 and name HZ, 'A5.HB,A8.HZ'",
    "resid 5 and (name HA or name HA1 or name HA2), A5.HA",
    "name HA and (resid 4 or resid 5), 'A4.HA,A5.HA'"
  })
  void evaluatesSelections(String selection, String atoms) {
    assertEquals(
        List.of("A2.H " + atoms + " 1.8..3.5"),
        read(PLAIN.replace("resid 3 and name HA", selection)).distances());
  }

  @ParameterizedTest
  @CsvSource({
    "name H50 and name H51, a selection holds no atom",
    "(resid 3 and name HA) or (resid 99 and name HA), there is no residue \"99\"",
    "name HB and (resid 5 or resid 2), GLY A:2 has no atom \"HB\"",
    "resid 2 and name H, both ends are the same atom"
  })
  void leavesOutARestraintThatLosesAtoms(String selection, String reason) {
    Reading read = read(PLAIN + PLAIN.replace("resid 3 and name HA", selection));
    assertEquals(List.of(PLAIN_READ), read.distances());
    assertEquals(List.of("line 2, 1 UNMATCHED: " + reason), read.unused());
  }

  @ParameterizedTest
  @CsvSource({
    "6, 4.2 0.5, UNSUPPORTED: dipolar couplings of atoms that are not one or two bonds apart",
    "4, 7.5 0.5, UNSUPPORTED: scalar couplings or shifts",
    "4, 7.5 0.5 0.5, UNSUPPORTED: scalar couplings or shifts",
    "5, 56.1 30.2, UNSUPPORTED: scalar couplings or shifts",
    "3, '', UNSUPPORTED: directions of hydrogen bonds",
    "2, 12.0 1.0, UNREADABLE: 2 selections and 2 numbers are neither a distance nor an angle"
  })
  void reportsOtherKindsOfStatement(int selections, String numbers, String report) {
    Reading read = read("assign " + ATOM.repeat(selections) + numbers + "\n" + PLAIN);
    assertEquals(List.of(PLAIN_READ), read.distances());
    assertEquals(List.of("line 1, 1 " + report), read.unused());
  }

  @Test
  void readsAnglesAfterABlockOfCouplings() {
    String atoms =
        "assign (resid 2 and name C) (resid 3 and name N) " + ATOM + "(resid 3 and name C) ";
    Reading read = read("couplings " + atoms + "7 1 8 1 end\n" + atoms + "2.0 170 30 2");
    assertEquals(List.of("A2.C A3.N A3.CA A3.C 170.0±30.0 ×2.0"), read.angles());
  }

  @Test
  void readsAlternativesThatRepeatTheLimits() {
    String or = "or (resid 2 and name HN) (resid %s and name HA) 3.0 1.2 0.5 # strong\n";
    Reading read = read(PLAIN + or.formatted("4") + or.formatted("5"));
    assertEquals(List.of("A2.H A3.HA,A4.HA,A5.HA 1.8..3.5"), read.distances());
    assertEquals(List.of(), read.unused());
  }

  @Test
  void knowsARepeatFromAnotherFormat() {
    Reading read =
        Reading.of(
            "s",
            Samples.SEQ,
            "a",
            PLAIN.replace("3.0 1.2 0.5", "2.2 2.2 1.1"),
            "b",
            "3 LEU HA 2 GLY H 3.3");
    assertEquals(List.of("line 1, 1 REPEATED: repeats of earlier restraints"), read.unused());
  }

  @Test
  void refusesWhatIsCutOrNestedTooDeep() {
    assertRefused(
        "line 2: The last statement has 2 selections and 2 numbers",
        PLAIN + PLAIN.replace(" 0.5", ""));
    assertRefused("line 2: The file ends within a statement", PLAIN + "assign (resid 2 and");
    assertRefused("line 2: The comment that begins here", PLAIN + "{ open\n" + PLAIN);
    assertRefused("line 2: This \"or\" does not follow", PLAIN + "strong or " + ATOM + ATOM);
    assertRefused("line 1: A selection may use", PLAIN.replace("name HA", "around 3"));
    assertRefused(
        "line 1: The selection is nested more than 50 deep", "assign " + "(".repeat(100_000));
    assertRefused(
        "line 1: The selection is nested more than 50 deep", "assign (" + "not ".repeat(100_000));
    assertRefused(
        "line 1: The restraint has more than", PLAIN + ("or " + ATOM + ATOM + "\n").repeat(2000));
  }

  @Test
  void limitsThePairsOfAtoms() {
    Reading.assertRefused(
        "a, line 1: With this one, the restraints cover more than",
        "s",
        "LEU\n".repeat(150),
        "a",
        "assign (all) (all) 3 1 1");
  }

  private static void assertRefused(String message, String table) {
    Reading.assertRefused("a, " + message, "s", Samples.SEQ, "a", table);
  }
}

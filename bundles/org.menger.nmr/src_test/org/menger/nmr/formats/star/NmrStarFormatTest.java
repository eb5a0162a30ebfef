package org.menger.nmr.formats.star;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.menger.nmr.formats.Samples;
import org.menger.nmr.match.Reading;
import org.menger.nmr.model.DistanceRestraint;

class NmrStarFormatTest {
  @Test
  void readsADimerWithAnIonUnderItsAuthorsNumbers() {
    Reading read = Reading.of("a.str", Samples.STAR);
    assertEquals("A:11:ILE A:12:CYS A:13:PHE B:11:ILE B:12:CYS B:13:PHE C:1:ZN", read.residues());
    assertEquals(
        List.of(
            "A12.HB2,A12.HB3 B11.HG21,B11.HG22,B11.HG23 1.8..5.0",
            "B13.HD1,B13.HD2 A11.HA 0.0..4.0"),
        read.distances().subList(0, 2));
    assertEquals(List.of("B11.N B11.CA B11.C B12.N 173.0±73.0"), read.angles());
    assertEquals(List.of(), read.unused());
  }

  @Test
  void holdsAnIonThatIsDeclaredBound() {
    Reading read = Reading.of("a.str", Samples.STAR);
    DistanceRestraint bond = read.matched().experiment().distances().get(2);
    assertTrue(read.distances().get(2).startsWith("A12.SG C1.ZN "));
    assertEquals(2.19, bond.lower(), 1e-9);
    assertEquals(2.49, bond.upper(), 1e-9);
    assertTrue(read.has("B12.HG") && !read.has("A12.HG"));
  }

  @Test
  void readsTheResiduesOfAFileConvertedFromNef() {
    String residues =
        Samples.frame(
            "Chem_comp_assembly",
            "",
            "Entity_assembly_ID Comp_index_ID Comp_ID Auth_asym_ID Auth_seq_ID Auth_variant_ID Sequence_linking Cis_residue",
            "1 1 HIS X 7 +HE2 start .\n1 2 PRO X 8 . end yes\n");
    Reading read = Reading.of("a", residues, "b", "7 HIS HA 8 PRO HA 3.0");
    assertEquals("X:7:HIS X:8:PRO", read.residues());
    assertEquals(List.of("X:8"), read.cis());
    assertTrue(read.has("X7.HE2"));
  }

  @Test
  void takesTheDepositorsNamesWhereTheArchiveGivesNone() {
    String rows =
        Samples.frame(
            "Gen_dist_constraint",
            "",
            "ID Auth_seq_ID_1 Auth_atom_ID_1 Auth_seq_ID_2 Auth_atom_ID_2 Distance_upper_bound_val",
            "1 2 HN 3 HB1 4.0\n");
    assertEquals(
        List.of("A2.H A3.HB3 0.0..4.0"), Reading.of("s", Samples.SEQ, "a", rows).distances());
  }

  @Test
  void refusesRowsThatMustHoldTogetherAndFilesWithoutRestraints() {
    Reading.assertRefused(
        "a, line 31: The row must hold together", "a", Samples.STAR.replace(" OR ", " AND "));
    Reading.assertRefused(
        "a: It is a STAR file, but has neither", "a", Samples.frame("Author", "", "Name", "X\n"));
  }
}

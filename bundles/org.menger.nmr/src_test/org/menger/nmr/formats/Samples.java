package org.menger.nmr.formats;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small made-up files in every format, on one peptide. */
public final class Samples {
  /** The peptide's sequence. */
  public static final String FASTA = ">made up\nMGLCVKPFCI\n";

  /** The same for CYANA. */
  public static final String SEQ = "MET 1\nGLY\nLEU\nCYS\nVAL\nLYS+\nPRO\nPHE\nCYS\nILE\n";

  /** CYANA's upper limits and angles. */
  public static final String CYANA =
"""
# made up
  2 GLY  HN    3 LEU  QD1   4.50
  3 LEU  HA    5 VAL  HB    3.20  2.00E+00 #peak 7
  3 LEU  HA    8 PHE  HZ    0.00
  4 CYSS SG    9 CYSS SG    2.10
  3 LEU  PHI  -80.0  -40.0
  3 LEU  CHI1  123.0 -179.0
""";

  /** X-PLOR's tables. */
  public static final String XPLOR =
"""
set echo=off end
noe class all
ASSI { 1} (( segid "   A" and resid 2 and name HN ))(resid 3 and name HD1#)
   3.0 1.2 1.5 peak 1 weight 0.20000E+01 volume 0.1E+01 ppm1 8.1 ppm2 0.9
  OR { 1} (resid 2 and name HN) (resid 5 and name HB)
! assign (resid 1 and name HA) (resid 9 and name HA) 3.0 1.2 0.5
assign (resi 6 and (name HB1 or name HB2)) (resid 8:9 and not name H* and name CA) 4.0 4.0 1.1
end
assign (resid 2 and name c) (resid 3 and name n)
	(resid 3 and name ca) (resid 3 and name c) 1.0 -60.0 20.0 2
""";

  /** NEF, with a sequence, a link, distances and an angle. */
  public static final String NEF =
      nefSequence(
"""
A 1 MET start . .
A 2 GLY middle . .
A 3 LEU middle . .
A 4 CYS middle -HG .
A 5 VAL middle . .
A 6 LYS middle . .
A 7 PRO middle . true
A 8 PHE middle . .
A 9 CYS middle -HG .
A 10 ILE end . .
""")
          + frame("nef_covalent_links", "", nefAtoms(2), "A 4 CYS SG A 9 CYS SG\n")
          + nefDistances(
              "undefined",
"""
1 . A 2 GLY H A 3 LEU HDx% 1 . 1.8 4.5
2 . A 3 LEU HA A 5 VAL HB 2 . . 3.2
2 . A 3 LEU HA A 8 PHE HZ 2 . . 3.2
""")
          + nefAngles("1 . A 2 GLY C A 3 LEU N A 3 LEU CA A 3 LEU C 1 . -80 -40\n");

  /** NMR-STAR, with two copies of a short chain and an ion. */
  public static final String STAR =
      "data_made_up\n"
          + frame("Entity_assembly", "", "ID Entity_ID Asym_ID", "1 1 A\n2 1 B\n3 2 C\n")
          + frame(
              "Entity_comp_index",
              "",
              "ID Auth_seq_ID Comp_ID Entity_ID",
              "1 11 ILE 1\n2 12 CYS 1\n3 13 PHE 1\n")
          + "save_zinc\n_Entity.ID 2\n_Entity.Nonpolymer_comp_ID ZN\nsave_\n"
          + frame("Bond", "", "Type " + starAtoms(2), "coordination 1 2 CYS SG 3 1 ZN ZN\n")
          + frame(
              "Gen_dist_constraint",
              "",
              "ID Combination_ID Member_logic_code "
                  + starAtoms(2)
                  + " Distance_val Distance_lower_bound_val Distance_upper_bound_val",
"""
1 1 OR 1 2 CYS HB2 2 1 ILE MG 1.8 1.8 5.0
1 1 OR 1 2 CYS HB3 2 1 ILE MG 1.8 1.8 5.0
2 . . 2 3 PHE QD 1 1 ILE HA 1.8 ? 4.0
""")
          + frame(
              "Torsion_angle_constraint",
              "",
              "ID " + starAtoms(4) + " Angle_lower_bound_val Angle_upper_bound_val",
              "1 2 1 ILE N 2 1 ILE CA 2 1 ILE C 2 2 CYS N 100 246\n");

  private Samples() {}

  /** Returns a frame of some items and one table. */
  public static String frame(String category, String items, String tags, String rows) {
    return "save_"
        + category
        + "\n"
        + items
        + "loop_\n"
        + Stream.of(tags.split(" "))
            .map(tag -> "_" + category + "." + tag)
            .collect(Collectors.joining(" "))
        + "\n"
        + rows
        + "stop_\nsave_\n";
  }

  /** Takes rows of chain, number, name, linking, variant and cis. The first is on line 5. */
  public static String nefSequence(String rows) {
    return "data_nef_made_up\n"
        + frame(
            "nef_sequence",
            "",
            "chain_code sequence_code residue_name linking residue_variant cis_peptide",
            rows);
  }

  /** Takes rows of id, combination, two atoms, weight, target, and lower and upper limit. */
  public static String nefDistances(String potential, String rows) {
    return frame(
        "nef_distance_restraint",
        "_nef_distance_restraint_list.potential_type " + potential + "\n",
        nefRestraint(2),
        rows);
  }

  /** Takes the same with four atoms. */
  public static String nefAngles(String rows) {
    return frame("nef_dihedral_restraint", "", nefRestraint(4), rows);
  }

  /** Returns a PDB file of residues such as "A 1 GLY N CA C", each with its atoms. */
  public static String structure(String... residues) {
    StringBuilder text = new StringBuilder();
    int serial = 0;
    for (String residue : residues) {
      String[] words = residue.split(" ");
      for (int at = 3; at < words.length; at++) {
        serial++;
        text.append(
            String.format(
                Locale.ROOT,
                "ATOM  %5d %-4s %3s %s%4s    %8.3f%8.3f%8.3f  1.00  0.00\n",
                serial,
                words[at].length() < 4 ? " " + words[at] : words[at],
                words[2],
                words[0],
                words[1],
                1.5 * serial,
                0.0,
                0.0));
      }
    }
    return text + "END\n";
  }

  private static String nefRestraint(int ends) {
    return "restraint_id restraint_combination_id "
        + nefAtoms(ends)
        + " weight target_value lower_limit upper_limit";
  }

  private static String nefAtoms(int ends) {
    return numbered("chain_code_# sequence_code_# residue_name_# atom_name_#", ends);
  }

  private static String starAtoms(int ends) {
    return numbered("Entity_assembly_ID_# Comp_index_ID_# Comp_ID_# Atom_ID_#", ends);
  }

  private static String numbered(String tags, int ends) {
    return IntStream.rangeClosed(1, ends)
        .mapToObj(end -> tags.replace("#", Integer.toString(end)))
        .collect(Collectors.joining(" "));
  }

  /** Returns X-PLOR's coupling of two atoms such as "3 HN", against the axes in some residue. */
  public static String xplorCoupling(int axes, String one, String other, double hertz) {
    return Stream.of(axes + " OO", axes + " Z", axes + " X", axes + " Y", one, other)
        .map(atom -> "(resid " + atom.replace(" ", " and name ") + ")")
        .collect(Collectors.joining("", "assign ", " " + hertz + " 0.5\n"));
  }

  /**
   * Returns the definition of a made-up nitrile, BrCHF-CH=CH-CN, in either hand. Its bromine
   * leaves.
   */
  public static String ligand(int hand) {
    String atoms =
        """
    C1 C N 0.000 0.000 0.000
    BR BR Y -0.650 -0.920 ±1.590
    F F N -0.460 -0.650 ∓1.130
    H1 H N -0.360 1.030 0.000
    C2 C N 1.500 0.000 0.000
    H2 H N 2.040 -0.935 0.000
    C3 C N 2.165 1.152 0.000
    H3 H N 1.625 2.087 0.000
    C4 C N 3.595 1.152 0.000
    N N N 4.745 1.152 0.000
    """
            .replace("±", hand > 0 ? "" : "-")
            .replace("∓", hand > 0 ? "-" : "");
    String bonds =
        "C1 BR SING\nC1 F SING\nC1 H1 SING\nC1 C2 SING\nC2 H2 SING\nC2 C3 DOUB\nC3 H3 SING\nC3 C4 SING\nC4 N TRIP\n";
    return "data_LIG\n_chem_comp.id LIG\n_chem_comp.type NON-POLYMER\n"
        + "loop_ comp_id atom_id type_symbol pdbx_leaving_atom_flag model_Cartn_x model_Cartn_y model_Cartn_z\n"
            .replace(" ", "\n_chem_comp_atom.")
        + atoms.replaceAll("(?m)^", "LIG ")
        + "loop_ comp_id atom_id_1 atom_id_2 value_order\n".replace(" ", "\n_chem_comp_bond.")
        + bonds.replaceAll("(?m)^", "LIG ");
  }
}

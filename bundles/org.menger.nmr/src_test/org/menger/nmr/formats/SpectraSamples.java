package org.menger.nmr.formats;

import java.util.List;
import java.util.stream.Collectors;

/** Made-up shifts, peaks and other measurements of the peptide of {@link Samples}. */
final class SpectraSamples {
  static final String PROT =
      """
      1 120.000 0.000 N 3
      2 8.100 0.000 HN 3
      3 1.500 0.000 HB2 3
      4 1.700 0.000 HB3 3
      5 0.800 0.000 QD1 3
      6 999.000 0.000 HA 3
      7 4.200 0.000 HA 5
      8 34.500 0.000 CB 7
      9 24.600 0.000 CG 7
      """;

  static final String PEAKS =
      """
      # Number of dimensions 3
      #FORMAT xeasy3D
      #SPECTRUM N15NOESY H N HN
      11 4.200 120.000 8.100 1 U 2.0E+05 0.0 e 0 0 0 0
      12 1.600 120.000 8.100 1 U -3.0E+05 0.0 e 0 3 1 2 #VC 0.6
                                                 4 1 2 #VC 0.4
      13 0.800 120.000 8.100 1 U 1.0E+05 0.0 e 0 - N.3 H.3
      """;

  static final String RESONANCES =
      """
       Group Atom Nuc Shift SDev #

       L3 N 15N 120.000 0.000 2
       L3 H 1H 8.100 0.000 2
       Leu3 HB2 1H 1.500 0.000 1
       L3 HB3 1H 1.700 0.000 1
       L3 MD1 1H 0.800 0.000 1
       V5 HA 1H 4.200 0.000 1
      """;

  static final String SPARKY =
      """
       Assignment w1 w2 w3 Data Height Volume lw1 (hz) Note

       ?-?-? 4.200 120.000 8.100 77 2.0e+05 ga 21.0
       L3HB2-N-H 1.600 120.000 8.100 88 -3.0e+05 bx 20.1 weak
       ?-L3N-H 0.800 120.000 8.100 99 1.0e+05 ga 19.0
      """;

  /**
   * The archive's form, with a table for each property of the peaks, and a spectrum of another
   * kind.
   */
  static final String STAR =
      "data_a\n"
          + Samples.frame(
              "Atom_chem_shift",
              "",
              "Comp_index_ID Comp_ID Atom_ID Val Ambiguity_code",
              "3 LEU N 120 1\n3 LEU H 8.1 1\n3 LEU HB2 1.5 2\n3 LEU HB3 1.7 2\n3 LEU HD11 0.8 1\n3 LEU HD12 0.8 1\n5 VAL HA 4.2 1\n")
          + """
      save_list_1
      _Spectral_peak_list.Experiment_name '3D 1H-15N NOESY'
      loop_ _Spectral_dim.ID _Spectral_dim.Atom_type
      1 H 2 N 3 H stop_
      loop_ _Peak.ID
      11 12 13 stop_
      loop_ _Peak_general_char.Peak_ID _Peak_general_char.Intensity_val _Peak_general_char.Measurement_method
      11 7 height 11 2e5 volume 12 -3e5 volume 13 3.5 height stop_
      loop_ _Peak_char.Peak_ID _Peak_char.Spectral_dim_ID _Peak_char.Chem_shift_val
      11 1 4.2 11 2 120 11 3 8.1 12 1 1.6 12 2 120 12 3 8.1 13 1 0.8 13 2 120 13 3 8.1 stop_
      loop_ _Assigned_peak_chem_shift.Peak_ID _Assigned_peak_chem_shift.Spectral_dim_ID
      _Assigned_peak_chem_shift.Comp_index_ID _Assigned_peak_chem_shift.Atom_ID
      12 1 3 HB2 12 3 3 H 13 3 3 H stop_
      save_
      save_list_2
      _Spectral_peak_list.Experiment_name '2D TOCSY'
      loop_ _Peak.ID
      1 stop_
      save_
      """;

  /** Four dimensions, of which one is mirrored and one wrapped around. */
  static final String NEF =
      "data_a\n"
          + Samples.frame(
              "nef_chemical_shift",
              "",
              "sequence_code atom_name value",
              "3 N 120\n3 H 8.1\n3 HBx 1.5\n3 CB 42\n")
          + """
      save_noesy
      loop_ _nef_spectrum_dimension.dimension_id _nef_spectrum_dimension.axis_code
      _nef_spectrum_dimension.spectral_width _nef_spectrum_dimension.value_first_point _nef_spectrum_dimension.folding
      1 1H . . none 2 15N 20 115 mirror 3 1H . . none 4 13C 25 40 circular stop_
      loop_ _nef_spectrum_dimension_transfer.dimension_1 _nef_spectrum_dimension_transfer.dimension_2
      _nef_spectrum_dimension_transfer.transfer_type
      1 2 onebond 1 3 through-space 3 4 onebond stop_
      loop_ _nef_peak.peak_id _nef_peak.volume _nef_peak.position_1 _nef_peak.position_2 _nef_peak.position_3
      _nef_peak.position_4 _nef_peak.sequence_code_1 _nef_peak.atom_name_1
      1 2e5 8.1 110 1.5 17 3 H
      2 1e5 8.1 110 1.5 17 . .
      stop_
      save_
      """;

  static final String TALOS =
      """
      REMARK made up
      DATA SEQUENCE MGLcVKPFCI
      VARS RESID RESNAME PHI PSI DPHI DPSI DIST S2 COUNT CS_COUNT CLASS
      FORMAT %4d %s %8.3f %8.3f %8.3f %8.3f %8.3f %5.3f %2d %2d %s

      1 M 9999.000 9999.000 0.000 0.000 0.000 0.000 0 7 None
      3 L -63.000 -41.000 5.000 16.000 0.100 0.880 25 18 Strong
      4 c -120.000 170.000 12.000 6.000 0.100 0.880 10 18 Generous
      5 V -63.000 -41.000 5.000 6.000 0.100 0.880 7 18 Warn
      """;

  static final String AMBER =
      """
       &rst iat=2,3, atnam='H','HA', iresid=1, r1=1.3, r2=1.8, r3=3.2, r4=3.7, rk2=20.0, rk3=20.0, /
       &rst iat=-1,5,0, igr1=3,3, grnam1(1)='HB2', grnam1(2)='HB3', atnam(2)='HA', r3=4.5 &end
      #
      #  3 LEU H  8 PHE HZ  5.0
       &rst
        ixpk= 0, nxpk= 0, iresid=0, iat= 28, 122, r3= 5.00, rk2=0.0,
       &end
      # 3 LEU: (2 GLY C)-(3 LEU N)-(3 LEU CA)-(3 LEU C) -80.0 -40.0
       &rst iat= 25, 27, 29, 44, r2= -80.0, r3= -40.0, rk2=2.0 /
       &rst iat= 25, 27, 29 /
      """;

  static final String ROSETTA =
      """
      AtomPair H 2 1HB 3A BOUNDED 1.8 3.2 0.5 NOE
      AmbiguousNMRDistance QD1 3 HA 5 SCALARWEIGHTEDFUNC 2 FLAT_HARMONIC 4 0.1 1
      AmbiguousConstraint
      AtomPair CA 1 CA 8 HARMONIC 6 0.5
      AtomPair CA 1 CA 9 HARMONIC 6 0.5
      END_AMBIGUOUS
      AtomPair CB 1 CB 8 SIGMOID 8 1
      """;

  /** Rows of "residue name hertz" for the amides. */
  static final List<String> COUPLINGS =
      List.of(
          "2 GLY -7.0",
          "3 LEU 4.0",
          "4 CYS 1.0",
          "5 VAL 9.0",
          "6 LYS -2.0",
          "8 PHE 3.0",
          "9 CYS -5.0",
          "10 ILE 6.0");

  private SpectraSamples() {}

  /** Returns the couplings, each in a form in which $1, $2 and $3 are its three words. */
  static String couplings(String form) {
    return COUPLINGS.stream()
        .map(row -> row.replaceFirst("(.*) (.*) (.*)", form))
        .collect(Collectors.joining());
  }
}

package org.menger.nmr.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.match.Matching;
import org.menger.nmr.match.Reading;
import org.menger.nmr.match.Spectra;
import org.menger.nmr.model.Axis;
import org.menger.nmr.model.Spectrum;
import org.menger.pdb.Residue;

/** The readers of shifts, peaks and couplings, and of the tables of other programs. */
class SpectraTest {

  @ParameterizedTest
  @ValueSource(strings = {"XEASY", "Sparky", "NMR-STAR"})
  void everyFormatGivesTheSameSpectrum(String format) {
    Reading read =
        switch (format) {
          case "XEASY" ->
              Reading.of(
                  "s", Samples.SEQ, "a.prot", SpectraSamples.PROT, "b", SpectraSamples.PEAKS);
          case "Sparky" ->
              Reading.of(
                  "s", Samples.SEQ, "a", SpectraSamples.RESONANCES, "b", SpectraSamples.SPARKY);
          default -> Reading.of("s", Samples.SEQ, "a", SpectraSamples.STAR);
        };
    Spectra spectra = read.matched().spectra().orElseThrow();
    Spectrum spectrum = spectra.lists().get(0);
    IntFunction<String> name = group -> spectra.groups().get(group).names().get(0);
    assertEquals(1, spectra.lists().size());
    assertEquals(
        List.of("HD% 0.8", "HBx 1.5", "HBy 1.7", "HA 4.2", "H 8.1"),
        spectrum.signals().stream()
            .map(signal -> name.apply(signal.group()) + " " + signal.ppm())
            .toList());
    assertEquals(List.of(true, false, true), spectrum.axes().stream().map(Axis::isProton).toList());
    assertEquals(
        List.of(2e5, -3e5, 1e5), spectrum.peaks().stream().map(Spectrum.Peak::volume).toList());
    assertArrayEquals(new double[] {1.6, 120, 8.1}, spectrum.peaks().get(1).position());
    assertEquals(
        List.of("", "HBx H" + (format.equals("XEASY") ? " or HBy H" : ""), "H"),
        spectrum.peaks().stream()
            .map(
                peak ->
                    peak.given().stream()
                        .map(
                            given ->
                                given.values().stream()
                                    .map(name::apply)
                                    .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" or ")))
            .toList());
    assertEquals(format.equals("XEASY") ? List.of("A:7") : List.of(), read.cis());
  }

  @Test
  void besideDistancesPeaksAreNotEvenReadUnlessAskedFor() {
    String[] files = {
      "s",
      Samples.SEQ,
      "a",
      SpectraSamples.PROT,
      "b",
      SpectraSamples.PEAKS + "14 x\n",
      "c.upl",
      Samples.CYANA
    };
    assertEquals(
        List.of("line 1, 9 OTHER_DATA: chemical shifts", "line 1, 4 OTHER_DATA: peaks"),
        Reading.of(files).unused());
    RestraintOptions assigning = RestraintOptions.defaults().withAssign(true);
    assertTrue(
        assertThrows(InvalidInputException.class, () -> Reading.matching(assigning, files))
            .getMessage()
            .startsWith("b, line 8: The line is not a peak's number"));
    assertTrue(
        assertThrows(
                InvalidInputException.class,
                () -> Reading.matching(assigning, "s", Samples.SEQ, "a", SpectraSamples.PROT))
            .getMessage()
            .contains("no file has such peaks"));
    files[5] = SpectraSamples.PEAKS;
    Reading both =
        new Reading(
            Reading.matching(assigning.withExcluded(List.of("b:4")), files)
                .toSequence(List.of(), List.of()));
    both.assertNoted("guide their assignment");
    assertEquals(2, both.matched().spectra().orElseThrow().peakCount());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b:4|is not a file, a line and two protons",
        "b:3=3:H-5:HA|No peak begins at",
        "b:4=3:H|is not two protons",
        "b:4=3:H-HA|is no proton",
        "b:4=3:H-A:ALA:5:HA|has no residue for",
        "b:4=3:H-5:CA|VAL A:5 has no proton"
      })
  void anOverruleThatNamesNothingIsRefused(String text, String cause) {
    Matching matching =
        Reading.matching(
            RestraintOptions.defaults().withOverrules(List.of(text)),
            "s",
            Samples.SEQ,
            "a",
            SpectraSamples.PROT,
            "b",
            SpectraSamples.PEAKS);
    String message =
        assertThrows(InvalidInputException.class, () -> matching.toSequence(List.of(), List.of()))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aPeakThatXeasyRepeatsIsOneAmbiguousPeakAndNeedsNoHeading() {
    String row = "12 1.600 120.000 8.100 1 U 3.0E+05 0.0 e 0 # N.3 H.3\n";
    List<Spectrum.Peak> peaks = peaks("b", row.replace("#", "HB2.3") + row.replace("#", "HB3.3"));
    assertEquals(List.of(2), peaks.stream().map(peak -> peak.given().size()).toList());
  }

  @Test
  void sparkysHeightsFillInForMissingVolumesOnTheirScale() {
    String list =
        """
              Assignment         w1         w2     Dev w1      Volume   Data Height
                     ?-?      4.200      8.100      0.001   2.00e+06 ga      20000
                     ?-?      1.500      8.100                               30000
                     ?-?      0.800      8.100              4.00e+06 bx      40000
        """;
    assertEquals(
        List.of(2e6, 3e6, 4e6), peaks("b", list).stream().map(Spectrum.Peak::volume).toList());
    assertEquals(7, peaks("b", "w1 w2 Data Height\n4.2 8.1 7\n").get(0).volume());
    Reading.of("s", Samples.SEQ, "a", SpectraSamples.PROT, "b", "Assignment w1 w2\n?-? 4.2 8.1\n")
        .assertNoted("neither a volume nor a height");
  }

  @Test
  void aListThatIsNamedForAnotherExperimentIsNotUsed() {
    Reading read =
        Reading.of(
            "s",
            Samples.SEQ,
            "a",
            SpectraSamples.PROT,
            "b",
            SpectraSamples.PEAKS,
            "n15-tocsy.list",
            SpectraSamples.SPARKY);
    assertEquals(List.of("line 1, 3 OTHER_DATA: peaks of spectra other than NOESY"), read.unused());
  }

  @Test
  void thePeaksAndTheShiftsHaveTheirStatedLimits() {
    Reading.assertRefused(
        "b, line 1: With this list there are more than 200,000 peaks",
        "s",
        Samples.SEQ,
        "a",
        SpectraSamples.PROT,
        "b",
        "Assignment w1 w2\n" + "? 1 2\n".repeat(200_001));
    Reading.assertRefused(
        "a, line 200002: The file has more than 200,000 shifts",
        "s",
        Samples.SEQ,
        "a",
        "Group Atom Nuc Shift\n" + "L3 H 1H 8\n".repeat(200_001),
        "b",
        SpectraSamples.PEAKS);
  }

  private static List<Spectrum.Peak> peaks(String name, String text) {
    return Reading.of("s", Samples.SEQ, "a", SpectraSamples.PROT, name, text)
        .matched()
        .spectra()
        .orElseThrow()
        .lists()
        .get(0)
        .peaks();
  }

  @Test
  void thePeaksOfAHomodimerAreRefused() {
    Reading.assertRefused(
        "b, line 1: The molecule has several copies",
        "s",
        Samples.FASTA + Samples.FASTA,
        "a",
        SpectraSamples.PROT,
        "b",
        SpectraSamples.PEAKS);
  }

  @ParameterizedTest
  @CsvSource({"false, 25, 65", "false, 55, 15", "true, 45, 55", "true, 15, 5", "true, 15, 95"})
  void aFoldedShiftAppearsWithinTheWindow(boolean mirrored, double position, double shift) {
    Axis axis = new Axis("C", Optional.of(new Axis.Window(mirrored ? 50 : 60, 40, mirrored)));
    assertEquals(0.1, axis.miss(position + 0.1, shift), 1e-9);
  }

  @Test
  void everyFormatGivesTheSameCouplings() {
    String nef =
        "data_a\n"
            + Samples.frame(
                "nef_rdc_restraint",
                "",
                "sequence_code_1 atom_name_1 sequence_code_2 atom_name_2 target_value",
                SpectraSamples.couplings("$1 N $1 H $3\n"));
    String star =
        "data_a\n"
            + Samples.frame(
                "RDC_constraint",
                "",
                "Comp_index_ID_1 Atom_ID_1 Comp_index_ID_2 Atom_ID_2 RDC_lower_bound RDC_upper_bound",
                SpectraSamples.couplings("$1 H $1 N $3 $3\n"));
    String xplor =
        SpectraSamples.couplings(
            Samples.xplorCoupling(99, "$1 N", "$1 HN", 0).replace("0.0", "$3"));
    String cyana =
        "# Orientation Magnitude Rhombicity\n1 5.39 0.285 99\n"
            + SpectraSamples.couplings("$1 $2 N $1 $2 H $3 0.5 1.0 1\n");
    String pales =
        "VARS RESID_I RESNAME_I ATOMNAME_I RESID_J RESNAME_J ATOMNAME_J D DD W\nFORMAT %5d %6s\n"
            + SpectraSamples.couplings("$1 $2 N $1 $2 HN $3 1.0 1.00\n");
    assertEquals(
        8,
        Reading.of("s", Samples.SEQ, "gel.tab", pales.replace("-", "")).matched().couplingCount());
    for (String text : List.of(nef, star, xplor, cyana, pales)) {
      Reading read = Reading.of("s", Samples.SEQ, "a.rdc", text);
      assertEquals(List.of(), read.unused());
      assertEquals(
          SpectraSamples.COUPLINGS,
          read.matched().experiment().couplings().get(0).rows().stream()
              .map(
                  row -> {
                    Residue residue = read.topology().atom(row.pair().first()).residue();
                    return residue.number() + " " + residue.name() + " " + row.hertz();
                  })
              .toList());
    }
    for (String two :
        List.of(
            xplor + xplor.replace("99", "98").replace(" 9.0", " 8.0"),
            cyana + cyana.replace("1.0 1\n", "1.0 2\n").replace(" 9.0", " 8.0"))) {
      assertEquals(
          "a-2",
          Reading.of("s", Samples.SEQ, "a.rdc", two)
              .matched()
              .experiment()
              .couplings()
              .get(1)
              .name());
    }
    assertEquals(
        List.of("line 3, 8 REPEATED: repeats of earlier restraints"),
        Reading.of("s", Samples.SEQ, "a", xplor, "b.rdc", cyana).unused());
  }

  @Test
  void talosGivesRangesForItsSureRows() {
    Reading read = Reading.of("s", Samples.SEQ, "pred.tab", SpectraSamples.TALOS);
    assertEquals(
        List.of(
            "A2.C A3.N A3.CA A3.C -63.0±20.0",
            "A3.N A3.CA A3.C A4.N -41.0±32.0",
            "A3.C A4.N A4.CA A4.C -120.0±36.0",
            "A4.N A4.CA A4.C A5.N 170.0±30.0"),
        read.angles());
    assertEquals(
        List.of("line 6, 2 SWITCHED_OFF: residues for which TALOS has no sure angles"),
        read.unused());
  }

  @Test
  void amberRecordsAreReadByTheirNames() {
    Reading read = Reading.of("s", Samples.SEQ, "a", SpectraSamples.AMBER);
    assertEquals(
        List.of("A2.H A3.HA 1.8..3.2", "A3.HB2,A3.HB3 A5.HA 0.0..4.5", "A3.H A8.HZ 0.0..5.0"),
        read.distances());
    assertEquals(List.of("A2.C A3.N A3.CA A3.C -60.0±20.0"), read.angles());
    assertEquals(
        List.of("line 10, 1 UNSUPPORTED: records that are neither a plain distance nor a dihedral"),
        read.unused());
    Reading.assertRefused(
        "a, line 1: The record gives its atoms by their numbers", "a", " &rst iat=1,2 &end\n");
    Reading.assertRefused(
        "a, line 1: The record that begins here is not closed", "a", " &rst iat=1,2,\n");
  }

  @Test
  void rosettaConstraintsAreReadUnderItsNames() {
    Reading read = Reading.of("s", Samples.SEQ, "a", SpectraSamples.ROSETTA);
    assertEquals(
        List.of(
            "A2.H A3.HB2 1.8..3.2",
            "A3.HD11,A3.HD12,A3.HD13 A5.HA 3.0..5.0 ×2.0",
            "A1.CA A8.CA,A9.CA 5.5..6.5"),
        read.distances());
    assertEquals(1, read.unused().size());
  }

  @Test
  void theCarbonsOfAHelixGiveAnglesUnlessTheUserDoes() {
    String shifts =
        IntStream.rangeClosed(1, 5)
            .mapToObj(at -> "1 55.2 0.0 CA %s\n2 18.1 0.0 CB %s\n".formatted(at, at))
            .collect(Collectors.joining());
    String[] files = {
      "s",
      ">a\nAAAAAK\n",
      "a",
      shifts.replace("55.2 0.0 CA 4", "52.5 0.0 CA 4"),
      "b",
      SpectraSamples.PEAKS,
      "c.aco",
      "3 ALA PHI -90 -50\n"
    };
    assertEquals(
        List.of(
            "A2.C A3.N A3.CA A3.C -70.0±20.0",
            "A1.C A2.N A2.CA A2.C -64.0±18.0",
            "A2.N A2.CA A2.C A3.N -40.0±22.0"),
        Reading.of(files).angles());
  }

  @Test
  void aSweepFoldsTheHeavyAxisOfTheSpectrumThatItNames() {
    String[] files = {
      "s", Samples.SEQ, "a", SpectraSamples.PROT, "n15.peaks", SpectraSamples.PEAKS
    };
    List<Axis> axes =
        Reading.matching(RestraintOptions.defaults().withSweeps(List.of("n15:30")), files)
            .toSequence(List.of(), List.of())
            .spectra()
            .orElseThrow()
            .lists()
            .get(0)
            .axes();
    assertEquals(List.of(30.0, 0.0, 30.0), axes.stream().map(axis -> axis.miss(120, 90)).toList());
    for (String wrong : List.of("c13:30", "n15:0", "30")) {
      assertTrue(
          assertThrows(
                  InvalidInputException.class,
                  () ->
                      Reading.matching(
                          RestraintOptions.defaults().withSweeps(List.of(wrong)), files))
              .getMessage()
              .contains("assigned are: n15."));
    }
  }
}

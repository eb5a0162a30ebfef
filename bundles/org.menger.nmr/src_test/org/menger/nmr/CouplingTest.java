package org.menger.nmr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.api.FindingKind;
import org.menger.nmr.judge.Superposed;

/** Couplings that a known tensor gives a piece of HIV-1 protease. */
class CouplingTest {
  private static final Simulation FLAP =
      new Simulation(
          Molecules.PROTEASE,
          residue ->
              residue.chain().equals("A") && residue.number() >= 42 && residue.number() <= 59);
  private static final SimulatedSpectra SPECTRA = new SimulatedSpectra(FLAP);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {1, -2.08})
  void theTensorIsFoundHoweverTheOtherBondsAreScaled(double factor) throws IOException {
    Superposed.of(FLAP.truth()).write(folder.resolve("truth.pdb"));
    Path table =
        Files.writeString(
            folder.resolve("gel.rdc"),
            SPECTRA.couplings("N", "H", -9, 0.3) + SPECTRA.couplings("CA", "HA", -9 * factor, 0.3));
    CouplingFit fit =
        Nmr.validate(folder.resolve("truth.pdb"), List.of(table), RestraintOptions.defaults())
            .couplings()
            .get(0);
    assertEquals("gel", fit.list());
    assertEquals(0, fit.quality(), 0.005);
    assertEquals(-9, fit.magnitude(), 0.02);
    assertEquals(0.3, fit.rhombicity(), 0.005);
    assertEquals(-18, fit.tensor().get(8), 0.05);
    fit.rows().forEach(row -> assertEquals(row.measured(), row.fitted(), 0.15));
  }

  @Test
  void foldingWithCouplingsPredictsOthersBetter() throws IOException {
    Path nef = Files.writeString(folder.resolve("flap.nef"), FLAP.nef(0.3, 1));
    Path used =
        Files.writeString(
            folder.resolve("used.rdc"),
            SPECTRA.couplings("N", "H", 10, 0.2) + SPECTRA.couplings("CA", "C", 2, 0.2));
    Path withheld =
        Files.writeString(folder.resolve("withheld.rdc"), SPECTRA.couplings("N", "H", 10, -0.6));
    List<List<CouplingFit>> fits = new ArrayList<>();
    for (List<String> ignored : List.of(List.of("couplings"), List.<String>of())) {
      Restraints read =
          Nmr.read(List.of(nef, used), RestraintOptions.defaults().withIgnored(ignored));
      Nmr.fold(read, FoldOptions.defaults().withKeep(6))
          .validation()
          .ensemble()
          .write(folder.resolve("out.pdb"));
      fits.add(
          Nmr.validate(
                  folder.resolve("out.pdb"), List.of(used, withheld), RestraintOptions.defaults())
              .couplings());
    }
    assertTrue(fits.get(1).get(0).quality() < 0.6 * fits.get(0).get(0).quality(), fits.toString());
    assertTrue(fits.get(1).get(1).quality() < 0.9 * fits.get(0).get(1).quality(), fits.toString());
  }

  @Test
  void couplingsOfTwoAlignmentsInOneListAreWarnedOf() throws IOException {
    Superposed.of(FLAP.truth()).write(folder.resolve("truth.pdb"));
    Path table =
        Files.writeString(
            folder.resolve("a.rdc"),
            SPECTRA.couplings("N", "H", 10, 0) + SPECTRA.couplings("N", "H", -4, 0.6));
    Validation judged =
        Nmr.validate(folder.resolve("truth.pdb"), List.of(table), RestraintOptions.defaults());
    assertTrue(Molecules.finding(judged, FindingKind.POOR_FIT).statement().contains("a.rdc, line"));
  }
}

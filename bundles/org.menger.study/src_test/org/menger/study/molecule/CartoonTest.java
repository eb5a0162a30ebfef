package org.menger.study.molecule;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.menger.core.internal.geometry.Points;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.structure.SecondaryStructure;
import org.menger.study.solve.SolveJob;
import org.menger.study.source.Dataset;

/** What is made of HIV-1 protease, against its entry's own records and against geometry. */
class CartoonTest {
  private static final Path ENTRY =
      Path.of(System.getProperty("menger.root"), "examples", "1hpv.pdb");
  private static final Dataset DATA =
      SolveJob.opening(Source.of(ENTRY)).read(Optional.empty()).edited();
  private static final Conformations MOLECULE = Conformations.of(DATA, DATA.truth().orElseThrow());

  @Test
  void theSequenceAndItsFoldsAreThoseOfTheEntry() throws IOException {
    Polymer polymer = MOLECULE.polymer();
    assertEquals(198, polymer.size());
    assertEquals(
        "PQITLWQRPLVT",
        IntStream.range(99, 111)
            .mapToObj(residue -> String.valueOf(polymer.letter(residue)))
            .collect(Collectors.joining()));
    List<String> records =
        Files.readAllLines(ENTRY).stream().filter(line -> line.matches("(HELIX|SHEET).*")).toList();
    assertTrue(records.size() > 15);
    for (String line : records) {
      boolean helix = line.startsWith("HELIX");
      int start =
          Integer.parseInt((helix ? line.substring(21, 25) : line.substring(22, 26)).strip());
      int middle = (start + Integer.parseInt(line.substring(33, 37).strip())) / 2;
      assertEquals(
          helix ? SecondaryStructure.HELIX : SecondaryStructure.STRAND,
          MOLECULE.folds().get(polymer.find(line.charAt(helix ? 31 : 32) + ":" + middle)),
          line);
    }
  }

  @Test
  void aHelixHasTheAnglesOfTheTextbooks() {
    List<BackboneAngles> angles = BackboneAngles.of(MOLECULE);
    assertEquals(2 * 97, angles.size());
    BackboneAngles asparagine =
        angles.stream()
            .filter(each -> each.residue() == MOLECULE.polymer().find("A:88"))
            .findFirst()
            .orElseThrow();
    assertArrayEquals(
        new double[] {-60, -40}, new double[] {asparagine.phi(), asparagine.psi()}, 25);
  }

  @Test
  void aBackboneEnclosesTheVolumeOfItsTube() {
    double[] model = MOLECULE.models().get(0);
    Mesh mesh = Cartoon.of(MOLECULE.withoutFolds(), model, 1, 1, residue -> true);
    // By the divergence theorem; it is positive only if the triangles face outwards.
    double[] places =
        IntStream.range(0, mesh.vertices().length).mapToDouble(at -> mesh.vertices()[at]).toArray();
    double volume = 0;
    for (int at = 0; at < mesh.triangles().length; at += 3) {
      double[] corners = Points.select(places, 3, Arrays.copyOfRange(mesh.triangles(), at, at + 3));
      volume += CommonOps_DDRM.det(DMatrixRMaj.wrap(3, 3, corners)) / 6;
    }
    double chain = 2 * 98 * 3.8;
    assertEquals(Math.PI * 0.3 * 0.3 * chain, volume, 0.1 * volume);
  }

  @Test
  void aCartoonStaysByItsResiduesAndPartsAtAGap() {
    double[] model = MOLECULE.models().get(0).clone();
    IntStream.range(0, model.length / 3)
        .filter(atom -> MOLECULE.polymer().residueOf(atom) >= 150)
        .forEach(atom -> model[3 * atom] += 60);
    Mesh mesh = Cartoon.of(MOLECULE, model, 1, 1, residue -> true);
    for (int vertex = 0; vertex < mesh.owners().length; vertex++) {
      double[] place = {
        mesh.vertices()[3 * vertex],
        mesh.vertices()[3 * vertex + 1],
        mesh.vertices()[3 * vertex + 2]
      };
      assertTrue(Points.squaredDistance(place, 0, model, mesh.owners()[vertex], 3) < 4.5 * 4.5);
    }
  }

  @Test
  void aFreeAminoAcidInAProteinsChainIsALigand() {
    List<Atom> atoms =
        Stream.of(1, 2, 300)
            .map(number -> new Atom(new Residue("A", "GLY", number, ""), "CA", "C", number == 300))
            .toList();
    assertEquals(
        2,
        new Polymer(atoms, List.of("a", "b", "c"), new double[] {0, 0, 0, 3.8, 0, 0, 20, 0, 0})
            .size());
  }
}

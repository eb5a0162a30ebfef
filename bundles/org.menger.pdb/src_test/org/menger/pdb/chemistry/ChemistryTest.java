package org.menger.pdb.chemistry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.Coordinates;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Atom;
import org.menger.pdb.Molecule;
import org.menger.pdb.Residue;
import org.menger.pdb.Selection;
import org.menger.pdb.formats.StructureFile;

class ChemistryTest {
  private static final Molecule WHOLE =
      StructureFile.read(
              Source.of(Path.of(System.getProperty("menger.root"), "examples", "1hpv.pdb")), 1)
          .molecule();
  private static final Molecule PROTEASE = Selection.DEFAULT.apply(WHOLE);

  @ParameterizedTest
  @EnumSource(Selection.Atoms.class)
  void theNaturalHandIsToldFromItsMirrorImage(Selection.Atoms which) {
    Molecule molecule = new Selection(1, List.of(), which, true, false).apply(WHOLE);
    Handedness handedness = new Handedness(molecule.atoms());
    Coordinates mirrored = scaled(molecule, -1);
    assertTrue(handedness.votes(molecule.positions(), atom -> 0, 1)[0] > 20);
    assertTrue(handedness.votes(mirrored, atom -> 0, 1)[0] < -20);
    assertEquals(0, handedness.inverted(molecule.positions()).length);
    assertEquals(handedness.centreCount(), handedness.inverted(mirrored).length);
  }

  @Test
  void everyResidueButGlycineHasACentreAndIsoleucineAndThreonineHaveTwo() {
    long centres = 198 - residues("GLY") + residues("ILE") + residues("THR");
    assertEquals(centres, new Handedness(PROTEASE.atoms()).centreCount());
  }

  /** The atoms are an L residue's, so under the name of a D residue they are inverted. */
  @ParameterizedTest
  @CsvSource({"ALA, 0", "HIE, 0", "../A, 0", "DAR, 1", "DAL, 1"})
  void aResidueWithoutADefinitionTakesTheHandOfItsBackbone(String name, int inverted) {
    Molecule first = PROTEASE.select(new int[] {0, 1, 2, 3, 4});
    Handedness handedness = new Handedness(renamed(first, name));
    assertEquals(1, handedness.centreCount());
    assertEquals(inverted, handedness.inverted(first.positions()).length);
  }

  /** A connected molecule has one bond fewer than atoms, and one more for each ring. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1.6})
  void bondsDoNotDependOnHowFarTheyAreStretched(double scale) {
    Molecule chain = new Selection(1, List.of("A"), Selection.Atoms.ALL, true, false).apply(WHOLE);
    long rings =
        (residues("PRO") + residues("PHE") + residues("TYR") + residues("HIS")) / 2
            + residues("TRP");
    assertEquals(
        758 - 1 + rings,
        CovalentBonds.of(chain.atoms(), scaled(chain, scale).toArray()).length / 2);
  }

  /** The inhibitor, amprenavir, has 35 heavy atoms and three rings. */
  @Test
  void aLigandWithoutADefinitionIsBondedByDistance() {
    Molecule ligand = WHOLE.select(IntStream.range(1516, 1516 + 35).toArray());
    assertEquals(
        35 - 1 + 3, CovalentBonds.of(ligand.atoms(), ligand.positions().toArray()).length / 2);
  }

  private static long residues(String name) {
    return PROTEASE.atoms().stream()
        .map(Atom::residue)
        .distinct()
        .filter(residue -> residue.name().equals(name))
        .count();
  }

  private static List<Atom> renamed(Molecule molecule, String name) {
    return molecule.atoms().stream()
        .map(atom -> Atom.named(new Residue("A", name, 1, ""), atom.name()))
        .toList();
  }

  private static Coordinates scaled(Molecule molecule, double factor) {
    return molecule.positions().withValues(Vectors.scaled(molecule.positions().toArray(), factor));
  }
}

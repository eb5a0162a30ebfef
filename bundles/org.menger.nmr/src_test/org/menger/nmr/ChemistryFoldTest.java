package org.menger.nmr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Severity;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.nmr.formats.Samples;
import org.menger.pdb.chemistry.ResidueDefinition;
import org.menger.pdb.chemistry.Tetrad;

/** Folds molecules beyond the standard residues, open disulfides and symmetric dimers. */
class ChemistryFoldTest {
  private static final FoldOptions FEW = FoldOptions.defaults().withKeep(3).withThreads(2);

  @TempDir Path folder;

  @Test
  void everyBuiltInResidueHasTheHandsAndBondsOfItsDefinition() throws IOException {
    List<String> names =
        List.of("PCA SEP TPO PTR MLZ MLY M3L DA2 2MR SAR ALY HYP LYZ AIB SEC NLE".split(" "));
    Folding folding =
        fold(
            write("a.seq", String.join("\n", names)),
            write("a.tbl", Molecules.distance("2 HA", "3 HN", 1.8, 4)));
    assertEquals(3, folding.converged());
    Coordinates model = folding.validation().ensemble().model(0);
    for (int at = 0; at < names.size(); at++) {
      assertShape(
          ResidueDefinition.modified(names.get(at)).orElseThrow(),
          model,
          "A:" + names.get(at) + ":" + (at + 1) + ":");
      assertEquals(1.33, at == 0 ? 1.33 : Molecules.between(model, at + " C", at + 1 + " N"), 0.05);
    }
    assertFalse(model.labels().contains("A:SEP:2:HOP2"));
    assertTrue(
        folding.validation().findings().stream()
            .noneMatch(finding -> finding.kind() == FindingKind.INVERTED_CENTRES));
  }

  private static void assertShape(ResidueDefinition definition, Coordinates model, String prefix) {
    Function<List<String>, double[][]> folded =
        atoms ->
            Tetrad.positions(
                model.toArray(), model.indicesOf(atoms.stream().map(prefix::concat).toList()));
    Function<List<String>, double[][]> ideal =
        atoms -> atoms.stream().map(definition::idealPosition).toArray(double[][]::new);
    for (String centre :
        definition.atoms().stream()
            .filter(atom -> model.labels().contains(prefix + atom))
            .toList()) {
      List<String> around =
          definition.neighbours(centre).stream()
              .filter(atom -> model.labels().contains(prefix + atom))
              .toList();
      if (around.size() == 4) {
        assertEquals(
            1,
            Tetrad.volume(folded.apply(around)) / Tetrad.volume(ideal.apply(around)),
            0.25,
            prefix + centre);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aLigandKeepsItsHandAndItsPlaneWhereALinkReplacesItsLeavingAtom(int hand) throws IOException {
    Path[] files = {
      write("a.seq", "ALA 1\nCYS\nALA\nPL\nLIG 10\nlink SG 2 C1 10\n"),
      write("a.tbl", Molecules.distance("1 HA", "10 H1", 1.8, 9)),
      write("lig.cif", Samples.ligand(hand))
    };
    Folding folding = fold(files);
    assertEquals(3, folding.converged());
    for (int at = 0; at < 3; at++) {
      Coordinates model = folding.validation().ensemble().model(at);
      assertTrue(model.labels().stream().noneMatch(label -> label.matches(".*:(BR|2:HG)")));
      assertEquals(1.8, Molecules.between(model, "2 SG", "10 C1"), 0.08);
      assertEquals(1.19, Molecules.between(model, "10 C4", "10 N"), 0.06);
      assertEquals(2.6, Molecules.between(model, "10 C3", "10 N"), 0.08);
      assertEquals(180, Math.abs(Molecules.torsion(model, "10 C1", "10 C2", "10 C3", "10 C4")), 12);
      // As in the definition, with its bromine in place of the sulfur.
      assertEquals(hand * 120, Molecules.torsion(model, "10 F", "10 C2", "10 C1", "2 SG"), 15);
    }
    folding.validation().ensemble().write(folder.resolve("out.pdb"));
    assertEquals(
        List.of(),
        Nmr.validate(
                folder.resolve("out.pdb"), List.of(files[1], files[2]), RestraintOptions.defaults())
            .restraints()
            .unused());
    assertTrue(
        Nmr.read(
                List.of(folder.resolve("out.pdb"), files[1], files[2]), RestraintOptions.defaults())
            .atoms()
            .contains("B:LIG:10:F"));
    assertTrue(
        assertThrows(InvalidInputException.class, () -> fold(files[0], files[1]))
            .getMessage()
            .contains("Give its definition"));
  }

  @Test
  void aDoubleBondThatIsForcedOverDoesNotConverge() throws IOException {
    Folding folding =
        fold(
            write("a.seq", "ALA 1\nALA\nALA\nPL\nLIG 10\n"),
            write(
                "a.tbl",
                Molecules.distance("1 HA", "10 H1", 1.8, 9)
                    + Molecules.distance("10 C1", "10 N", 1.8, 3)
                    + Molecules.distance("10 C1", "10 C4", 1.8, 2.6)
                    + Molecules.distance("10 H2", "10 H3", 1.8, 2.1)),
            write("lig.cif", Samples.ligand(1)));
    assertEquals(
        0,
        Molecules.torsion(
            folding.validation().ensemble().model(0), "10 C1", "10 C2", "10 C3", "10 C4"),
        90);
    assertEquals(0, folding.converged());
  }

  /** The ligand has the name of one of CYANA's linkers, as palmitate does. */
  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aFreeSulfoxideKeepsItsHand(int hand) throws IOException {
    String definition =
        "data_PLM\n"
            + "loop_ comp_id atom_id type_symbol x y z\n".replace(" ", "\n_chem_comp_atom.")
            + "PLM S S 0 0 0\nPLM C1 C 1.8 0 0\nPLM CL CL -0.35 2 0\nPLM O O -0.4 -0.5 "
            + 1.35 * hand
            + "\n"
            + "loop_ comp_id atom_id_1 atom_id_2 type\n".replace(" ", "\n_chem_comp_bond.")
            + "PLM S C1 single\nPLM S CL single\nPLM S O double\n";
    Folding folding =
        fold(
            write("a.seq", "ALA 1\nALA\nALA\nPL\nPLM 10\n"),
            write("a.tbl", Molecules.distance("2 HA", "10 S", 1.8, 5)),
            write("plm.cif", definition));
    assertEquals(3, folding.converged());
    for (int at = 0; at < 3; at++) {
      Coordinates model = folding.validation().ensemble().model(at);
      int[] four =
          model.indicesOf(Stream.of("S", "C1", "CL", "O").map("B:PLM:10:"::concat).toList());
      assertEquals(
          hand * 1.8 * 2 * 1.35, Tetrad.volume(Tetrad.positions(model.toArray(), four)), 0.3);
    }
  }

  @Test
  void openDisulfidesAreBondedAsTheOtherRestraintsPairThem() throws IOException {
    String open =
        IntStream.of(2, 6, 10, 14)
            .mapToObj(
                at ->
                    "assign (resid %s and name SG) (name SG and not resid %s) 2.02 0.1 0.1\n"
                        .formatted(at, at))
            .collect(Collectors.joining());
    String near =
        Molecules.distance("2 CB", "14 CB", 1.8, 4.5)
            + Molecules.distance("6 CB", "10 CB", 1.8, 4.5)
            + Molecules.distance("2 CA", "10 CA", 9, 30);
    Validation folded =
        fold(write("a.fasta", ">a\nGCASGCSGACNGSCA\n"), write("a.tbl", open + near)).validation();
    Finding paired = Molecules.finding(folded, FindingKind.DISULFIDES_PAIRED);
    assertEquals(List.of("A:2", "A:14", "A:6", "A:10"), paired.points());
    assertEquals(Severity.NOTE, paired.severity());
    assertEquals(2.04, Molecules.between(folded.ensemble().model(2), "2 SG", "14 SG"), 0.05);
    assertEquals(3.05, Molecules.between(folded.ensemble().model(2), "2 CB", "14 SG"), 0.15);
    assertEquals(0, folded.clashScore(), 8);
  }

  @Test
  void aProlineThatIsTwistedTooFarToConvergeIsTriedAsCis() {
    Path fixtures =
        Path.of(
            System.getProperty("menger.root"),
            "bundles/org.menger.nmr/src_test/fixtures/twisted-proline");
    Folding folding =
        fold(
            Stream.of("pep.seq", "noe.upl", "angles.aco")
                .map(fixtures::resolve)
                .toArray(Path[]::new));
    assertEquals(List.of("A:5"), folding.cisProlines());
    assertEquals(3, folding.converged());
  }

  @Test
  void aDimerWithSymmetricRestraintsIsSymmetricUnlessLetGo() throws IOException {
    Path sequence =
        write("a.seq", "ALA 1\nLYS\nGLY\nSER\nGLY\nASP\nPL\nALA 11\nLYS\nGLY\nSER\nGLY\nASP\n");
    String one =
        Molecules.distance("2 HA", "15 HN", 1.8, 5) + Molecules.distance("2 HA", "3 HN", 1.8, 4);
    Path both =
        write(
            "a.tbl",
            one
                + Molecules.distance("12 HA", "5 HN", 1.8, 5)
                + Molecules.distance("12 HA", "13 HN", 1.8, 4));
    assertEquals(0, asymmetry(RestraintOptions.defaults(), sequence, both), 0.5);
    assertTrue(asymmetry(RestraintOptions.defaults().withAsymmetric(true), sequence, both) > 1);
    assertTrue(asymmetry(RestraintOptions.defaults(), sequence, write("b.tbl", one)) > 1);
  }

  /** Returns by how much the distances of CA atoms differ from those of their images. */
  private static double asymmetry(RestraintOptions options, Path... files) {
    Coordinates model =
        Nmr.fold(Nmr.read(List.of(files), options), FEW).validation().ensemble().model(2);
    return Math.sqrt(
        IntStream.range(0, 36)
            .mapToDouble(
                at ->
                    Molecules.between(model, 1 + at / 6 + " CA", 11 + at % 6 + " CA")
                        - Molecules.between(model, 11 + at / 6 + " CA", 1 + at % 6 + " CA"))
            .map(gap -> gap * gap)
            .average()
            .orElseThrow());
  }

  private static Folding fold(Path... files) {
    return Nmr.fold(Nmr.read(List.of(files), RestraintOptions.defaults()), FEW);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}

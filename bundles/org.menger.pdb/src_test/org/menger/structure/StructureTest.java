package org.menger.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biojava.nbio.structure.chem.ChemCompGroupFactory;
import org.biojava.nbio.structure.chem.ChemCompProvider;
import org.biojava.nbio.structure.chem.ReducedChemCompProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.linear.Vectors;

class StructureTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("menger.root"), "examples", "1hpv.pdb");
  private static final Structure PROTEASE = Structure.read(EXAMPLE);

  @TempDir Path folder;

  @Test
  void anAtomHasTheFieldsOfItsRecord() {
    int last = 1515;
    assertEquals(
        List.of("OXT", "O", false, "B", "PHE", 99, ""),
        List.of(
            PROTEASE.atomName(last),
            PROTEASE.element(last),
            PROTEASE.isHetero(last),
            PROTEASE.chain(last),
            PROTEASE.residueName(last),
            PROTEASE.residueNumber(last),
            PROTEASE.insertionCode(last)));
    assertEquals(1, PROTEASE.modelCount());
    assertEquals(List.of("Read as PDB."), PROTEASE.notes());
  }

  /** The answers lie well inside the entry's own HELIX and SHEET records, or outside them all. */
  @ParameterizedTest
  @CsvSource({
    "88, HELIX",
    "89, HELIX",
    "12, STRAND",
    "45, STRAND",
    "64, STRAND",
    "75, STRAND",
    "39, OTHER",
    "80, OTHER"
  })
  void secondaryStructureAgreesWithTheAuthors(int number, SecondaryStructure expected) {
    List<SecondaryStructure> found = PROTEASE.secondaryStructure();
    assertEquals(
        Set.of(expected),
        IntStream.range(0, PROTEASE.size())
            .filter(atom -> PROTEASE.residueNumber(atom) == number)
            .mapToObj(found::get)
            .collect(Collectors.toSet()));
  }

  @Test
  void aTraceHasNoSecondaryStructure() {
    Structure trace = PROTEASE.select(atom -> PROTEASE.atomName(atom).equals("CA"));
    assertEquals(Collections.nCopies(198, SecondaryStructure.OTHER), trace.secondaryStructure());
  }

  @Test
  void aMirrorImageInAnotherOrderIsPutRight() {
    int[] reversed =
        IntStream.range(0, PROTEASE.size()).map(atom -> PROTEASE.size() - 1 - atom).toArray();
    Coordinates turned =
        PROTEASE.withPositions(scaled(-1).select(reversed)).inNaturalHand().positions();
    Coordinates given = PROTEASE.positions();
    assertArrayEquals(
        new double[] {-given.get(0, 0), -given.get(0, 1), given.get(0, 2)},
        turned.position("A:PRO:1:N"));
    assertEquals(given, PROTEASE.inNaturalHand().positions());
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.pdb", "out.CIF.gz"})
  void aWrittenFileIsReadBack(String name) throws IOException {
    PROTEASE.write(folder.resolve(name));
    assertEquals(PROTEASE.positions(), Structure.read(folder.resolve(name)).positions());
  }

  @Test
  void whatCannotBeDoneIsRefused() {
    assertThrows(InvalidInputException.class, () -> Structure.read(EXAMPLE, 0));
    assertThrows(InvalidInputException.class, () -> PROTEASE.select(atom -> false));
    assertThrows(InvalidInputException.class, () -> PROTEASE.write(folder.resolve("out.csv")));
    assertThrows(
        InvalidInputException.class,
        () -> PROTEASE.withPositions(PROTEASE.positions().select(new int[] {0})));
    assertThrows(
        InvalidInputException.class, PROTEASE.withPositions(scaled(1e4))::secondaryStructure);
  }

  /** BioJava's default for that provider is one that downloads. */
  @Test
  void theCallersProviderOfDefinitionsIsNeitherAskedNorReplaced() throws IOException {
    List<String> asked = new ArrayList<>();
    ChemCompProvider theirs =
        name -> {
          asked.add(name);
          return new ReducedChemCompProvider().getChemComp(name);
        };
    ChemCompGroupFactory.setChemCompProvider(theirs);
    Structure.read(EXAMPLE).inNaturalHand().write(folder.resolve("out.cif"));
    Structure.read(folder.resolve("out.cif")).secondaryStructure();
    assertEquals(List.of(), asked);
    assertEquals(theirs, ChemCompGroupFactory.getChemCompProvider());
  }

  private static Coordinates scaled(double factor) {
    return PROTEASE.positions().withValues(Vectors.scaled(PROTEASE.positions().toArray(), factor));
  }
}

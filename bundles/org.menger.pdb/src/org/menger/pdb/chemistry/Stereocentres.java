package org.menger.pdb.chemistry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Finds the atoms of a residue that have a hand. */
final class Stereocentres {
  /** The D forms of the standard amino acids, of which BioJava defines only DAR. */
  private static final String D_AMINO_ACIDS =
      "DAL|DAS|DCY|DGL|DGN|DHI|DIL|DLE|DLY|DPN|DPR|DSG|DSN|DTH|DTR|DTY|DVA|MED";

  /** The centres that a modified amino acid or nucleotide shares with a standard one. */
  private static final List<String> OF_BACKBONES = List.of("CA", "C4'", "C3'");

  private Stereocentres() {}

  /**
   * Returns each centre of an amino acid or nucleotide, followed by three neighbours that give the
   * natural form a positive volume. Ligands have none here, since a file may give any name to one.
   */
  static List<int[]> of(ResidueAtoms residue) {
    if (residue.backbone().isEmpty()) {
      return List.of();
    }
    ResidueDefinition definition = residue.definition().orElseGet(() -> relative(residue));
    return definition
        .stereocentres()
        .filter(name -> residue.definition().isPresent() || OF_BACKBONES.contains(name))
        .filter(residue::has)
        .flatMap(name -> around(name, residue, definition))
        .toList();
  }

  /** Returns a defined residue with the same backbone as one that has no definition. */
  private static ResidueDefinition relative(ResidueAtoms residue) {
    String aminoAcid = residue.residue().name().matches(D_AMINO_ACIDS) ? "DAR" : "ALA";
    boolean peptide = residue.backbone().orElseThrow() == Backbone.PEPTIDE;
    return ResidueDefinition.of(peptide ? aminoAcid : "DA").orElseThrow();
  }

  /** Of hydrogens only HA is trusted, since programs differ in how they name those of sugars. */
  private static Stream<int[]> around(
      String centre, ResidueAtoms residue, ResidueDefinition definition) {
    List<String> names = new ArrayList<>(definition.neighbours(centre));
    names.removeIf(name -> !residue.has(name) || name.startsWith("H"));
    names.add(0, centre);
    if (centre.equals("CA") && residue.has("HA")) {
      names.add("HA");
    }
    if (names.size() < 4) {
      return Stream.empty();
    }
    if (Tetrad.volume(names.stream().map(definition::idealPosition).toArray(double[][]::new)) < 0) {
      Collections.swap(names, 1, 2);
    }
    return Stream.of(names.stream().limit(4).mapToInt(residue::indexOf).toArray());
  }
}

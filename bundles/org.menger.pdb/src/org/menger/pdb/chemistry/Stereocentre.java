package org.menger.pdb.chemistry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.menger.core.Coordinates;
import org.menger.pdb.Residue;

/**
 * An atom that has a hand, and three of its neighbours. Each is a place in a list of atoms. The
 * neighbours are so ordered that the natural form has a positive {@link #volume}.
 */
record Stereocentre(int centre, int first, int second, int third) {
  /** The D forms of the standard amino acids, of which BioJava defines only DAR. */
  private static final Set<String> D_AMINO_ACIDS =
      Set.of(
          "DAL", "DAS", "DCY", "DGL", "DGN", "DHI", "DIL", "DLE", "DLY", "DPN", "DPR", "DSG", "DSN",
          "DTH", "DTR", "DTY", "DVA", "MED");

  /** The centres that a modified amino acid or nucleotide shares with a standard one. */
  private static final List<String> OF_BACKBONES = List.of("CA", "C4'", "C3'");

  /**
   * Returns the centres of an amino acid or nucleotide whose atoms are all there. Ligands have none
   * here, since a file may give any name to a ligand of its own.
   */
  static List<Stereocentre> of(ResidueAtoms residue) {
    Optional<Backbone> backbone = residue.backbone();
    if (backbone.isEmpty()) {
      return List.of();
    }
    ResidueDefinition definition =
        residue.definition().orElseGet(() -> relative(residue.residue(), backbone.get()));
    return definition.stereocentres().stream()
        .filter(name -> residue.definition().isPresent() || OF_BACKBONES.contains(name))
        .filter(residue::has)
        .flatMap(name -> around(name, residue, definition).stream())
        .toList();
  }

  /** Returns a defined residue with the same backbone as one that has no definition. */
  private static ResidueDefinition relative(Residue residue, Backbone backbone) {
    String aminoAcid = D_AMINO_ACIDS.contains(residue.name()) ? "DAR" : "ALA";
    return ResidueDefinition.of(backbone == Backbone.PEPTIDE ? aminoAcid : "DA").orElseThrow();
  }

  /** Of hydrogens only HA is trusted, since programs differ in how they name those of sugars. */
  private static Optional<Stereocentre> around(
      String centre, ResidueAtoms residue, ResidueDefinition definition) {
    List<String> names = new ArrayList<>(List.of(centre));
    for (String name : definition.neighbours(centre)) {
      if (residue.has(name) && !name.startsWith("H")) {
        names.add(name);
      }
    }
    if (centre.equals("CA") && residue.has("HA")) {
      names.add("HA");
    }
    if (names.size() < 4) {
      return Optional.empty();
    }
    if (Tetrad.volume(names.stream().map(definition::idealPosition).toArray(double[][]::new)) < 0) {
      Collections.swap(names, 1, 2);
    }
    int[] atoms = names.stream().mapToInt(residue::indexOf).toArray();
    return Optional.of(new Stereocentre(atoms[0], atoms[1], atoms[2], atoms[3]));
  }

  /** Returns the centre and its neighbours. */
  int[] atoms() {
    return new int[] {centre, first, second, third};
  }

  /** Returns the triple product of the three bonds. A sound centre has about 2.5 Å³. */
  double volume(Coordinates points) {
    return Tetrad.volume(Tetrad.positions(points, atoms()));
  }
}

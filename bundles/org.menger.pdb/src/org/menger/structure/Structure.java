package org.menger.structure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.AtomicFile;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Molecule;
import org.menger.pdb.chemistry.Dssp;
import org.menger.pdb.chemistry.Handedness;
import org.menger.pdb.formats.StructureFile;
import org.menger.pdb.formats.StructureFormat;
import org.menger.text.TextFormat;

/**
 * The atoms of one model of a molecule, and their positions in ångströms. It is immutable. Atoms
 * are numbered from 0, in the file's order.
 *
 * <p>Nothing here uses the network, or changes a setting of BioJava.
 */
public final class Structure {
  private final Molecule molecule;
  private final int modelCount;
  private final List<String> notes;

  private Structure(Molecule molecule, int modelCount, List<String> notes) {
    this.molecule = molecule;
    this.modelCount = modelCount;
    this.notes = List.copyOf(notes);
  }

  /** Reads the first model of a file, as {@link #read(Path, int)} does. */
  public static Structure read(Path file) {
    return read(file, 1);
  }

  /**
   * Reads one model of a PDB or mmCIF file, gzipped or not. It has every atom, ligands and water
   * included, in the first of its alternate locations.
   *
   * @param model the model's place in the file, from 1
   * @throws InvalidInputException if the file cannot be read; it names the file, line and cause
   */
  public static Structure read(Path file, int model) {
    if (model < 1) {
      throw new InvalidInputException("The model must be 1 or more, not " + model + ".");
    }
    StructureFile read = StructureFile.read(Source.of(file), model);
    return new Structure(read.molecule(), read.modelCount(), read.notes());
  }

  /** Returns how many models the file has. */
  public int modelCount() {
    return modelCount;
  }

  /** Returns sentences on how the file was read. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the number of atoms. */
  public int size() {
    return molecule.atoms().size();
  }

  /** Returns the atoms' positions, with labels such as A:LYS:12:CA that are all different. */
  public Coordinates positions() {
    return molecule.positions();
  }

  /** Returns an atom's name, such as CA. */
  public String atomName(int atom) {
    return molecule.atoms().get(atom).name();
  }

  /** Returns an atom's element in capitals, such as C or ZN. */
  public String element(int atom) {
    return molecule.atoms().get(atom).element();
  }

  /** Returns whether an atom is a HETATM record, as those of ligands and water are. */
  public boolean isHetero(int atom) {
    return molecule.atoms().get(atom).hetero();
  }

  /** Returns the author's name of an atom's chain, which may be empty. */
  public String chain(int atom) {
    return molecule.atoms().get(atom).residue().chain();
  }

  /** Returns the name of an atom's residue, such as LYS. */
  public String residueName(int atom) {
    return molecule.atoms().get(atom).residue().name();
  }

  /** Returns the author's number of an atom's residue. */
  public int residueNumber(int atom) {
    return molecule.atoms().get(atom).residue().number();
  }

  /** Returns the insertion code of an atom's residue, which is usually empty. */
  public String insertionCode(int atom) {
    return molecule.atoms().get(atom).residue().insertion();
  }

  /**
   * Returns the secondary structure of each atom's residue. Each call computes it from the
   * positions, by DSSP's rules on hydrogen bonds.
   *
   * @throws InvalidInputException if the protein is more than 3,000 Å wide
   */
  public List<SecondaryStructure> secondaryStructure() {
    return Dssp.letters(molecule.atoms(), positions())
        .chars()
        .mapToObj(SecondaryStructure::ofLetter)
        .toList();
  }

  /**
   * Returns the atoms that a test accepts, with their labels unchanged.
   *
   * @throws InvalidInputException if it accepts none
   */
  public Structure select(IntPredicate test) {
    int[] kept = IntStream.range(0, size()).filter(test).toArray();
    if (kept.length == 0) {
      throw new InvalidInputException(
          "None of the " + TextFormat.count(size(), "atom") + " is selected.");
    }
    return new Structure(molecule.select(kept), modelCount, notes);
  }

  /**
   * Returns the same atoms at other positions, such as a result's. They are matched by label.
   *
   * @throws InvalidInputException if an atom has no position, or the dimension is not 3
   */
  public Structure withPositions(Coordinates positions) {
    if (positions.dimension() != 3) {
      throw new InvalidInputException(
          "A structure has 3 dimensions, not " + positions.dimension() + ".");
    }
    List<String> labels = positions().labels();
    int[] points = positions.indicesOf(labels);
    for (int atom = 0; atom < points.length; atom++) {
      if (points[atom] < 0) {
        throw new InvalidInputException(
            "There is no position for the atom " + labels.get(atom) + ".");
      }
    }
    return new Structure(
        new Molecule(molecule.atoms(), positions.select(points)), modelCount, notes);
  }

  /**
   * Returns this structure or its mirror image, which distances cannot tell apart: whichever has L
   * amino acids and D sugars. Without stereocentres the twist of the backbone decides. If nothing
   * does, it returns this structure.
   */
  public Structure inNaturalHand() {
    if (new Handedness(molecule.atoms()).votes(positions(), atom -> 0, 1)[0] >= 0) {
      return this;
    }
    double[] values = positions().toArray();
    Arrays.setAll(values, at -> at % 3 == 2 ? -values[at] : values[at]);
    return withPositions(positions().withValues(values));
  }

  /**
   * Writes the format that the name ends in: .pdb, .cif or .xyz, with .gz if it is to be
   * compressed. The file is replaced whole or not at all. Occupancies are 1 and B-factors 0.
   *
   * @throws InvalidInputException if the name has another ending, or the format cannot hold the
   *     atoms
   */
  public void write(Path file) throws IOException {
    StructureFormat format = StructureFormat.required(file);
    AtomicFile.write(file, out -> format.write(molecule.atoms(), positions(), atom -> 0, out));
  }
}

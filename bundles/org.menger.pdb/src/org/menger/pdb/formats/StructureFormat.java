package org.menger.pdb.formats;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.geometry.Points;
import org.menger.pdb.Atom;
import org.menger.pdb.Models;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.CrossLink;

/** The formats in which atoms are written. */
public enum StructureFormat {
  /** The Protein Data Bank's fixed columns. */
  PDB,
  /** mmCIF, which has no limit on names or counts. */
  CIF,
  /** Elements and coordinates, followed by each atom's label. */
  XYZ;

  private static final int RESIDUES_PER_CHAIN = 9999;

  /**
   * Returns stand-in atoms for points that are none: one to a residue, named by its label, or X if
   * the format cannot hold that. XYZ gives the labels apart from the atoms.
   */
  public List<Atom> standIns(List<String> labels) {
    List<Atom> atoms = new ArrayList<>();
    for (int point = 0; point < labels.size(); point++) {
      // PDB's residue numbers have four digits, so its points go on in further chains.
      int chain = this == PDB ? point / RESIDUES_PER_CHAIN : 0;
      int number = point - chain * RESIDUES_PER_CHAIN + 1;
      Residue residue = new Residue(Character.toString('A' + chain), "UNK", number, "");
      String name = this != XYZ && holds(labels.get(point)) ? labels.get(point) : "X";
      atoms.add(new Atom(residue, name, Atom.NO_ELEMENT, true));
    }
    return atoms;
  }

  /** Returns whether the label of a point that is no atom can be written. */
  public boolean holds(String label) {
    return this != PDB || PdbWriter.fits(label, 4);
  }

  /** Returns the format that a file's name asks for, with or without .gz, if it is one of these. */
  public static Optional<StructureFormat> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "pdb", "ent" -> Optional.of(PDB);
      case "cif", "mmcif" -> Optional.of(CIF);
      case "xyz" -> Optional.of(XYZ);
      default -> Optional.empty();
    };
  }

  /** Returns the format that a file's name asks for, or refuses the name. */
  public static StructureFormat required(Path file) {
    String refusal = "A structure's name must end in .pdb, .cif or .xyz, unlike " + file + ".";
    return of(file).orElseThrow(() -> new InvalidInputException(refusal));
  }

  /** Refuses atoms or a dimension that this format cannot hold. */
  public void require(List<Atom> atoms, int dimension) {
    if (dimension > 3) {
      throw refusal("it holds three dimensions, not " + dimension, ".csv");
    }
    Optional<String> obstacle = this == PDB ? PdbWriter.obstacle(atoms) : CifWriter.obstacle(atoms);
    if (obstacle.isPresent()) {
      throw refusal(obstacle.get(), this == PDB ? ".cif or .csv" : ".csv");
    }
  }

  InvalidInputException refusal(String obstacle, String others) {
    return new InvalidInputException(
        "The %s format cannot be written: %s. Write %s.".formatted(this, obstacle, others));
  }

  /**
   * Writes atoms at the given positions.
   *
   * @param factors each atom's value for the B-factor column
   */
  public void write(List<Atom> atoms, Coordinates points, IntToDoubleFunction factors, Writer out)
      throws IOException {
    require(atoms, points.dimension());
    double[] positions = Points.resize(points.toArray(), points.dimension(), 3);
    write(new Models(atoms, List.of(positions)), points.labels(), List.of(), factors, out);
  }

  /** Writes an ensemble likewise, with the links between its residues. XYZ has a frame for each. */
  public void write(Models models, IntToDoubleFunction factors, Writer out) throws IOException {
    require(models.atoms(), 3);
    write(models, models.model(0).positions().labels(), CrossLink.of(models), factors, out);
  }

  private void write(
      Models models,
      List<String> labels,
      List<CrossLink> links,
      IntToDoubleFunction factors,
      Writer out)
      throws IOException {
    switch (this) {
      case PDB -> PdbWriter.write(models, links, factors, out);
      case CIF -> CifWriter.write(models, links, factors, out);
      default -> XyzFile.write(models, labels, out);
    }
  }

  static String fixed(double value, int decimals) {
    double units = Math.rint(value * Math.pow(10, decimals));
    // Rounding a decimal expansion is several times slower, and needed only beyond a long.
    return (Math.abs(units) < 1e15
            ? BigDecimal.valueOf((long) units, decimals)
            : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN))
        .toPlainString();
  }
}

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
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.CsvOutput;
import org.menger.pdb.Atom;
import org.menger.pdb.Models;
import org.menger.pdb.Residue;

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
   * Returns stand-in atoms for points that are none: one to a residue, named by label if that fits.
   */
  public List<Atom> standIns(List<String> labels) {
    List<Atom> atoms = new ArrayList<>();
    for (int point = 0; point < labels.size(); point++) {
      String label = labels.get(point);
      boolean fits =
          !label.isBlank() && (this == PDB ? PdbWriter.fits(label, 4) : CifWriter.canHold(label));
      Residue residue =
          this == PDB
              ? new Residue(
                  Character.toString('A' + point / RESIDUES_PER_CHAIN),
                  "UNK",
                  point % RESIDUES_PER_CHAIN + 1,
                  "")
              : new Residue("A", "UNK", point + 1, "");
      atoms.add(new Atom(residue, fits ? label : "X", Atom.NO_ELEMENT, true));
    }
    return atoms;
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
    return of(file)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "A structure's name must end in .pdb, .cif or .xyz, unlike " + file + "."));
  }

  /** Refuses atoms or a dimension that this format cannot hold. */
  public void require(List<Atom> atoms, int dimension) {
    Optional<String> obstacle =
        dimension > 3
            ? Optional.of("it holds three dimensions, not " + dimension)
            : this == PDB
                ? PdbWriter.obstacle(atoms)
                : atoms.stream()
                    .map(Atom::label)
                    .filter(label -> !CifWriter.canHold(label))
                    .findFirst()
                    .map(label -> "it cannot hold the name " + Source.quote(label));
    if (obstacle.isPresent()) {
      throw new InvalidInputException(
          "The "
              + this
              + " format cannot be written: "
              + obstacle.get()
              + ". Write "
              + (this == PDB && dimension <= 3 ? ".cif or " : "")
              + ".csv.");
    }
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
    write(new Models(atoms, List.of(positions)), points.labels(), factors, out);
  }

  /**
   * Writes an ensemble, of which XYZ holds each model as a frame.
   *
   * @param factors each atom's value for the B-factor column
   */
  public void write(Models models, IntToDoubleFunction factors, Writer out) throws IOException {
    require(models.atoms(), 3);
    write(models, models.model(0).positions().labels(), factors, out);
  }

  private void write(Models models, List<String> labels, IntToDoubleFunction factors, Writer out)
      throws IOException {
    switch (this) {
      case PDB -> PdbWriter.write(models, factors, out);
      case CIF -> CifWriter.write(models, factors, out);
      default -> {
        for (double[] positions : models.positions()) {
          writeXyz(models.atoms(), labels, positions, out);
        }
      }
    }
  }

  private static void writeXyz(
      List<Atom> atoms, List<String> labels, double[] positions, Writer out) throws IOException {
    out.append(Integer.toString(atoms.size())).append("\nMenger: element, x, y, z, label\n");
    for (int index = 0; index < atoms.size(); index++) {
      String element = atoms.get(index).element();
      out.append(element.charAt(0)).append(element.substring(1).toLowerCase(Locale.ROOT));
      for (int axis = 0; axis < 3; axis++) {
        out.append(' ').append(CsvOutput.number(positions[3 * index + axis]));
      }
      out.append(' ').append(labels.get(index).replaceAll("\\p{Cntrl}", " ")).append('\n');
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

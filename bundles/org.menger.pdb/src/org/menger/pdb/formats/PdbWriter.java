package org.menger.pdb.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Atom;
import org.menger.pdb.Models;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.Subchain;
import org.menger.text.TextFormat;

/** Writes atoms in the fixed columns of wwPDB's format 3.3, and refuses what would not fit them. */
final class PdbWriter {
  private static final int COLUMNS = 80;
  private static final int MOST_ATOMS = 99_999;
  private static final double LARGEST_FACTOR = 999.99;

  private PdbWriter() {}

  /** Returns why the atoms' names or number do not fit, if they do not. */
  static Optional<String> obstacle(List<Atom> atoms) {
    if (atoms.size() > MOST_ATOMS) {
      return Optional.of(
          "it holds at most "
              + TextFormat.whole(MOST_ATOMS)
              + " atoms, not "
              + TextFormat.whole(atoms.size()));
    }
    return atoms.stream()
        .filter(atom -> !fits(atom))
        .findFirst()
        .map(atom -> "its columns cannot hold the names of " + Source.quote(atom.label()));
  }

  static void write(Models models, IntToDoubleFunction factors, Writer out) throws IOException {
    BitSet ends = polymerEnds(models.atoms(), models.positions().get(0));
    for (int model = 0; model < models.size(); model++) {
      out.append(models.size() == 1 ? "" : padded("MODEL" + right(Integer.toString(model + 1), 9)));
      writeModel(models.atoms(), models.positions().get(model), ends, factors, out);
      out.append(models.size() == 1 ? "" : padded("ENDMDL"));
    }
    out.append(padded("END"));
  }

  private static void writeModel(
      List<Atom> atoms, double[] positions, BitSet ends, IntToDoubleFunction factors, Writer out)
      throws IOException {
    int serial = 0;
    boolean roomForEnds = atoms.size() + ends.cardinality() <= MOST_ATOMS;
    boolean twoLetters = PdbChains.canHaveTwoLetters(atoms);
    for (int index = 0; index < atoms.size(); index++) {
      Atom atom = atoms.get(index);
      Residue residue = atom.residue();
      // A name that is too long for a chain becomes that of a segment.
      String segment = residue.chain().length() > 1 ? residue.chain() : "";
      String place =
          nameAndChain(residue, twoLetters)
              + right(Integer.toString(residue.number()), 4)
              + right(residue.insertion(), 1);
      // A one-letter element stands in column 14, which is how CA differs from calcium.
      String name =
          atom.name().length() < 4
                  && atom.element().length() < 2
                  && !Character.isDigit(atom.name().charAt(0))
              ? " " + atom.name()
              : atom.name();
      out.append(atom.hetero() ? "HETATM" : "ATOM  ")
          .append(right(Integer.toString(++serial), 5))
          .append(' ')
          .append(name)
          .append(" ".repeat(5 - name.length()))
          .append(place)
          .append("   ");
      for (int axis = 0; axis < 3; axis++) {
        out.append(coordinate(positions[3 * index + axis]));
      }
      out.append("  1.00")
          .append(
              right(
                  StructureFormat.fixed(Math.min(LARGEST_FACTOR, factors.applyAsDouble(index)), 2),
                  6))
          .append("      ")
          .append(segment)
          .append(right(atom.element(), 6 - segment.length()))
          .append("  \n");
      if (ends.get(index)) {
        out.append(
            padded(
                roomForEnds
                    ? "TER   " + right(Integer.toString(++serial), 5) + "      " + place
                    : "TER"));
      }
    }
  }

  /** Returns columns 18 to 22. */
  private static String nameAndChain(Residue residue, boolean twoLetters) {
    if (twoLetters && residue.chain().length() == 2) {
      return right(residue.name(), 3) + residue.chain();
    }
    return (residue.name().length() > 3 ? residue.name() : right(residue.name(), 3) + " ")
        + right(residue.chain().length() > 1 ? "" : residue.chain(), 1);
  }

  /** Returns the last atom of each polymer. Its ligands and water come after the TER record. */
  private static BitSet polymerEnds(List<Atom> atoms, double[] positions) {
    BitSet ends = new BitSet();
    for (Subchain subchain : Subchain.of(atoms, positions)) {
      if (subchain.kind() == Subchain.Kind.POLYMER) {
        ends.set(Collections.max(subchain.residues().get(subchain.residues().size() - 1)));
      }
    }
    return ends;
  }

  private static String padded(String record) {
    return record + " ".repeat(COLUMNS - record.length()) + "\n";
  }

  private static boolean fits(Atom atom) {
    Residue residue = atom.residue();
    return fits(atom.name(), 4)
        && !atom.name().isEmpty()
        && fits(residue.name(), 4)
        && fits(residue.chain(), 4)
        && fits(Integer.toString(residue.number()), 4)
        && fits(residue.insertion(), 1)
        && fits(atom.element(), 2);
  }

  static boolean fits(String name, int width) {
    return name.length() <= width && name.chars().allMatch(next -> next >= ' ' && next <= '~');
  }

  private static String coordinate(double value) {
    String text = StructureFormat.fixed(value, 3);
    if (text.length() > 8) {
      throw new InvalidInputException(
          "The PDB format cannot be written: its columns cannot hold the coordinate "
              + text
              + ". Write .cif or .csv.");
    }
    return right(text, 8);
  }

  private static String right(String text, int width) {
    return " ".repeat(width - text.length()) + text;
  }
}

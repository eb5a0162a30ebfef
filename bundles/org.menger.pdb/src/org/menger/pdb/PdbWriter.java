package org.menger.pdb;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;
import org.menger.text.TextFormat;

/** Writes atoms in the fixed columns of wwPDB's format 3.3, and refuses what would not fit them. */
final class PdbWriter {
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

  static void write(List<Atom> atoms, double[] positions, IntToDoubleFunction factors, Writer out)
      throws IOException {
    int serial = 0;
    boolean roomForEnds =
        atoms.size()
                + IntStream.range(0, atoms.size()).filter(index -> endsChain(atoms, index)).count()
            <= MOST_ATOMS;
    for (int index = 0; index < atoms.size(); index++) {
      Atom atom = atoms.get(index);
      Residue residue = atom.residue();
      String place =
          (residue.name().length() > 3 ? residue.name() : right(residue.name(), 3) + " ")
              + right(residue.chain(), 1)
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
          .append(right(atom.element(), 12))
          .append("  \n");
      if (endsChain(atoms, index)) {
        out.append(
                roomForEnds
                    ? "TER   " + right(Integer.toString(++serial), 5) + "      " + place
                    : "TER")
            .append('\n');
      }
    }
    out.append("END\n");
  }

  private static boolean endsChain(List<Atom> atoms, int index) {
    return !atoms.get(index).hetero()
        && (index + 1 == atoms.size()
            || !atoms.get(index + 1).residue().chain().equals(atoms.get(index).residue().chain()));
  }

  private static boolean fits(Atom atom) {
    Residue residue = atom.residue();
    return fits(atom.name(), 4)
        && !atom.name().isEmpty()
        && fits(residue.name(), 4)
        && fits(residue.chain(), 1)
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

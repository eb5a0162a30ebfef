package org.menger.pdb.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Numbers;
import org.menger.pdb.Atom;
import org.menger.pdb.Molecule;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.ResidueDefinition;

/**
 * Gathers the atom records of one model, in one alternate location: for each residue, the first
 * that the file mentions.
 */
final class ModelRecords {
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,9}");

  private final Source source;
  private final List<Atom> atoms = new ArrayList<>();
  private final DoubleStream.Builder positions = DoubleStream.builder();
  private final Map<Residue, Residue> firstAlternate = new HashMap<>();
  private final Set<Atom> alternates = new HashSet<>();
  private int leftOut;

  ModelRecords(Source source) {
    this.source = source;
  }

  /** Checks an atom's fields as written, and supplies its element if the file gives none. */
  void add(long line, Atom atom, String location, List<String> position) {
    requireRoom(source, line, atoms.size());
    if (atom.name().isEmpty() || atom.residue().name().isEmpty()) {
      throw source.error(line, "The atom or its residue has no name.");
    }
    double[] values = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      String value = position.get(axis);
      values[axis] = Numbers.POINT.parse(value);
      boolean plain = value.chars().allMatch(next -> "+-.0123456789eE".indexOf(next) >= 0);
      if (!plain || !(Math.abs(values[axis]) < 1e9)) {
        String coordinate = "xyz".charAt(axis) + " coordinate " + Source.quote(value);
        throw source.error(line, "The " + coordinate + " is not a number.");
      }
    }
    Atom whole = atom.element().isEmpty() ? withElement(atom) : atom;
    if (location.isEmpty() || isFirstLocation(whole)) {
      atoms.add(whole);
      positions.add(values[0]).add(values[1]).add(values[2]);
    } else {
      leftOut++;
    }
  }

  private static Atom withElement(Atom atom) {
    String element =
        ResidueDefinition.of(atom.residue().name())
            .flatMap(definition -> definition.element(atom.standardName()))
            .orElseGet(() -> Atom.elementOf(atom.name(), atom.residue().name()));
    return new Atom(atom.residue(), atom.name(), element, atom.hetero());
  }

  int residueNumber(long line, String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw source.error(
          line, "The residue number " + Source.quote(text) + " is not a whole number.");
    }
    return Integer.parseInt(text);
  }

  /** Refuses a model whose atoms, with their near pairs, the heap could not hold. */
  static void requireRoom(Source source, long line, int atomCount) {
    Limits.requireRoom(source, line, 10L * atomCount, 0);
  }

  /**
   * An atom that the first location lacks is taken from the next, unless that is another residue.
   */
  private boolean isFirstLocation(Atom atom) {
    Residue residue = atom.residue();
    Residue place = new Residue(residue.chain(), "", residue.number(), residue.insertion());
    return firstAlternate.computeIfAbsent(place, absent -> residue).equals(residue)
        && alternates.add(atom);
  }

  List<Atom> atoms() {
    return atoms;
  }

  /** Returns the atoms' coordinates. It may be called once. */
  double[] takePositions() {
    return positions.build().toArray();
  }

  /** The same with the atoms' labels. */
  Molecule takeMolecule() {
    return Molecule.of(atoms, takePositions());
  }

  int leftOut() {
    return leftOut;
  }
}

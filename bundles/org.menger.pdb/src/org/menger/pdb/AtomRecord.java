package org.menger.pdb;

import java.util.List;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Numbers;

/**
 * An atom's line in either format, checked and split into fields.
 *
 * @param line its line in the file
 * @param atom its identity; the element is empty if the file gives none
 * @param location its alternate location, or empty
 * @param position its three coordinates as written
 */
record AtomRecord(long line, Atom atom, String location, List<String> position) {
  /** Checks the fields that BioJava would fail on without saying where. */
  static AtomRecord checked(
      Source source, long line, Atom atom, String location, List<String> position) {
    if (atom.name().isEmpty() || atom.residue().name().isEmpty()) {
      throw source.error(line, "The atom or its residue has no name.");
    }
    for (int axis = 0; axis < position.size(); axis++) {
      String value = position.get(axis);
      if (!(Math.abs(Numbers.POINT.parse(value)) < 1e9)
          || !value.chars().allMatch(next -> "+-.0123456789eE".indexOf(next) >= 0)) {
        throw source.error(
            line,
            "The "
                + "xyz".charAt(axis)
                + " coordinate "
                + Source.quote(value)
                + " is not a number.");
      }
    }
    return new AtomRecord(line, atom, location, position);
  }

  static int residueNumber(Source source, long line, String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException failure) {
      throw new InvalidInputException(
          source
              .error(line, "The residue number " + Source.quote(text) + " is not a whole number.")
              .getMessage(),
          failure);
    }
  }
}

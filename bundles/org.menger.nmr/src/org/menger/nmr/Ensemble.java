package org.menger.nmr;

import java.io.IOException;
import java.nio.file.Path;
import org.menger.core.Coordinates;

/**
 * Models of one molecule, superposed on its well-defined part. Immutable. Later releases may add
 * methods, so do not implement this interface.
 */
public interface Ensemble {
  /** Returns the number of models. */
  int size();

  /**
   * Returns a model, counted from 0, in ångströms and with labels such as A:LYS:12:CA. Folded
   * models come best first.
   */
  Coordinates model(int index);

  /** Returns the root mean square distance of an atom from its mean position, in ångströms. */
  double spread(int atom);

  /**
   * Writes the format that the name ends in: .pdb, .cif or .xyz, with .gz if it is to be
   * compressed. Each atom's spread is its B-factor. The file is replaced whole or not at all.
   *
   * @throws org.menger.core.InvalidInputException if the name has another ending, or the format
   *     cannot hold the atoms
   */
  void write(Path file) throws IOException;
}

package org.menger.nmr.model;

import java.util.List;

/**
 * Protons of one residue that give one signal.
 *
 * @param atoms in rising order
 * @param names what NEF calls them: nearly always one name, such as HBx or HD1%
 */
public record ProtonGroup(List<Integer> atoms, List<String> names) {
  /** Returns its first atom. */
  public int first() {
    return atoms.get(0);
  }
}

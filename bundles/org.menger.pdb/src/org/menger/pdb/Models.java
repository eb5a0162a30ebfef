package org.menger.pdb;

import java.util.List;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.statistics.Statistics;

/**
 * Several models of the same atoms. The arrays are kept, and nobody may change them.
 *
 * @param positions for each model, x, y and z of each atom in turn, in ångströms
 */
public record Models(List<Atom> atoms, List<double[]> positions) {
  /** Copies the lists. */
  public Models {
    atoms = List.copyOf(atoms);
    positions = List.copyOf(positions);
  }

  /** Returns the number of models. */
  public int size() {
    return positions.size();
  }

  /** Returns one model, counted from 0, with its atoms labelled. */
  public Molecule model(int index) {
    return Molecule.of(atoms, positions.get(index));
  }

  /** Returns the median over the models of the distance between two atoms. */
  public double medianDistance(int one, int other) {
    return Statistics.median(
        positions.stream().mapToDouble(model -> Points.distance(model, 3, one, other)).toArray());
  }
}

package org.menger.nmr.model;

import org.menger.pdb.chemistry.Tetrad;

/**
 * Four atoms of a {@link Topology}, and so the angle about the line between the middle two.
 *
 * @param first the index of the atom before the axis
 * @param second the start of the axis
 * @param third the end of the axis
 * @param fourth the atom after the axis
 */
public record Dihedral(int first, int second, int third, int fourth) {
  /** Returns the four atoms. */
  public int[] atoms() {
    return new int[] {first, second, third, fourth};
  }

  /**
   * Returns the angle in degrees, from -180 to 180 with IUPAC's sign, given x, y and z of each
   * atom.
   */
  public double degrees(double[] positions) {
    return Tetrad.torsion(Tetrad.positions(positions, atoms()));
  }
}

package org.menger.nmr.model;

import org.menger.pdb.chemistry.Tetrad;

/** Four atoms of a {@link Topology}, and so the angle about the line between the middle two. */
public record Dihedral(int first, int second, int third, int fourth) {
  /** Takes four atoms. */
  public static Dihedral of(int[] atoms) {
    return new Dihedral(atoms[0], atoms[1], atoms[2], atoms[3]);
  }

  /** Returns the four atoms. */
  public int[] atoms() {
    return new int[] {first, second, third, fourth};
  }

  /** Returns the angle in a model, from -180 to 180 degrees with IUPAC's sign. */
  public double degrees(double[] positions) {
    return Tetrad.torsion(Tetrad.positions(positions, atoms()));
  }
}

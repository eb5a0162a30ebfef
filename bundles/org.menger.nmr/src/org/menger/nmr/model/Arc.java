package org.menger.nmr.model;

/**
 * A range of a dihedral angle.
 *
 * @param dihedral the angle
 * @param centre the middle of the range, in degrees
 * @param halfWidth how far it reaches to either side, from 0 to 180 degrees
 */
public record Arc(Dihedral dihedral, double centre, double halfWidth) {
  /** Returns by how many degrees a model lies outside, or 0. */
  public double excess(double[] positions) {
    return excess(dihedral.degrees(positions));
  }

  /** Returns by how many degrees an angle lies outside, or 0. */
  public double excess(double degrees) {
    return Math.max(0, Math.abs(Math.IEEEremainder(degrees - centre, 360)) - halfWidth);
  }
}

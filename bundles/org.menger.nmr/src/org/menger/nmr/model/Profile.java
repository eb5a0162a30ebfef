package org.menger.nmr.model;

/**
 * A predicted distribution of a distance or an angle, as its cost in kT.
 *
 * @param atoms two for a distance, three for an angle and four for a dihedral
 * @param costs for a distance, the control points of a cubic spline, {@link #STEP} apart from
 *     {@link #FIRST} on; for an angle t, the factors of cos t, cos 2t and so on; for a dihedral,
 *     those of cos t, sin t, cos 2t and so on
 */
public record Profile(int[] atoms, double[] costs) {
  /** The middle of a distogram's first bin, in ångströms. */
  public static final double FIRST = 2.25;

  /** The width of its bins. */
  public static final double STEP = 0.5;
}

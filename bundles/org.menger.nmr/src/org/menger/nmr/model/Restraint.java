package org.menger.nmr.model;

/** Something measured on a molecule. */
public sealed interface Restraint permits DistanceRestraint, DihedralRestraint {
  /** Returns how much it counts: above 0, and 1 unless the file says otherwise. */
  double weight();

  /** Returns where it was written. */
  Place place();
}

package org.menger.nmr.model;

import java.util.List;

/**
 * Limits on the distance (Σ r⁻⁶)^(-1/6) over some pairs of atoms.
 *
 * @param pairs at least one, and none twice in either order
 * @param lower in ångströms, or 0 for none
 * @param upper in ångströms, or infinity for none
 */
public record DistanceRestraint(
    List<AtomPair> pairs, double lower, double upper, double weight, Place place)
    implements Restraint {
  /** A violation of more than this many ångströms is a serious one. */
  public static final double SERIOUS = 0.5;

  /** Copies the list. */
  public DistanceRestraint {
    pairs = List.copyOf(pairs);
  }

  /** Returns the atoms of its pairs, two for each. */
  public int[] ends() {
    return pairs.stream().flatMapToInt(AtomPair::atoms).toArray();
  }

  /** Returns how far a distance lies outside the limits, or 0. */
  public double excess(double distance) {
    return Math.max(0, Math.max(distance - upper, lower - distance));
  }
}

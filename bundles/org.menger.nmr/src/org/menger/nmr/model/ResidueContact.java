package org.menger.nmr.model;

import java.util.List;
import org.menger.core.internal.geometry.Points;

/**
 * Two residues that may be in contact, by one atom of each.
 *
 * @param lower the least distance that counts as meeting it, in ångströms
 * @param upper the greatest
 * @param usual the distance beyond which it begins to pull
 * @param chance the probability that it is true
 */
public record ResidueContact(
    AtomPair atoms, double lower, double upper, double usual, double chance, Place place) {
  /** Returns it as a restraint. */
  public DistanceRestraint restraint() {
    return new DistanceRestraint(List.of(atoms), lower, upper, 1, place);
  }

  /** Returns by how many ångströms a model misses it, or 0. */
  public double excess(double[] positions) {
    double distance = Points.distance(positions, 3, atoms.first(), atoms.second());
    return Math.max(0, Math.max(distance - upper, lower - distance));
  }

  /** Returns it with its odds multiplied by a factor. */
  public ResidueContact favoured(double factor) {
    return new ResidueContact(
        atoms, lower, upper, usual, factor * chance / (factor * chance + 1 - chance), place);
  }
}

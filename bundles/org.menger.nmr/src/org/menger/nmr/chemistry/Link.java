package org.menger.nmr.chemistry;

import org.menger.nmr.model.Place;

/**
 * A bond that the chains do not imply, such as a disulfide, the closure of a ring, or a bond to an
 * ion.
 *
 * @param firstResidue the index of one residue in its {@link Sequence}
 * @param firstAtom the name of the atom there
 * @param secondResidue the index of the other residue
 * @param secondAtom the name of the atom there
 * @param place where it was declared or implied
 */
public record Link(
    int firstResidue, String firstAtom, int secondResidue, String secondAtom, Place place) {
  /** Returns the same link from its other end. */
  public Link reversed() {
    return new Link(secondResidue, secondAtom, firstResidue, firstAtom, place);
  }

  /** Returns whether another link joins the same two atoms. */
  public boolean sameAs(Link other) {
    Link moved = new Link(firstResidue, firstAtom, secondResidue, secondAtom, other.place);
    return other.equals(moved) || other.equals(moved.reversed());
  }
}

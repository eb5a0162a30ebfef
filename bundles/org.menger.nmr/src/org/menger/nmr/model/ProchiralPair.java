package org.menger.nmr.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * Two groups of atoms that a spectrum cannot tell apart without further work: a methylene's
 * protons, the methyls of valine and leucine with their carbons, an amide's protons, or the sides
 * of a ring. A swap makes restraints on each atom of one group act on the matching atom of the
 * other. No atom belongs to two pairs.
 *
 * @param first the atoms of one group
 * @param second the matching atoms of the other
 */
public record ProchiralPair(List<Integer> first, List<Integer> second) {
  /** Returns the atoms of both groups. */
  public Stream<Integer> atoms() {
    return Stream.concat(first.stream(), second.stream());
  }
}

package org.menger.nmr.model;

/**
 * Two different atoms of a {@link Topology}.
 *
 * @param first the index of an atom on the side that the file names first
 * @param second the index of an atom on the other side
 */
public record AtomPair(int first, int second) {}

package org.menger.nmr.model;

/**
 * A soft range for the distance of two atoms. At x outside it, it costs weight × ln(1 + (x /
 * width)²) in kT, so that it all but lets go of what cannot be met.
 */
public record Proximity(AtomPair atoms, double lower, double upper, double width, double weight) {}

package org.menger.api;

/**
 * What a {@link Finding} is about. Later releases may add constants, so give a switch a default.
 */
public enum FindingKind {
  /** The dimension was chosen from the data. */
  DIMENSION_CHOSEN,
  /** The method was chosen from the data, or another took its place. */
  METHOD_CHOSEN,
  /** The method could not take the data as it is, and used a stand-in. */
  METHOD_APPROXIMATED,
  /** Pairs were measured up to a sharp cut-off, and the fit uses that. */
  RANGE_CUTOFF,
  /** The native linear algebra did not load. */
  SLOW_ALGEBRA,
  /** The run ended before its stopping rules were met. */
  UNFINISHED,
  /** Error bars were asked for, but there are none. */
  NO_ERROR_BARS,
  /** No distance ties some points to the anchors or to the largest part. */
  SEPARATE_PARTS,
  /** The anchors are too few or too flat to fix the frame. */
  WEAK_ANCHORS,
  /** Some points have too few distances, and can flip or swing. */
  LOOSE_POINTS,
  /** It could not be checked whether the data fixes some points. */
  UNCHECKED_POINTS,
  /** Some distances fit far worse than the rest. A robust solve would set them aside. */
  GROSS_ERRORS,
  /** The distances as a whole are far from met. */
  POOR_FIT,
  /** Three distances break the triangle inequality. */
  BROKEN_TRIANGLE,
  /** The residuals of some points are high as a whole. */
  SUSPECT_POINTS,
  /** The residuals are far larger than the stated sigmas allow. */
  SIGMAS_REFUTED,
  /** Some bounds could not be met. */
  BROKEN_BOUNDS,
  /** A molecule's hand was chosen from its own geometry. */
  HAND_CHOSEN,
  /** Some of a molecule's stereocentres have the unnatural hand. */
  INVERTED_CENTRES,
  /** The anchors look like degrees of latitude and longitude, but were given as lengths. */
  ANCHORS_IN_DEGREES,
  /** A sentence of no stated kind, as projects in format 1 hold them. */
  OTHER
}

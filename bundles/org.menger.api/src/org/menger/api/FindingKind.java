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
  /** Whether the error bars rest on the stated sigmas or on the residuals. */
  ERROR_BAR_SCALE,
  /** No distance ties some points to the anchors or to the largest part. */
  SEPARATE_PARTS,
  /** The anchors are too few or too flat to fix the frame. */
  WEAK_ANCHORS,
  /** Some points have too few distances, and can flip or swing. */
  LOOSE_POINTS,
  /** Some points fit about as well in another place; see {@link Result#rivals}. */
  RIVALS,
  /** Some points lie in the plane or line of their neighbours, and have no hold across it. */
  NO_HOLD,
  /** Too few starts found the answer again, which may be only a local minimum. */
  STARTS_DISAGREE,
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
  /** The distances contradict the stated radio range. */
  RADIO_RANGE_REFUTED,
  /** The anchors and the distances differ by a constant factor, as in different units. */
  UNITS_DIFFER,
  /** The repeats of some pairs differ by far more than the noise. */
  REPEATS_DIFFER,
  /** The residuals point to an offset or a scale that was not fitted. */
  BIAS_SUSPECTED,
  /** An offset, a scale or a law was fitted; see {@link Result#calibration}. */
  CALIBRATED,
  /** The data cannot tell a parameter of the calibration from the positions. */
  CALIBRATION_UNDETERMINED,
  /** Which ranges were taken for blocked paths; see {@link Result#outliers}. */
  BLOCKED_PATHS,
  /** Some bounds could not be met. */
  BROKEN_BOUNDS,
  /** A molecule's hand was chosen from its own geometry. */
  HAND_CHOSEN,
  /** Some of a molecule's stereocentres have the unnatural hand. */
  INVERTED_CENTRES,
  /** The anchors look like degrees of latitude and longitude, but were given as lengths. */
  ANCHORS_IN_DEGREES,
  /** The ranges were corrected for the shape of the earth, or that did not settle. */
  EARTH_CURVATURE,
  /** A sentence of no stated kind, as projects in format 1 hold them. */
  OTHER,
  /** NMR restraints do not fix a molecule's fold, or fix it only in parts or coarsely. */
  FOLD_UNDETERMINED,
  /**
   * Some restraints name no atom or the wrong residue, could not be read, or contradict each other.
   */
  UNMATCHED_RESTRAINTS,
  /** Some restraints are of a kind that is not used, such as scalar couplings. */
  UNUSED_RESTRAINTS,
  /** Some restraints were taken for misassigned, and set aside. */
  RESTRAINTS_SET_ASIDE,
  /** Some prochiral pairs fit only with their stereospecific names swapped. */
  PAIRS_SWAPPED,
  /** A peptide bond was found to be cis, although nothing declared it. */
  CIS_PEPTIDE,
  /** Two atoms lie as if bonded, although nothing declared it. */
  BOND_SUSPECTED,
  /** An ensemble has many clashes or rare backbone angles. */
  POOR_GEOMETRY,
  /**
   * The file may not be what it was read as, such as a table of features that was taken for
   * distances.
   */
  DOUBTFUL_READING,

  /** The misfit of a matrix is not noise: it has more dimensions, or is not Euclidean at all. */
  NOT_EUCLIDEAN,
  /** What the stress would be in another number of dimensions. */
  DIMENSION_COST,
  /** The order of the values is too little to fix the shape. */
  ORDER_TOO_WEAK,
  /** How well pairs that were left out of a fit are predicted. */
  HELD_OUT_ERROR,
  /** Refinement has moved the points from the principal coordinates; see {@link Result#axes}. */
  AXES_REFINED,
  /** The data pushes against a stated height, or against a bound on the height. */
  LIMIT_REFUTED,
  /** The tracks were smoothed, or could be; see {@link Result#motion}. */
  SMOOTHING,
  /** Some gaps in a log are too long to bridge, so a track is broken there. */
  TRACK_BROKEN,
  /** Which options were chosen from the data, and what they bought; see {@link Result#options}. */
  OPTIONS_CHOSEN,
  /** The figures of an assignment of NOESY peaks do not support its fold, or only weakly. */
  ASSIGNMENT_IN_DOUBT,
  /** Cysteines whose partners were left open were bonded as the conformers paired them. */
  DISULFIDES_PAIRED,
  /** Some strong NOESY peaks are explained by no pair of protons. */
  PEAKS_UNEXPLAINED,
  /** Names in the file were kept apart, though they differ only in case or in spaces. */
  ALIKE_NAMES
}

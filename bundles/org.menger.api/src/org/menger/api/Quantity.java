package org.menger.api;

/** What a figure of a {@link Finding} is. Later releases may add constants. */
public enum Quantity {
  /** How many points, pairs or parts the finding is about. */
  COUNT,
  /** A number of dimensions. */
  DIMENSION,
  /** A share of a whole, from 0 to 1. */
  SHARE,
  /** A ratio of what was found to what was stated. */
  FACTOR,
  /** A length, in the input's units. */
  LENGTH,
  /** How many times likelier the answer is than its likeliest rival. */
  ODDS,
  /** The stress; see {@link Fit#stress}. */
  STRESS,
  /** What was measured for the pair that the finding names first. */
  MEASURED,
  /** The length of that pair in the answer. */
  FITTED,
  /** The median size of the predictions' errors, as a share of the measured values. */
  MEDIAN_ERROR,
  /** The same, of which nine in ten are smaller. */
  NINTH_DECILE_ERROR
}

package org.menger.core;

/** How the error of a measurement depends on its length. */
public enum NoiseModel {
  /** Chosen from the residuals. */
  AUTO,
  /** The same error at every length. */
  ADDITIVE,
  /** An error in proportion to the length. */
  MULTIPLICATIVE
}

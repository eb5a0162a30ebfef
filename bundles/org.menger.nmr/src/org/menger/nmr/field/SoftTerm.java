package org.menger.nmr.field;

import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Term;

/**
 * A term whose forces change slowly against the vibration of bonds, so that dynamics need not ask
 * it at every step.
 */
public interface SoftTerm extends Term {
  /** Contacts come and go within a few steps, so the preconditioner leaves them out. */
  @Override
  default void linearize(double[] values, Curvature into) {}
}

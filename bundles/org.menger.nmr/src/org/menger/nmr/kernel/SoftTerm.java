package org.menger.nmr.kernel;

import org.menger.refine.objective.Term;

/**
 * A term whose forces change slowly against the vibration of bonds, so that dynamics need not ask
 * it at every step.
 */
public interface SoftTerm extends Term {}

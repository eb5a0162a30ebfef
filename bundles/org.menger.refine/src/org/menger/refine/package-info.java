/** Fits coordinates to the measured distances: losses, descent, noise estimates and repair. */
package org.menger.refine;

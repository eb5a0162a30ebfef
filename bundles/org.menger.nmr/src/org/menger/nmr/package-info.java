/**
 * Folds molecules from NMR restraints, and judges ensembles against them. {@link
 * org.menger.nmr.Nmr} is the way in.
 */
package org.menger.nmr;

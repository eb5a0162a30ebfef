/**
 * Measures an ensemble against its restraints and against chemistry, and says how far to trust it.
 */
package org.menger.nmr.judge;

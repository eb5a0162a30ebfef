/**
 * Assigns NOESY peaks in cycles with folding, after CANDID (Herrmann, Güntert and Wüthrich, 2002).
 * It sees the sequence, the shifts, the peaks and the user's restraints, and never a structure but
 * its own.
 */
package org.menger.nmr.assign;

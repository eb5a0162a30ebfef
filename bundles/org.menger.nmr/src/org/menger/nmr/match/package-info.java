/** Matches what the files say to the atoms of a molecule, and reports what does not match. */
package org.menger.nmr.match;

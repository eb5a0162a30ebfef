/**
 * What restraint files say, in one form for all formats, before their names are matched to atoms.
 */
package org.menger.nmr.written;

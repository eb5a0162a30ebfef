/** Folds a protein from what contact lists, maps and distograms say of its residues. */
package org.menger.nmr.contact;

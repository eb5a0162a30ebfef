/** Molecules as values: atoms, residues, and the choice among them. It needs no library. */
package org.menger.pdb;

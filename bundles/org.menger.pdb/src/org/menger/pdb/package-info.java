/** Molecules: reading through BioJava, the choice of hand, and PDB, mmCIF and XYZ output. */
package org.menger.pdb;

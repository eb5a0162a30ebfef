/** What follows from the definitions of residues. BioJava supplies them. */
package org.menger.pdb.chemistry;

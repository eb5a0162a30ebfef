/** Molecular structures, read from and written to PDB and mmCIF files. This package is public. */
package org.menger.structure;

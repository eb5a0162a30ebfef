/** PDB, mmCIF and XYZ files, read and written. A refusal names the file, the line and the cause. */
package org.menger.pdb.formats;

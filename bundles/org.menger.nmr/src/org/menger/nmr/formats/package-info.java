/**
 * Readers of NEF, NMR-STAR, CYANA, X-PLOR and FASTA, and the recognition of each from its content.
 */
package org.menger.nmr.formats;

/** NEF and NMR-STAR, and the syntax that they share. */
package org.menger.nmr.formats.star;

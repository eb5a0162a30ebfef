/** The readers' layers: bytes, lines, rows, then one reader for each layout. */
package org.menger.io.internal;

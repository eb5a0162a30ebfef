/** Matrices in all their shapes: the evidence for each reading of a table, and the readers. */
package org.menger.io.internal.matrix;

/**
 * From the entries of a matrix, in any format, to measurements: its triangles, its diagonal and its
 * labels.
 */
package org.menger.io.internal.grid;

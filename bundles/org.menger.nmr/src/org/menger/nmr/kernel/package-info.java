/**
 * Flat loops over pairs and fours of points in three or four dimensions, which know nothing of
 * chemistry.
 */
package org.menger.nmr.kernel;

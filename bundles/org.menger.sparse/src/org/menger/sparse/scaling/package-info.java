/**
 * Maps of values that are not lengths: those of which only the order counts, and round-trip times.
 */
package org.menger.sparse.scaling;

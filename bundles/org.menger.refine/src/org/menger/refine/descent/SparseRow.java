package org.menger.refine.descent;

/**
 * One measurement's derivatives by the unknowns that it depends on, times the root of its weight.
 *
 * @param columns those unknowns
 * @param entries the derivatives
 */
public record SparseRow(int[] columns, double[] entries) {}

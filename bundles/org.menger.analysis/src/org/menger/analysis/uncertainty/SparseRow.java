package org.menger.analysis.uncertainty;

/**
 * One measurement's derivatives by the unknowns that it depends on, times the root of its weight.
 *
 * @param columns those unknowns
 * @param entries the derivatives
 */
record SparseRow(int[] columns, double[] entries) {}

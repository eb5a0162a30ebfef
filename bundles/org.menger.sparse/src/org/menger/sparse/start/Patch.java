package org.menger.sparse.start;

/**
 * A neighbourhood, laid out in a frame of its own.
 *
 * @param members its points' indices in the whole network, the innermost first
 * @param layout their coordinates
 */
record Patch(int[] members, double[] layout) {}

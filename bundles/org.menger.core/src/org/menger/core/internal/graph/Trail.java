package org.menger.core.internal.graph;

/**
 * A moving device among the points of a network.
 *
 * @param points its points, in the order of time
 * @param times their times
 */
public record Trail(int[] points, double[] times) {}

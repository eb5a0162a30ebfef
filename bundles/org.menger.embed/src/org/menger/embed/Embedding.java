package org.menger.embed;

import java.util.OptionalDouble;

/**
 * A layout found by one of this package's methods.
 *
 * @param points the coordinates, in the network's units
 * @param dimension the number of coordinates of each point
 * @param converged whether the method met its own test, and did not merely run out of steps
 * @param lowerBound what no layout's objective (6) can be below, where the data allows a bound
 */
public record Embedding(
    double[] points, int dimension, boolean converged, OptionalDouble lowerBound) {}

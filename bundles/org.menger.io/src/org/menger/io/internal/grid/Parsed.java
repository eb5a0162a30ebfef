package org.menger.io.internal.grid;

import org.menger.core.Problem;

/**
 * A matrix as read.
 *
 * @param problem its distances
 * @param layout what the file was taken for, as in "a lower triangle"
 */
public record Parsed(Problem problem, String layout) {}

package org.menger.refine.range;

import org.menger.core.internal.graph.Network;

/**
 * A length up to which all pairs were measured, and beyond which none was.
 *
 * @param range that length
 * @param springs the pairs that lie at it, as plain distances: they stand for what the edge adds to
 *     the layout's stiffness
 */
public record RangeCutoff(double range, Network springs) {}

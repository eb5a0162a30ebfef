package org.menger.nmr.fold;

/**
 * One folded model.
 *
 * @param positions x, y and z of each atom of the topology in turn, in ångströms, in any frame
 * @param cost what was minimized; lower is better
 */
public record Conformer(double[] positions, double cost) {}

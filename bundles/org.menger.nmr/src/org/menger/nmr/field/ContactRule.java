package org.menger.nmr.field;

/**
 * Which atoms interact when they come near, and how near that is.
 *
 * @param atoms the atoms that take part
 * @param kinds the kind of every atom of the molecule
 * @param reach for two kinds, the distance within which they interact, or 0; the second half of the
 *     table is for pairs three bonds apart
 * @param kindCount the number of kinds
 * @param bonding which half of the table a pair takes, if any
 */
record ContactRule(int[] atoms, int[] kinds, double[] reach, int kindCount, Bonding bonding) {}

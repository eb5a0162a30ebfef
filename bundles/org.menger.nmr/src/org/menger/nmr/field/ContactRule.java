package org.menger.nmr.field;

/**
 * Which atoms interact when they come near, and how near that is.
 *
 * @param atoms the atoms that take part
 * @param kinds the kind of every atom of the molecule
 * @param reach for two kinds, the distance within which they interact, or 0; the second half of the
 *     table is for pairs three bonds apart
 * @param kindCount the number of kinds
 * @param exempt for each of those atoms, those that it does not interact with
 * @param thirds for each of those atoms, those that are three bonds from it
 */
record ContactRule(
    int[] atoms, int[] kinds, double[] reach, int kindCount, int[][] exempt, int[][] thirds) {}

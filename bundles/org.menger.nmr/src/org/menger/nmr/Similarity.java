package org.menger.nmr;

import java.util.OptionalDouble;

/**
 * How alike a model of a protein is to a reference, over the CA atoms of the residues that match by
 * sequence. Each score goes from 0 to 1, and none mirrors or scales the model.
 *
 * @param tmScore Zhang and Skolnick's score; above 0.5 the two have the same fold
 * @param gdtTs the mean share of residues that can be brought within 1, 2, 4 and 8 Å
 * @param lddt the mean share of the matched residues' distances under 15 Å that are kept within
 *     0.5, 1, 2 and 4 Å; it cannot tell a mirror image
 * @param rmsd in ångströms, after a rotation and a shift
 * @param matched how many residues were compared
 * @param length how many the reference has in the chains that match, out of which TM-score and
 *     GDT-TS are given
 * @param allAtomLddt the lDDT over all heavy atoms of the matched residues, if both structures have
 *     side chains
 */
public record Similarity(
    double tmScore,
    double gdtTs,
    double lddt,
    double rmsd,
    int matched,
    int length,
    OptionalDouble allAtomLddt) {}

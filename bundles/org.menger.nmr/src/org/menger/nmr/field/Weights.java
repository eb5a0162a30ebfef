package org.menger.nmr.field;

/**
 * How much each term counts in one stage of folding, in kT.
 *
 * @param covalent for a square ångström of error in a bond or an angle's span
 * @param hands the same for hands and planes
 * @param amides for a square radian of twist in an amide
 * @param dihedrals for a square radian outside a dihedral restraint
 * @param distances for a square ångström outside a distance restraint
 * @param pull for being near an upper limit, and not well within it
 * @param clashes for a square ångström of overlap
 * @param bulk which atoms clash
 * @param priors the factor on likely backbone angles, hydrogen bonds and packing
 * @param rotors the same for the likely angles of other single bonds
 * @param couplings for an error in a dipolar coupling that is as large as a usual coupling
 */
public record Weights(
    double covalent,
    double hands,
    double amides,
    double dihedrals,
    double distances,
    double pull,
    double clashes,
    Bulk bulk,
    double priors,
    double rotors,
    double couplings) {}

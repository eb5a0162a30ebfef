package org.menger.nmr.field;

/**
 * How much each term counts in one stage of folding, in kT.
 *
 * @param covalent for a square ångström of error in a bond or an angle's span
 * @param hands the same for hands and planes
 * @param dihedrals for a square radian outside a dihedral restraint
 * @param distances for a square ångström outside a distance restraint
 * @param pull for being near an upper limit, and not well within it
 * @param clashes for a square ångström of overlap
 * @param bulk which atoms clash
 * @param priors the factor on likely torsions, hydrogen bonds and packing
 * @param couplings for an error in a dipolar coupling that is as large as a usual coupling
 */
public record Weights(
    double covalent,
    double hands,
    double dihedrals,
    double distances,
    double pull,
    double clashes,
    Bulk bulk,
    double priors,
    double couplings) {
  /** Returns the cost of a square radian of twist in an amide. At the end, 7° costs 1 kT. */
  double amides() {
    return 0.7 * covalent;
  }
}

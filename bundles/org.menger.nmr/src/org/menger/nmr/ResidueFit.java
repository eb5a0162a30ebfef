package org.menger.nmr;

import java.util.Map;

/**
 * The figures of one residue. Those for each model are means over the models.
 *
 * @param label its chain and number, as in A:12
 * @param name such as LYS
 * @param restraints how many restraints of each kind name it
 * @param distanceViolations how many of its distances are broken by more than 0.1 Å in each model
 * @param dihedralViolations how many of its angles are broken by more than 1° in each model
 * @param clashes how many clashes its atoms have in each model
 * @param backboneOutliers the share of the models in which its φ and ψ are rare
 * @param spread the root mean square spread of its backbone atoms, in ångströms
 */
public record ResidueFit(
    String label,
    String name,
    Map<RestraintFit.Kind, Integer> restraints,
    double distanceViolations,
    double dihedralViolations,
    double clashes,
    double backboneOutliers,
    double spread) {
  /** Copies the map. */
  public ResidueFit {
    restraints = Map.copyOf(restraints);
  }
}

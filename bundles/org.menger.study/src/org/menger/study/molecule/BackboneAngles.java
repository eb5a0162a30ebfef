package org.menger.study.molecule;

import java.util.ArrayList;
import java.util.List;
import org.menger.nmr.chemistry.Ramachandran;
import org.menger.nmr.model.Topology;

/**
 * The backbone angles of one amino acid in one model, in degrees.
 *
 * @param residue its index in the {@link Polymer}
 * @param model the model's index
 * @param phi its φ
 * @param psi its ψ
 * @param rare whether hardly any residue of its class has them in good crystal structures
 */
public record BackboneAngles(int residue, int model, double phi, double psi, boolean rare) {
  /** Returns those of every amino acid that has a neighbour on either side. */
  public static List<BackboneAngles> of(Conformations molecule) {
    Topology topology = Topology.of(molecule.atoms(), molecule.bonds());
    List<BackboneAngles> all = new ArrayList<>();
    for (Ramachandran.PhiPsi site : Ramachandran.sites(topology)) {
      int residue = molecule.polymer().residueOf(site.phi().third());
      for (int model = 0; residue >= 0 && model < molecule.models().size(); model++) {
        double[] positions = molecule.models().get(model);
        all.add(
            new BackboneAngles(
                residue,
                model,
                site.phi().degrees(positions),
                site.psi().degrees(positions),
                site.isOutlier(positions)));
      }
    }
    return all;
  }

  /**
   * Returns whether an ordinary amino acid, which is neither glycine nor proline, can have such
   * angles.
   */
  public static boolean isAllowed(double phi, double psi) {
    return !Ramachandran.GENERAL.isRare(phi, psi);
  }
}

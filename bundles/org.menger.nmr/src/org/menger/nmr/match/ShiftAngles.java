package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.nmr.chemistry.Ramachandran;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.DihedralRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Topology;

/**
 * Wide ranges of φ and ψ where the carbons' shifts plainly show a helix or a strand. They hold a
 * helix whose peaks all overlap, as in a run of alanines and lysines. The evidence is the shift of
 * CA less that of CB, against a random coil's, in which an error of referencing cancels.
 */
final class ShiftAngles {
  /** That difference in a random coil, in ppm. Cysteine's depends on its oxidation. */
  private static final Map<String, List<String>> COIL =
      ResidueName.table(
          """
      ALA: 33.4;  ARG: 25.1;  ASN: 14.2;  ASP: 13.1;  GLN: 26.3;  GLU: 26.7;  HIS: 25.9;  ILE: 22.3;  LEU: 12.7
      LYS: 23.1;  MET: 22.5;  PHE: 18.1;  PRO: 31.2;  SER: -5.5;  THR: -8.0;  TRP: 27.9;  TYR: 19.1;  VAL: 29.3
      """);

  /** A following proline lowers it by this much. */
  private static final double BEFORE_PROLINE = 1;

  /**
   * A residue has a shape if its own excess in ppm and the mean of its neighbours' are beyond two
   * thresholds. Of the 142 that had one in 2loj, 2l9r, 2ln3 and 2m2e, two at the ends of helices
   * lay more than 10° outside their ranges in the deposited structure.
   */
  private record Shape(
      double own, double around, double phi, double phiWidth, double psi, double psiWidth) {}

  private static final List<Shape> SHAPES =
      List.of(new Shape(1.3, 1.5, -64, 18, -40, 22), new Shape(-2, -0.7, -115, 55, 140, 45));

  private ShiftAngles() {}

  /** Returns the ranges of the residues whose backbone has no dihedral restraint yet. */
  static List<DihedralRestraint> of(Experiment experiment, ShiftTable shifts) {
    Topology topology = experiment.topology();
    Set<AtomPair> held =
        experiment.dihedrals().stream()
            .map(one -> axis(one.arc().dihedral()))
            .collect(Collectors.toSet());
    List<DihedralRestraint> angles = new ArrayList<>();
    for (Ramachandran.PhiPsi site : Ramachandran.sites(topology)) {
      int alpha = site.phi().third();
      double own = excess(alpha, topology, shifts);
      double around =
          IntStream.of(site.phi().first(), site.psi().fourth())
                  .mapToDouble(atom -> excess(topology.neighbour(atom, "CA"), topology, shifts))
                  .filter(Double::isFinite)
                  .sum()
              / 2;
      for (Shape shape : SHAPES) {
        if (own / shape.own() > 1
            && around / shape.around() > 1
            && !held.contains(axis(site.phi()))
            && !held.contains(axis(site.psi()))) {
          Stream.of(
                  new Arc(site.phi(), shape.phi(), shape.phiWidth()),
                  new Arc(site.psi(), shape.psi(), shape.psiWidth()))
              .forEach(
                  arc -> angles.add(new DihedralRestraint(List.of(arc), 1, shifts.place(alpha))));
        }
      }
    }
    return angles;
  }

  private static AtomPair axis(Dihedral angle) {
    return AtomPair.sorted(angle.second(), angle.third());
  }

  private static double excess(int alpha, Topology topology, ShiftTable shifts) {
    int beta = topology.neighbour(alpha, "CB");
    List<String> coil = beta < 0 ? null : COIL.get(topology.atom(alpha).residue().name());
    if (coil == null) {
      return Double.NaN;
    }
    boolean proline =
        topology.neighbour(topology.neighbour(topology.neighbour(alpha, "C"), "N"), "CD") >= 0;
    return shifts.ppm(alpha)
        - shifts.ppm(beta)
        - Double.parseDouble(coil.get(0))
        + (proline ? BEFORE_PROLINE : 0);
  }
}

package org.menger.nmr.judge;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.internal.geometry.NeighbourSearch;
import org.menger.core.internal.linear.Vectors;
import org.menger.nmr.chemistry.Elements;
import org.menger.nmr.chemistry.Ramachandran;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Atom;
import org.menger.pdb.Molecule;
import org.menger.pdb.chemistry.Handedness;
import org.menger.pdb.chemistry.ResidueDefinition;

/**
 * What chemistry alone says against an ensemble.
 *
 * @param clashes for each residue, its mean number of clashes in a model
 * @param clashScore the mean number in a model for each 1,000 atoms
 * @param outliers for each residue, the share of the models in which its φ and ψ are rare; NaN if
 *     it lacks them
 * @param inverted the atoms that have the unnatural hand in some model
 */
record Soundness(double[] clashes, double clashScore, double[] outliers, List<String> inverted) {
  /**
   * Two atoms count if their van der Waals spheres overlap by this much, in ångströms. MolProbity
   * has the same threshold, but other radii and hydrogens of its own, so its clashscore is lower.
   */
  private static final double OVERLAP = 0.4;

  private static final double LARGEST_RADIUS = 1.8;

  static Soundness of(Topology topology, List<double[]> positions) {
    int count = topology.residues().size();
    double[] clashes = new double[count];
    double[] radii =
        topology.atoms().stream()
            .mapToDouble(atom -> Elements.contactRadius(atom.element()))
            .toArray();
    int[][] near =
        IntStream.range(0, topology.size())
            .mapToObj(atom -> topology.within(atom, 3))
            .toArray(int[][]::new);
    for (double[] model : positions) {
      new NeighbourSearch(model, 3, 2 * LARGEST_RADIUS - OVERLAP)
          .forEachPair(
              (one, other, distance) -> {
                if (distance <= radii[one] + radii[other] - OVERLAP
                    && Arrays.binarySearch(near[one], other) < 0
                    && !(isPolar(topology, one) && isPolar(topology, other))) {
                  clashes[topology.residueOf(one)] += 1.0 / positions.size();
                  clashes[topology.residueOf(other)] += 1.0 / positions.size();
                }
              });
    }
    double[] outliers = Vectors.filled(count, Double.NaN);
    for (Ramachandran.PhiPsi site : Ramachandran.sites(topology)) {
      outliers[topology.residueOf(site.phi().third())] =
          positions.stream().filter(site::isOutlier).count() / (double) positions.size();
    }
    Handedness hands = new Handedness(topology.atoms());
    Coordinates first = Molecule.of(topology.atoms(), positions.get(0)).positions();
    List<String> inverted =
        positions.stream()
            .flatMapToInt(model -> Arrays.stream(hands.inverted(first.withValues(model))))
            .distinct()
            .filter(atom -> hasNaturalHand(topology, atom))
            .sorted()
            .mapToObj(atom -> topology.atom(atom).label())
            .toList();
    return new Soundness(
        clashes, 1000 * Vectors.sum(clashes) / 2 / topology.size(), outliers, inverted);
  }

  /** The hands of the standard residues say nothing of a defined one, nor of a β amino acid. */
  private static boolean hasNaturalHand(Topology topology, int atom) {
    String residue = topology.atom(atom).residue().name();
    boolean standard = ResidueDefinition.of(residue).isPresent();
    boolean alpha =
        !topology.name(atom).equals("CA")
            || topology.neighbour(atom, "N") >= 0 && topology.neighbour(atom, "C") >= 0;
    return standard || alpha && !topology.components().containsKey(residue);
  }

  /** Two polar atoms may be in a hydrogen bond. */
  private static boolean isPolar(Topology topology, int atom) {
    Atom own = topology.atom(atom);
    return own.isHydrogen()
        ? topology.neighbours(atom).anyMatch(other -> !topology.element(other).equals("C"))
        : own.element().equals("N") || own.element().equals("O");
  }
}

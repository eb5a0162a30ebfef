package org.menger.nmr.fold;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.chemistry.Torsions;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Naming;
import org.menger.nmr.model.ProchiralPair;
import org.menger.nmr.model.Restraint;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Residue;

/**
 * Asks of the best conformers what they all break, since that is a fault of the input and not of
 * the search.
 */
final class Review {
  /**
   * A stated stereospecific name gives way where swapping takes this much off the squared
   * violations, in square ångströms.
   */
  private static final double SWAP_GAIN = 0.15;

  /**
   * A proline is in doubt from this strain on: a violation of 0.4 Å, or a peptide bond twisted by
   * 14°.
   */
  private static final double STRAIN = 0.16;

  /** How violations of angles compare with those of distances. */
  private static final double DEGREES_PER_ANGSTROM = 35;

  private final Experiment experiment;
  private final List<Conformer> witnesses;
  private final List<Naming> namings;

  Review(Folder folder, List<Conformer> witnesses) {

    this.witnesses = witnesses;
    experiment = folder.experiment();
    namings =
        witnesses.stream()
            .map(
                witness ->
                    folder
                        .naming()
                        .fittedTo(witness.positions(), experiment.distances(), SWAP_GAIN))
            .toList();
  }

  /** Returns the pairs, not yet open, that most witnesses would have the other way round. */
  List<ProchiralPair> misnamedPairs() {
    Map<ProchiralPair, Long> votes =
        namings.stream()
            .flatMap(naming -> naming.swapped().stream())
            .collect(
                Collectors.groupingBy(pair -> pair, LinkedHashMap::new, Collectors.counting()));
    return votes.keySet().stream()
        .filter(pair -> isMost(votes.get(pair)) && !experiment.openPairs().contains(pair))
        .toList();
  }

  /**
   * Returns the restraints that most witnesses break by more than a distance, even after swaps, or
   * by an angle that is as grave.
   */
  List<Restraint> broken(double by) {
    return Stream.<Restraint>concat(
            IntStream.range(0, experiment.distances().size())
                .filter(
                    restraint ->
                        isMost(
                            IntStream.range(0, witnesses.size())
                                .filter(witness -> excess(restraint, witness) > by)
                                .count()))
                .mapToObj(experiment.distances()::get),
            experiment.dihedrals().stream()
                .filter(
                    restraint ->
                        isMost(
                            witnesses.stream()
                                .filter(
                                    witness ->
                                        restraint.excess(witness.positions())
                                            > by * DEGREES_PER_ANGSTROM)
                                .count())))
        .toList();
  }

  private boolean isMost(long votes) {
    return 3 * votes >= 2L * witnesses.size();
  }

  private double excess(int restraint, int witness) {
    return experiment
        .distances()
        .get(restraint)
        .excess(namings.get(witness).distance(restraint, witnesses.get(witness).positions(), 3));
  }

  /** Returns the trans prolines at which the witnesses are strained, the worst first. */
  List<Residue> strainedProlines() {
    Topology topology = experiment.topology();
    Map<Residue, Double> strains = new LinkedHashMap<>();
    for (Torsions.Amide amide : Torsions.of(topology).amides()) {
      int nitrogen =
          topology.atom(amide.omega().third()).name().equals("N")
              ? amide.omega().third()
              : amide.omega().second();
      if (!amide.cis()
          && topology.atom(nitrogen).name().equals("N")
          && topology.neighbour(nitrogen, "CD") >= 0
          && topology.neighbour(nitrogen, "C") >= 0) {
        strains.put(topology.atom(nitrogen).residue(), strain(amide));
      }
    }
    return strains.keySet().stream()
        .filter(proline -> strains.get(proline) > STRAIN)
        .sorted(Comparator.comparing(strains::get).reversed())
        .toList();
  }

  /** Returns the witnesses' median strain at the bond before a residue. */
  double strainBefore(Residue residue) {
    Topology topology = experiment.topology();
    int nitrogen = topology.find(topology.residues().indexOf(residue), "N");
    return strain(
        Torsions.of(topology).amides().stream()
            .filter(
                amide -> amide.omega().second() == nitrogen || amide.omega().third() == nitrogen)
            .findFirst()
            .orElseThrow());
  }

  /**
   * Returns how long the restrained distances between a residue and the one before are, as the sum
   * of their squared shares of their upper limits. Peaks between those two are the direct evidence
   * of cis or trans.
   */
  double stretchBefore(Residue residue) {
    Topology topology = experiment.topology();
    int nitrogen = topology.find(topology.residues().indexOf(residue), "N");
    Set<Integer> both =
        Set.of(topology.residueOf(nitrogen), topology.residueOf(topology.neighbour(nitrogen, "C")));
    return IntStream.range(0, experiment.distances().size())
        .filter(
            at ->
                experiment.distances().get(at).pairs().stream()
                    .allMatch(
                        pair ->
                            both.equals(
                                Set.copyOf(
                                    List.of(
                                        topology.residueOf(pair.first()),
                                        topology.residueOf(pair.second()))))))
        .mapToDouble(
            at ->
                IntStream.range(0, witnesses.size())
                    .mapToDouble(
                        witness ->
                            Math.pow(
                                namings
                                        .get(witness)
                                        .distance(at, witnesses.get(witness).positions(), 3)
                                    / experiment.distances().get(at).upper(),
                                2))
                    .average()
                    .orElseThrow())
        .sum();
  }

  /**
   * Sums the squared violations of the distances that touch the bond's two residues, and its own
   * twist.
   */
  private double strain(Torsions.Amide amide) {
    Topology topology = experiment.topology();
    IntPredicate near =
        atom ->
            topology.residueOf(atom) == topology.residueOf(amide.omega().second())
                || topology.residueOf(atom) == topology.residueOf(amide.omega().third());
    int[] distances =
        IntStream.range(0, experiment.distances().size())
            .filter(
                at ->
                    experiment.distances().get(at).pairs().stream()
                        .anyMatch(pair -> near.test(pair.first()) || near.test(pair.second())))
            .toArray();

    return Statistics.median(
        IntStream.range(0, witnesses.size())
            .mapToDouble(
                witness ->
                    Arrays.stream(distances)
                            .mapToDouble(restraint -> Math.pow(excess(restraint, witness), 2))
                            .sum()
                        + Math.pow(
                            amide.range().excess(witnesses.get(witness).positions())
                                / DEGREES_PER_ANGSTROM,
                            2))
            .toArray());
  }
}

package org.menger.nmr.fold;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.menger.core.internal.geometry.Points;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Topology;

/**
 * The disulfides of cysteines whose partners the restraints leave open.
 *
 * @param bonds the commonest way in which the conformers pair their sulfurs
 * @param votes how many conformers have it
 * @param voters how many were asked
 */
public record Pairing(List<AtomPair> bonds, int votes, int voters) {
  static final Pairing NONE = new Pairing(List.of(), 0, 0);

  /** Sulfurs that are not bonded stay farther apart than this, in ångströms. */
  private static final double NEAR = 2.8;

  /** Asks some conformers, the best first. */
  static Pairing of(Experiment experiment, List<Conformer> conformers) {
    Topology topology = experiment.topology();
    IntPredicate free = atom -> topology.name(atom).equals("SG") && topology.degree(atom) == 1;
    List<AtomPair> possible =
        experiment.distances().stream()
            .filter(one -> one.upper() < NEAR && one.pairs().size() > 1)
            .flatMap(one -> one.pairs().stream())
            .filter(pair -> pair.atoms().allMatch(free))
            .map(pair -> AtomPair.sorted(pair.first(), pair.second()))
            .distinct()
            .toList();
    Map<List<AtomPair>, Long> votes =
        conformers.stream()
            .map(one -> paired(possible, one.positions()))
            .collect(
                Collectors.groupingBy(bonds -> bonds, LinkedHashMap::new, Collectors.counting()));
    return votes.keySet().stream()
        .filter(bonds -> !bonds.isEmpty())
        .max(Comparator.comparing(votes::get))
        .map(bonds -> new Pairing(bonds, votes.get(bonds).intValue(), conformers.size()))
        .orElse(NONE);
  }

  private static List<AtomPair> paired(List<AtomPair> possible, double[] positions) {
    ToDoubleFunction<AtomPair> length =
        pair -> Points.distance(positions, 3, pair.first(), pair.second());
    BitSet taken = new BitSet();
    List<AtomPair> bonds = new ArrayList<>();
    for (AtomPair pair : possible.stream().sorted(Comparator.comparingDouble(length)).toList()) {
      if (length.applyAsDouble(pair) < NEAR && pair.atoms().noneMatch(taken::get)) {
        pair.atoms().forEach(taken::set);
        bonds.add(pair);
      }
    }
    bonds.sort(Comparator.comparingInt(AtomPair::first));
    return bonds;
  }
}

package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.nmr.chemistry.Template;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Topology;
import org.menger.pdb.chemistry.Backbone;

/**
 * Finds the symmetry of an oligomer of proteins. A spectrum shows one set of signals for copies
 * that are alike, so their restraints are alike too: an exchange of the chains leaves the
 * restraints as they are.
 */
final class Symmetries {
  /** Beyond this, the exchanges are too many to try. */
  private static final int MOST_CHAINS = 7;

  /** The share of the restrained pairs of residues that an exchange must map onto such pairs. */
  private static final double ALIKE = 0.9;

  private final Topology topology;

  /** The CA of each amino acid, chain by chain. */
  private final List<List<Integer>> chains;

  private final Set<AtomPair> contacts;
  private final List<List<AtomPair>> found = new ArrayList<>();

  private Symmetries(Experiment experiment) {
    topology = experiment.topology();
    chains =
        List.copyOf(
            IntStream.range(0, topology.residues().size())
                .filter(
                    at ->
                        Template.of(topology, at)
                            .filter(own -> own.is(Backbone.PEPTIDE))
                            .isPresent())
                .map(at -> topology.find(at, "CA"))
                .filter(atom -> atom >= 0)
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        atom -> topology.atom(atom).residue().chain(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    contacts =
        experiment.distances().stream()
            .flatMap(one -> one.pairs().stream())
            .map(topology::residuesOf)
            .map(residues -> AtomPair.sorted(residues.get(0), residues.get(1)))
            .collect(Collectors.toSet());
  }

  /** Returns each exchange that moves every chain, as the atoms and their images; or none. */
  static List<List<AtomPair>> of(Experiment experiment) {
    Symmetries search = new Symmetries(experiment);
    if (search.chains.size() > 1 && search.chains.size() <= MOST_CHAINS) {
      search.extend(List.of());
    }
    // Restraints that name no chain suit more exchanges than any shape can have at once.
    return search.found.size() < search.chains.size() ? search.found : List.of();
  }

  private void extend(List<Integer> images) {
    int next = images.size();
    if (next == chains.size()) {
      test(images);
      return;
    }
    for (int image = 0; image < chains.size() && found.size() < chains.size(); image++) {
      if (image != next && !images.contains(image) && names(image).equals(names(next))) {
        extend(Stream.concat(images.stream(), Stream.of(image)).toList());
      }
    }
  }

  private List<String> names(int chain) {
    return chains.get(chain).stream().map(atom -> topology.atom(atom).residue().name()).toList();
  }

  /** The contacts between chains are few, so they are tested on their own as well. */
  private void test(List<Integer> images) {
    List<AtomPair> exchange = new ArrayList<>();
    Map<Integer, Integer> image = new HashMap<>();
    for (int chain = 0; chain < chains.size(); chain++) {
      for (int at = 0; at < chains.get(chain).size(); at++) {
        exchange.add(
            new AtomPair(chains.get(chain).get(at), chains.get(images.get(chain)).get(at)));
      }
    }
    exchange.forEach(
        pair -> image.put(topology.residueOf(pair.first()), topology.residueOf(pair.second())));
    Map<Boolean, Double> kept =
        contacts.stream()
            .filter(pair -> pair.atoms().allMatch(image::containsKey))
            .collect(
                Collectors.partitioningBy(
                    pair ->
                        topology
                            .residues()
                            .get(pair.first())
                            .chain()
                            .equals(topology.residues().get(pair.second()).chain()),
                    Collectors.averagingInt(
                        pair ->
                            contacts.contains(
                                    AtomPair.sorted(
                                        image.get(pair.first()), image.get(pair.second())))
                                ? 1
                                : 0)));
    if (kept.values().stream().allMatch(share -> share >= ALIKE)) {
      found.add(exchange);
    }
  }
}

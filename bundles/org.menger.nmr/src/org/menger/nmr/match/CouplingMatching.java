package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.CouplingList;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.DipolarCoupling;

/** Matches the dipolar couplings of some files to a molecule, and sorts them into their lists. */
final class CouplingMatching {
  /** A tensor has five components, so fewer couplings of one kind than this say next to nothing. */
  private static final int FEWEST = 8;

  /** No coupling counts more than so many usual ones. */
  private static final double HEAVIEST = 4;

  private final Topology topology;
  private final Set<Place> excluded;
  private final List<CouplingList> lists = new ArrayList<>();

  private record Found(AtomPair pair, DipolarCoupling written) {}

  private CouplingMatching(Topology topology, Set<Place> excluded) {
    this.topology = topology;
    this.excluded = excluded;
  }

  /** Returns the lists. Couplings that cannot be used are recorded with their files. */
  static List<CouplingList> of(
      Topology topology, Map<Contents, Selector> selectors, Set<Place> excluded) {
    CouplingMatching matching = new CouplingMatching(topology, excluded);
    selectors.forEach(
        (file, selector) -> {
          Map<String, List<Found>> byList = new LinkedHashMap<>();
          for (DipolarCoupling coupling : file.couplings()) {
            matching
                .pair(coupling, file, selector)
                .ifPresent(
                    pair ->
                        byList
                            .computeIfAbsent(coupling.list(), absent -> new ArrayList<>())
                            .add(new Found(pair, coupling)));
          }
          byList.forEach((name, found) -> matching.add(name, found, file));
        });
    return matching.lists;
  }

  private Optional<AtomPair> pair(DipolarCoupling coupling, Contents file, Selector selector) {
    List<List<Integer>> ends = coupling.sites().stream().map(selector::atoms).toList();
    int lost = ends.indexOf(List.of());
    if (coupling.weight() == 0 || excluded.contains(coupling.place())) {
      file.skip(
          coupling.place(),
          Cause.SWITCHED_OFF,
          coupling.weight() == 0 ? "restraints of weight 0" : "restraints left out on request");
    } else if (lost >= 0) {
      file.skip(coupling.place(), Cause.UNMATCHED, selector.failure(coupling.sites().get(lost)));
    } else if (ends.get(0).size() + ends.get(1).size() > 2
        || coupling.sites().stream()
            .flatMap(AtomChoice::mentions)
            .anyMatch(site -> AtomNames.isOpen(site.atom()))) {
      file.skip(
          coupling.place(),
          Cause.UNSUPPORTED,
          "dipolar couplings of several atoms or of an open pair");
    } else if (ends.get(0).equals(ends.get(1))
        || Arrays.binarySearch(topology.within(ends.get(0).get(0), 2), ends.get(1).get(0)) < 0) {
      file.skip(
          coupling.place(),
          Cause.UNSUPPORTED,
          "dipolar couplings of atoms that are not one or two bonds apart");
    } else {
      return Optional.of(AtomPair.sorted(ends.get(0).get(0), ends.get(1).get(0)));
    }
    return Optional.empty();
  }

  private void add(String name, List<Found> all, Contents file) {
    Map<String, Long> counts =
        all.stream()
            .collect(Collectors.groupingBy(this::kind, TreeMap::new, Collectors.counting()));
    Map<Boolean, List<Found>> enough =
        all.stream().collect(Collectors.partitioningBy(one -> counts.get(kind(one)) >= FEWEST));
    enough
        .get(false)
        .forEach(
            one ->
                file.skip(
                    one.written().place(),
                    Cause.UNSUPPORTED,
                    "dipolar couplings that are too few to give a tensor"));
    List<Found> found = enough.get(true);
    if (found.isEmpty()) {
      return;
    }
    List<String> kinds =
        found.stream()
            .map(this::kind)
            .distinct()
            .sorted(Comparator.comparing(counts::get).reversed())
            .toList();
    // Errors count only if every row has one.
    boolean errors = found.stream().allMatch(one -> one.written().error() > 0);
    ToDoubleFunction<Found> weight =
        one ->
            one.written().weight()
                / (errors ? Math.pow(Math.max(1e-6, Math.min(1e6, one.written().error())), 2) : 1);
    Map<String, Double> usual = new HashMap<>();
    kinds.forEach(
        kind ->
            usual.put(
                kind,
                Statistics.median(
                    found.stream()
                        .filter(one -> kind(one).equals(kind))
                        .mapToDouble(weight)
                        .toArray())));
    CouplingList list =
        new CouplingList(
            name,
            found.stream()
                .map(
                    one ->
                        new CouplingList.Row(
                            one.pair(),
                            kinds.indexOf(kind(one)),
                            one.written().hertz(),
                            Math.min(HEAVIEST, weight.applyAsDouble(one) / usual.get(kind(one))),
                            one.written().place()))
                .toList());
    int line = found.get(0).written().place().line();
    if (found.stream().allMatch(one -> one.written().hertz() == 0)) {
      file.skip(line, found.size(), Cause.SWITCHED_OFF, "couplings without a value");
    } else if (lists.stream().anyMatch(earlier -> values(earlier).equals(values(list)))) {
      file.skip(line, found.size(), Cause.REPEATED, "repeats of earlier restraints");
    } else {
      lists.add(list);
    }
  }

  private static Set<Map.Entry<AtomPair, Double>> values(CouplingList list) {
    return list.rows().stream()
        .map(row -> Map.entry(row.pair(), row.hertz()))
        .collect(Collectors.toSet());
  }

  /** A coupling's size goes by its two nuclei and their distance. */
  private String kind(Found one) {
    boolean bonded =
        topology.neighbours(one.pair().first()).anyMatch(atom -> atom == one.pair().second());
    return one.pair()
        .atoms()
        .mapToObj(topology::element)
        .sorted()
        .collect(Collectors.joining(bonded ? "-" : " "));
  }
}

package org.menger.nmr.assign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.ProtonGroup;
import org.menger.nmr.model.Topology;

/** Turns weighed peaks into distance restraints. */
final class Limits {
  /** A peak is assigned from this chance on. */
  private static final double LIKELY = 0.5;

  /** A candidate is kept if it has this share of the best one's weight. */
  private static final double MINOR = 0.1;

  /** A restraint between distant residues is joined with another if its chance is below this. */
  private static final double SURE = 0.88;

  /** A limit that the models cannot meet may grow by this factor, since volumes overlap. */
  private static final double ELASTIC = 1.25;

  /** Against equal weights, this took 0.1 to 0.2 Å off the errors of 2loj, 2l9r and 2ln3. */
  private static final double POWER_OF_SUPPORT = 0.8;

  private static final double LIGHTEST = 0.02;

  private final Topology topology;
  private final List<ProtonGroup> groups;
  private final Neighbours neighbours;
  private final Weighing weighing;

  /** A peak with the candidates that are kept, the best first, and its limit in ångströms. */
  record Choice(CrossPeak source, List<Candidate> kept, double limit) {
    Choice {
      limit = Math.rint(100 * limit) / 100;
    }

    /** A pair that the other peaks do not support is more often wrong, and so pulls less. */
    double weight() {
      double support =
          source.fixed() ? 1 : kept.stream().mapToDouble(one -> one.support).max().orElseThrow();
      return Math.max(LIGHTEST, Math.rint(100 * Math.pow(support, POWER_OF_SUPPORT)) / 100);
    }

    Set<AtomPair> pairs() {
      return kept.stream().map(Candidate::groups).collect(Collectors.toSet());
    }
  }

  Limits(Topology topology, List<ProtonGroup> groups, Neighbours neighbours, Weighing weighing) {
    this.topology = topology;
    this.groups = groups;
    this.neighbours = neighbours;
    this.weighing = weighing;
  }

  /** Returns the peaks that are assigned. */
  List<Choice> choose(Cycle cycle, List<double[]> models) {
    return weighing.peaks.stream()
        .filter(peak -> peak.chance() >= LIKELY)
        .flatMap(peak -> choose(peak, cycle, models).stream())
        .toList();
  }

  private Optional<Choice> choose(CrossPeak peak, Cycle cycle, List<double[]> models) {
    ToDoubleFunction<Candidate> weight = one -> one.chance * Math.sqrt(one.strength);
    double least =
        peak.fixed()
            ? 0
            : MINOR * peak.candidates().stream().mapToDouble(weight).max().orElseThrow();
    List<Candidate> kept =
        peak.candidates().stream()
            .filter(one -> weight.applyAsDouble(one) >= least)
            .sorted(Comparator.comparingDouble(weight).reversed())
            .toList();
    if (cycle.doubt() > 0) {
      return Optional.of(new Choice(peak, kept, weighing.limit(peak)));
    }
    List<Candidate> distinct =
        List.copyOf(
            kept.stream()
                .collect(
                    Collectors.toMap(
                        Candidate::groups, one -> one, (one, same) -> one, LinkedHashMap::new))
                .values());
    double usual =
        Statistics.median(
            models.stream()
                .mapToDouble(
                    model ->
                        Math.pow(
                            distinct.stream().mapToDouble(one -> weighing.sum(one, model)).sum(),
                            -1.0 / 6))
                .toArray());
    double longest = Math.min(CrossPeak.LONGEST, ELASTIC * weighing.limit(peak));
    return peak.fixed() || usual <= longest + cycle.slack()
        ? Optional.of(
            new Choice(peak, kept, Math.max(weighing.limit(peak), Math.min(longest, usual))))
        : Optional.empty();
  }

  /** The peaks of the same protons give one restraint, at the geometric mean of their limits. */
  List<Choice> distinct(List<Choice> choices) {
    Map<Set<AtomPair>, List<Choice>> byPairs =
        choices.stream()
            .filter(
                choice ->
                    choice.kept().stream()
                        .noneMatch(one -> neighbours.areGeminal(one.first, one.second)))
            .collect(Collectors.groupingBy(Choice::pairs, LinkedHashMap::new, Collectors.toList()));
    return byPairs.values().stream()
        .map(
            alike ->
                new Choice(
                    alike.get(0).source(),
                    alike.get(0).kept(),
                    Math.exp(
                        alike.stream()
                            .mapToDouble(choice -> Math.log(choice.limit()))
                            .average()
                            .orElseThrow())))
        .toList();
  }

  /** Two doubtful restraints that are joined by "or" do no harm unless both are wrong. */
  List<DistanceRestraint> restraints(List<Choice> distinct, Cycle cycle, Random random) {
    List<DistanceRestraint> restraints = new ArrayList<>();
    List<Choice> doubtful = new ArrayList<>();
    for (Choice choice : distinct) {
      if (cycle.combined() && choice.source().chance() < SURE && isLongRange(choice)) {
        doubtful.add(choice);
      } else {
        restraints.add(restraint(List.of(choice)));
      }
    }
    Collections.shuffle(doubtful, random);
    for (int at = 0; at < doubtful.size(); at++) {
      restraints.add(
          restraint(List.of(doubtful.get(at), doubtful.get((at + 1) % doubtful.size()))));
    }
    return restraints;
  }

  boolean isLongRange(Choice choice) {
    return choice.kept().stream()
        .allMatch(
            one ->
                topology.residuesApart(
                        new AtomPair(groups.get(one.first).first(), groups.get(one.second).first()))
                    > 4);
  }

  private DistanceRestraint restraint(List<Choice> choices) {
    Set<AtomPair> pairs = new LinkedHashSet<>();
    for (Candidate one : choices.stream().flatMap(choice -> choice.kept().stream()).toList()) {
      for (int first : groups.get(one.first).atoms()) {
        groups.get(one.second).atoms().stream()
            .filter(second -> second != first)
            .forEach(second -> pairs.add(AtomPair.sorted(first, second)));
      }
    }
    double limit = choices.stream().mapToDouble(Choice::limit).max().orElseThrow();
    return new DistanceRestraint(
        List.copyOf(pairs),
        0,
        limit,
        choices.stream().mapToDouble(Choice::weight).max().orElseThrow(),
        choices.get(0).source().peak().place());
  }
}

package org.menger.nmr.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.menger.nmr.model.ProtonGroup;
import org.menger.nmr.model.Topology;

/**
 * Network anchoring: two protons that are near each other share neighbours, are seen from both
 * sides, and lie in residues that have other contacts. A wrong pair seldom does.
 *
 * <p>The odds of a contact are a logistic regression on those three, and on how many contacts the
 * two have at all. It was fitted to the candidates of 2loj, 2l9r and 2ln3, with and without false
 * peaks, and its factors were rounded. The distance along the chain added nothing to it.
 */
final class Anchoring {
  /** A contact that is less likely than this supports nothing. */
  private static final double FAINT = 0.05;

  private static final double BASE_ODDS = 4;
  private static final double POWER_OF_SHARED = 2.2;
  private static final double ODDS_IF_TRANSPOSED = 5;

  /** Keeps the odds above zero where nothing is shared. */
  private static final double HALF = 0.5;

  /** The chance of a contact before any peak is looked at, by how many residues apart it is. */
  private static final double[] AT_FIRST = {0.3, 0.3, 0.1, 0.1, 0.1, 0.03};

  private final Neighbours neighbours;
  private final int[] residues;
  private final List<List<Candidate>> byFirst;

  Anchoring(
      Topology topology, List<ProtonGroup> groups, Neighbours neighbours, List<CrossPeak> peaks) {
    this.neighbours = neighbours;
    residues = groups.stream().mapToInt(group -> topology.residueOf(group.first())).toArray();
    byFirst = Stream.<List<Candidate>>generate(ArrayList::new).limit(residues.length).toList();
    for (Candidate one : peaks.stream().flatMap(peak -> peak.candidates().stream()).toList()) {
      byFirst.get(one.first).add(one);
      int apart =
          Math.min(AT_FIRST.length - 1, Math.abs(residues[one.first] - residues[one.second]));
      one.support = neighbours.areNear(one.first, one.second) ? 1 : AT_FIRST[apart];
    }
  }

  /** Gives each candidate the support that follows from the present shares of the others. */
  void update() {
    List<Map<Integer, Double>> seen = maps();
    List<Map<Integer, Double>> contacts = maps();
    byFirst.stream()
        .flatMap(List::stream)
        .filter(one -> one.share > FAINT)
        .forEach(
            one -> {
              seen.get(one.first).merge(one.second, one.share, Math::max);
              contacts.get(one.first).merge(one.second, one.share, Math::max);
              contacts.get(one.second).merge(one.first, one.share, Math::max);
            });
    double[] counts = new double[residues.length];
    Map<List<Integer>, Double> betweenResidues = new HashMap<>();
    for (int at = 0; at < residues.length; at++) {
      int group = at;
      neighbours.of(group).forEach(other -> contacts.get(group).put(other, 1.0));
      contacts.get(group).remove(group);
      contacts
          .get(group)
          .forEach(
              (other, share) -> {
                counts[group] += share;
                betweenResidues.merge(
                    List.of(residues[group], residues[other]), share, Double::sum);
              });
    }
    double[] shared = new double[residues.length];
    for (int group = 0; group < residues.length; group++) {
      Arrays.fill(shared, 0);
      contacts
          .get(group)
          .forEach(
              (third, share) ->
                  contacts.get(third).forEach((other, onward) -> shared[other] += share * onward));
      for (Candidate one : byFirst.get(group)) {
        double own = contacts.get(group).getOrDefault(one.second, 0.0);
        double beside =
            betweenResidues.getOrDefault(List.of(residues[group], residues[one.second]), 0.0) - own;
        double odds =
            BASE_ODDS
                * Math.pow(HALF + shared[one.second], POWER_OF_SHARED)
                * Math.pow(ODDS_IF_TRANSPOSED, seen.get(one.second).getOrDefault(group, 0.0))
                * Math.sqrt(HALF + beside)
                / ((1 + counts[group] - own) * (1 + counts[one.second] - own));
        one.support = neighbours.areNear(group, one.second) ? 1 : odds / (1 + odds);
      }
    }
  }

  private List<Map<Integer, Double>> maps() {
    return Stream.<Map<Integer, Double>>generate(HashMap::new).limit(residues.length).toList();
  }
}

package org.menger.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.LongIndex;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.MergedPairs;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Repeats;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Vectors;

/**
 * Gathers arrivals, and differences of arrivals. Differences that share a station share its error,
 * so taking them as independent would waste accuracy. They become arrivals instead: the stations
 * that one device's differences connect get one clock, and the values that best give those
 * differences.
 */
final class Arrivals {
  /** Differences that close a loop may disagree; the values are fitted to this share of that. */
  private static final double TOLERANCE = 1e-8;

  /** Groups have some tens of stations, and a group of n takes at most n steps. */
  private static final int MOST_STEPS = 200;

  /**
   * A node for each station that a device has an arrival at, and for each that it has a difference
   * with.
   */
  private final LongIndex direct = new LongIndex();

  private final LongIndex compared = new LongIndex();

  /**
   * Each arrival joins its device's node to its station's, and each difference two stations' nodes.
   */
  private final PairList arrivals = new PairList();

  private final PairList differences = new PairList();

  void add(int device, int station, double value, double weight) {
    arrivals.add(
        direct.numberOf(key(device, device)),
        direct.numberOf(key(device, station)),
        value,
        value,
        weight);
  }

  void addDifference(int device, int station, int reference, double value, double weight) {
    int base = compared.numberOf(key(device, reference));
    int other = compared.numberOf(key(device, station));
    double signed = base < other ? value : -value;
    differences.add(Math.min(base, other), Math.max(base, other), signed, signed, weight);
  }

  int size() {
    return arrivals.size() + differences.size();
  }

  /**
   * Returns one arrival for each clock and station. With sigmas, those of differences are shared
   * out between their two ends.
   */
  List<Measurement> merged(boolean sigmas) {
    List<Measurement> all = new ArrayList<>();
    MergedPairs plain = Repeats.merge(arrivals.toNetwork(direct.size()), false);
    for (int pair = 0; pair < plain.network().pairCount(); pair++) {
      all.add(
          arrival(
              direct.key(plain.network().second(pair)),
              plain.network().lower()[pair],
              plain.network().weight(pair),
              new Measurement.Repeats(plain.count(pair), plain.spread(pair)),
              plain.network().first(pair)));
    }
    MergedPairs merged = Repeats.merge(differences.toNetwork(compared.size()), false);
    Network edges = merged.network();
    double[] values = values(edges);
    int[] best = IntStream.range(0, values.length).map(node -> mostPrecise(edges, node)).toArray();
    int clock = direct.size();
    for (int[] group : edges.graph().components(node -> true)) {
      for (int node : group) {
        int edge = best[node];
        double variance =
            Math.pow(edges.weight(edge), -2)
                - Math.pow(edges.weight(best[edges.other(edge, node)]), -2) / 2;
        all.add(
            arrival(
                compared.key(node),
                values[node],
                1 / Math.sqrt(sigmas ? variance : 2 * variance),
                new Measurement.Repeats(merged.count(edge), merged.spread(edge) / Math.sqrt(2)),
                clock));
      }
      clock++;
    }
    return all;
  }

  /**
   * Returns a value for each node, by least squares. The first of each connected group is at about
   * 0.
   */
  private static double[] values(Network edges) {
    Graph graph = edges.graph();
    double[] values = new double[edges.pointCount()];
    boolean[] known = new boolean[values.length];
    for (int[] group : graph.components(node -> true)) {
      for (int node : group) {
        for (int at = graph.start()[node]; at < graph.start()[node + 1] && !known[node]; at++) {
          int other = graph.neighbour(at);
          if (known[other]) {
            values[node] = values[other] + (other < node ? 1 : -1) * edges.lower()[graph.pair(at)];
            known[node] = true;
          }
        }
        known[node] = true;
      }
    }
    double[] misfit = new double[values.length];
    spread(
        edges,
        edge -> edges.lower()[edge] - values[edges.second(edge)] + values[edges.first(edge)],
        misfit);
    Vectors.add(
        values,
        1,
        ConjugateGradients.solve(
            (input, output) ->
                spread(edges, edge -> input[edges.second(edge)] - input[edges.first(edge)], output),
            (input, output) -> System.arraycopy(input, 0, output, 0, input.length),
            misfit,
            TOLERANCE,
            Math.min(values.length, MOST_STEPS),
            () -> false));
    return values;
  }

  /**
   * Overwrites the nodes' sums of a weighted value on each edge, which counts against its first
   * node.
   */
  private static void spread(Network edges, IntToDoubleFunction value, double[] sums) {
    Arrays.fill(sums, 0);
    for (int edge = 0; edge < edges.pairCount(); edge++) {
      double force = edges.weight(edge) * edges.weight(edge) * value.applyAsDouble(edge);
      sums[edges.second(edge)] += force;
      sums[edges.first(edge)] -= force;
    }
  }

  private static int mostPrecise(Network edges, int node) {
    Graph graph = edges.graph();
    return graph
        .pairsOf(node)
        .reduce((one, other) -> edges.weight(other) > edges.weight(one) ? other : one)
        .orElseThrow();
  }

  private static Measurement arrival(
      long key, double value, double weight, Measurement.Repeats repeats, int clock) {
    return new Measurement(
        MeasurementKind.ARRIVAL,
        (int) (key >> Integer.SIZE),
        (int) key,
        value,
        value,
        weight,
        repeats,
        clock);
  }

  private static long key(int device, int station) {
    return (long) device << Integer.SIZE | station;
  }
}

package org.menger.analysis.rigidity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.runtime.Run;

/**
 * Which points of a part the data does not fix, against its anchors or its main rigid cluster.
 *
 * <p>Trilateration settles nearly all points in linear time. What it leaves falls into groups, each
 * of which is loose if it hangs on flat points, and otherwise goes to the exact {@link
 * GlobalRigidity}.
 */
public final class Uniqueness {
  /** Each seed lies outside all clusters so far, so a main cluster is hit long before this many. */
  private static final int MOST_SEEDS = 40;

  /** A nucleus of so many points takes some tens of milliseconds to test. */
  private static final int NUCLEUS = 200;

  /** The multiplications that all stress tests of a part may take: about a second. */
  private static final double WORK_BUDGET = 2e9;

  private final Part part;
  private final Graph graph;
  private final SubnetworkCutter cutter;
  private final Flatness flatness;
  private final Run run;
  private final BitSet loose = new BitSet();
  private double work;
  private int undecided;

  /**
   * What the data leaves open.
   *
   * @param loose the points that can flip or swing
   * @param undecided how many more points were in groups too large for the exact test
   * @param weakAnchors whether there are anchors, but too few or too flat to fix the frame
   */
  public record Rigidity(BitSet loose, int undecided, boolean weakAnchors) {}

  private Uniqueness(Part part, Flatness flatness, Run run) {
    this.part = part;
    this.flatness = flatness;
    this.run = run;
    Network network = part.network();
    graph = Graph.ofTies(network);
    cutter = new SubnetworkCutter(network, graph);
  }

  /** Examines a layout. Whether noise hides a flip that the pattern rules out is not asked here. */
  public static Rigidity of(Part part, double[] points, Run run) {
    int dimension = part.dimension();
    Rigidity found;
    if (PartlyKnown.knowsEveryHeight(part)) {
      double[] plan = Points.resize(points, dimension, dimension - 1);
      found =
          byPairs(
              new Part(
                  part.network(),
                  dimension - 1,
                  Anchors.at(part.anchors().points(), plan, dimension - 1)),
              plan,
              run);
    } else {
      found = byPairs(part, points, run);
    }
    if (!part.limits().isEmpty() && part.anchors().count() > 0) {
      PartlyKnown.settle(part, points, found.loose);
    }
    return new Rigidity(found.loose, found.undecided, found.weakAnchors && !found.loose.isEmpty());
  }

  private static Rigidity byPairs(Part part, double[] points, Run run) {
    Flatness flatness = new Flatness(points, part.dimension());
    int[] anchors = part.anchors().points();
    if (anchors.length > 0 && !flatness.spans(anchors)) {
      boolean[] fixed = part.anchors().mask(part.pointCount());
      BitSet off = new BitSet();
      IntStream.range(0, part.pointCount())
          .filter(point -> !fixed[point])
          .filter(flatness.offTheSpanOf(anchors))
          .forEach(off::set);
      if (!off.isEmpty()) {
        return new Rigidity(off, 0, true);
      }
    }
    return new Uniqueness(part, flatness, run).find();
  }

  private Rigidity find() {
    BitSet core = core();
    if (part.anchors().count() == 0
        && core.cardinality() < NUCLEUS
        && part.dimension() <= 3
        && part.pointCount() > NUCLEUS) {
      BitSet grown = new Trilateration(graph, flatness).grow(nucleus());
      core = grown.cardinality() > core.cardinality() ? grown : core;
    }
    BitSet fixed = core;
    peel(fixed);
    if (part.anchors().count() == 0 && fixed.cardinality() <= part.dimension()) {
      graph.components(point -> !loose.get(point)).forEach(group -> testWithoutCore(group, fixed));
    } else {
      for (int[] group : graph.components(point -> !fixed.get(point) && !loose.get(point))) {
        test(group, fixed);
      }
    }
    return new Rigidity(loose, undecided, false);
  }

  /** Returns the cluster that holds the anchors, or else the largest. */
  private BitSet core() {
    Trilateration trilateration = new Trilateration(graph, flatness);
    boolean anchored = part.anchors().count() > 0;
    BitSet core = trilateration.grow(part.anchors().points());
    BitSet seen = (BitSet) core.clone();
    for (int attempt = 0;
        attempt < MOST_SEEDS && 2 * core.cardinality() <= part.pointCount();
        attempt++) {
      OptionalInt seed =
          IntStream.range(0, part.pointCount())
              .filter(point -> !seen.get(point))
              .reduce((one, other) -> graph.degree(other) > graph.degree(one) ? other : one);
      if (seed.isEmpty()) {
        break;
      }
      BitSet cluster = trilateration.grow(trilateration.clique(seed.getAsInt()));
      seen.or(cluster);
      if (flatness.spans(cluster.stream().filter(core::get).toArray())) {
        cluster.or(core);
        core = trilateration.grow(cluster.stream().toArray());
      } else if (!anchored && cluster.cardinality() > core.cardinality()) {
        core = cluster;
      }
    }
    return core;
  }

  /**
   * Where pairs are too few for any clique to grow, a cluster that the stress test shows rigid can.
   */
  private int[] nucleus() {
    int seed =
        IntStream.range(0, part.pointCount())
            .reduce((one, other) -> graph.degree(other) > graph.degree(one) ? other : one)
            .orElseThrow();
    int[] reversed = reversed(graph.byMostPairs(seed, NUCLEUS));
    int tested = reversed.length - part.dimension() - 1;
    BitSet free =
        GlobalRigidity.loose(
            cutter.among(reversed).network(), tested, false, part.dimension(), run.random(tested));
    return IntStream.range(0, tested)
        .filter(index -> !free.get(index))
        .map(index -> reversed[index])
        .toArray();
  }

  private static int[] reversed(int[] order) {
    return IntStream.range(0, order.length).map(index -> order[order.length - 1 - index]).toArray();
  }

  /** Removes, again and again, points with at most r neighbours left: they carry no stress. */
  private void peel(BitSet fixed) {
    int[] degree = IntStream.range(0, part.pointCount()).map(graph::degree).toArray();
    IntList queue = new IntList();
    IntConsumer check =
        point -> {
          if (degree[point] <= part.dimension() && !fixed.get(point) && !loose.get(point)) {
            loose.set(point);
            queue.add(point);
          }
        };
    IntStream.range(0, degree.length).forEach(check);
    for (int head = 0; head < queue.size(); head++) {
      for (int neighbour : graph.neighbours(queue.get(head))) {
        degree[neighbour]--;
        check.accept(neighbour);
      }
    }
  }

  private void test(int[] group, BitSet fixed) {
    Subnetwork subnetwork = cutter.around(group);
    int[] points = subnetwork.points();
    int[] holders = Arrays.stream(points).filter(fixed::get).toArray();
    if (holders.length <= part.dimension()) {
      Arrays.stream(group).forEach(loose::set);
    } else if (!flatness.spans(holders)
        && (part.anchors().count() > 0 || holders.length < fixed.cardinality())) {
      // A core that is flat as a whole holds nothing: it is only the frame of the test below.
      Arrays.stream(group).filter(flatness.offTheSpanOf(holders)).forEach(loose::set);
    } else {
      Network pairs = subnetwork.network();
      Network bearing = pairs.keepingPairs(pair -> !loose.get(points[pairs.second(pair)]));
      stress(bearing, group.length, true)
          .ifPresent(found -> found.stream().forEach(index -> loose.set(points[index])));
    }
  }

  /** Without a clique to stand on, r + 1 neighbouring points serve as the frame. */
  private void testWithoutCore(int[] group, BitSet clique) {
    int frame = part.dimension() + 1;
    int[] ordered =
        cutter.ball(
            Arrays.stream(group).filter(clique::get).toArray(),
            group.length,
            point -> !loose.get(point));
    if (ordered.length <= frame) {
      Arrays.stream(group).filter(point -> !clique.get(point)).forEach(loose::set);
      return;
    }
    int[] reversed = reversed(ordered);
    int tested = ordered.length - frame;
    stress(cutter.among(reversed).network(), tested, false)
        .ifPresent(
            found -> {
              found.set(tested, found.cardinality() == tested ? ordered.length : tested);
              found.stream()
                  .map(index -> reversed[index])
                  .filter(point -> !clique.get(point))
                  .forEach(loose::set);
            });
  }

  private Optional<BitSet> stress(Network pairs, int tested, boolean othersRigid) {
    double needed = GlobalRigidity.work(tested, pairs.pairCount(), part.dimension());
    if (work + needed > WORK_BUDGET) {
      undecided += tested;
      return Optional.empty();
    }
    work += needed;
    return Optional.of(
        GlobalRigidity.loose(pairs, tested, othersRigid, part.dimension(), run.random(tested)));
  }
}

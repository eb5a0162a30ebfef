package org.menger.sparse.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.objective.Loss;

/**
 * A start for bent and hollow shapes, where long shortest paths mislead: cover the network with
 * overlapping patches, small enough for paths to be straight, solve each alone and merge them.
 */
public final class Patches {
  /**
   * A patch has this many times the mean number of neighbours, within the limits below: a smaller
   * one is not rigid, and in a larger one paths bend.
   */
  private static final double NEIGHBOURHOODS = 4;

  private static final int SMALLEST = 60;
  private static final int LARGEST = 250;

  /** The innermost share of a patch counts as covered; the rest overlaps other patches. */
  private static final double CORE = 0.3;

  /** A compact patch needs only enough pivots to surround it. */
  private static final int PIVOTS = 16;

  /** A patch has only to be unfolded; the whole is fitted afterwards. */
  private static final Effort EFFORT = new Effort(1e-3, 60);

  private Patches() {}

  /**
   * Returns a layout of a connected network of plain distances, unless one patch would hold it. Nor
   * is there any if most pairs end at a point with more neighbours than a patch holds, as in a full
   * matrix or a log: all paths are short there, and every patch would overlap every other.
   */
  public static Optional<double[]> layout(Network network, int dimension, Run run) {
    Graph graph = network.graph();
    int size =
        (int)
            Math.max(
                SMALLEST,
                Math.min(LARGEST, NEIGHBOURHOODS * graph.entryCount() / graph.pointCount()));
    long atHubs =
        IntStream.range(0, network.pairCount())
            .filter(
                pair ->
                    Math.max(graph.degree(network.first(pair)), graph.degree(network.second(pair)))
                        > size)
            .count();
    if (2 * size > network.pointCount() || 2 * atHubs > network.pairCount()) {
      return Optional.empty();
    }
    List<int[]> cover = cover(new SubnetworkCutter(network, graph), graph, size);
    Patch[] patches = new Patch[cover.size()];
    run.workers()
        .forEach(
            patches.length,
            () -> {
              SubnetworkCutter cutter = new SubnetworkCutter(network, graph);
              return index ->
                  patches[index] =
                      run.stopped()
                          ? null
                          : solve(cutter.among(cover.get(index)), dimension, run.task(index));
            });
    return run.stopped()
        ? Optional.empty()
        : Optional.of(
            new PatchMerger(List.of(patches), network.pointCount(), dimension, run).merge());
  }

  /** Each patch grows around a point that no core holds yet. */
  private static List<int[]> cover(SubnetworkCutter cutter, Graph graph, int size) {
    List<int[]> cover = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int seed = 0; seed < graph.pointCount(); seed = covered.nextClearBit(seed)) {
      int[] members = cutter.ball(new int[] {seed}, size, point -> true);
      Arrays.stream(members).limit((long) (CORE * size)).forEach(covered::set);
      cover.add(members);
    }
    return cover;
  }

  private static Patch solve(Subnetwork subnetwork, int dimension, Run run) {
    return new Patch(subnetwork.points(), whole(subnetwork.network(), dimension, true, run));
  }

  /**
   * Returns a rough layout of a compact network, solved as one patch, which may first unfold in an
   * extra dimension.
   */
  public static double[] whole(Network network, int dimension, boolean lifted, Run run) {
    int width = lifted ? dimension + 1 : dimension;
    Descent descent = new Descent(new Part(network, dimension, Anchors.NONE), run);
    double[] start = PivotScaling.layout(network, width, Math.max(PIVOTS, 3 * width), run);
    double[] layout = lifted ? descent.squeeze(start, width, Loss.SQUARES, EFFORT) : start;
    descent.minimize(layout, Loss.SQUARES, EFFORT);
    return layout;
  }
}

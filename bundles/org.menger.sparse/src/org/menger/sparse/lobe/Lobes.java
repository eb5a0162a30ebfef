package org.menger.sparse.lobe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Preconditioner;
import org.menger.refine.model.Model;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Objective;

/**
 * Large pieces that hang on a thin neck, such as the arms of an antibody. One can be turned or
 * mirrored at so little cost that no residual shows it.
 */
final class Lobes {
  /** Smaller pieces are within the reach of repair's groups. */
  private static final int SMALLEST = 50;

  /**
   * A neck has no more pairs than so many mean points have, and at most this share of the widest
   * cut on either side of it. More pairs than that hold a piece rigidly, and an even body narrows
   * less.
   */
  private static final double NECK_POINTS = 10;

  private static final double NARROWING = 0.4;

  /** The potentials only order the points, for which a rough solve is enough. */
  private static final double TOLERANCE = 0.1;

  private static final int STEPS = 20;

  /** Each lobe costs a search of its neck, and each axis finds a lobe at either end. */
  private static final int MOST_LOBES = 6;

  private static final int MOST_AXES = MOST_LOBES / 2;

  /** Beyond this the solve for the potentials would be a large share of the whole run. */
  private static final int MOST_PAIRS = 1_000_000;

  /** The points by falling potential, and the sizes of the beginnings that end at a neck. */
  private record Sweep(int[] order, int[] necks) {}

  private Lobes() {}

  /**
   * Returns the points of each lobe: the side of a neck that has no anchor, or else the smaller.
   */
  static List<int[]> of(Part part, double[] points, Run run) {
    int count = part.pointCount();
    List<int[]> lobes = new ArrayList<>();
    if (count < 3 * SMALLEST
        || part.network().pairCount() > MOST_PAIRS
        || part.network().density() > NARROWING) {
      return lobes;
    }
    Graph graph = part.network().graph();
    boolean[] fixed = part.anchors().mask(count);

    double[] potentials = potentials(part, points, run);
    Sweep[] sweeps = new Sweep[Math.min(MOST_AXES, part.dimension())];
    run.workers().forEach(sweeps.length, axis -> sweeps[axis] = sweep(graph, potentials, axis));
    for (Sweep sweep : sweeps) {
      int[] order = sweep.order;
      for (int size : sweep.necks) {
        int[] first = Arrays.copyOf(order, size);
        boolean free = Arrays.stream(first).noneMatch(point -> fixed[point]);
        int[] lobe =
            free && (2 * size < count || part.anchors().count() > 0)
                ? first
                : Arrays.copyOfRange(order, size, order.length);
        if (lobes.stream().noneMatch(known -> areAlike(known, lobe))
            && lobes.size() < MOST_LOBES
            && Arrays.stream(lobe).noneMatch(point -> fixed[point])) {
          lobes.add(lobe);
        }
      }
    }
    return lobes;
  }

  private static Sweep sweep(Graph graph, double[] potentials, int axis) {
    double[] own = new double[graph.pointCount()];
    Arrays.setAll(own, point -> potentials[point * (potentials.length / own.length) + axis]);
    int[] order = Vectors.indicesAbove(own, Double.NEGATIVE_INFINITY);
    return new Sweep(
        order, necks(cuts(graph, order), NECK_POINTS * graph.entryCount() / own.length));
  }

  /** Two arms may well have the same size, so lobes are compared by their points. */
  private static boolean areAlike(int[] one, int[] other) {
    BitSet differing = new BitSet();
    Arrays.stream(one).forEach(differing::set);
    Arrays.stream(other).forEach(differing::flip);
    return differing.cardinality() < SMALLEST / 2;
  }

  /**
   * Returns the potentials of the pairs as resistors, with the hops from each of some far points in
   * turn as the current put in. A potential is nearly level within a lobe, and falls steeply along
   * a neck.
   */
  private static double[] potentials(Part part, double[] points, Run run) {
    Network network = part.network();
    int dimension = part.dimension();
    // The force of springs of length 0 is the Laplacian's product.
    Part unweighted =
        new Part(
            network.withDistances(new double[network.pairCount()]).unweighted(),
            dimension,
            Anchors.NONE);
    Objective resistors = Model.of(unweighted).objective(dimension, Loss.SQUARES, run.workers());
    double[] currents = currents(network.graph(), dimension);
    return ConjugateGradients.solve(
        resistors::evaluate,
        new Preconditioner(
            resistors.unknowns(), points, resistors.linearize(points), dimension, run.workers()),
        currents,
        TOLERANCE,
        STEPS,
        run::stopped);
  }

  /**
   * Returns for each axis the centred hops from a point far from the earlier ones. The layout's own
   * axes would not tell apart two lobes that lie folded on each other.
   */
  private static double[] currents(Graph graph, int dimension) {
    double[] currents = new double[graph.pointCount() * dimension];
    double[] nearest = Arrays.stream(graph.hopsFrom(0)).asDoubleStream().toArray();
    for (int axis = 0; axis < Math.min(MOST_AXES, dimension); axis++) {
      int[] hops = graph.hopsFrom(Vectors.indexOfLargest(nearest));
      for (int point = 0; point < hops.length; point++) {
        currents[point * dimension + axis] = hops[point];
        nearest[point] = axis == 0 ? hops[point] : Math.min(nearest[point], hops[point]);
      }
    }
    Points.shift(currents, -1, Points.centroid(currents, dimension));
    return currents;
  }

  /** Returns how many pairs leave each beginning of an order. */
  private static int[] cuts(Graph graph, int[] order) {
    int[] cuts = new int[order.length];
    // A pair joins the cut with the earlier of its points, and leaves it with the later.
    int[] changes = new int[graph.pointCount()];
    Arrays.fill(changes, 1);
    for (int at = 0, cut = 0; at < order.length; at++) {
      changes[order[at]] = -1;
      cut += sumOverNeighbours(graph, order[at], changes);
      cuts[at] = cut;
    }
    return cuts;
  }

  private static int sumOverNeighbours(Graph graph, int point, int[] values) {
    int sum = 0;
    for (int at = graph.start()[point], end = graph.start()[point + 1]; at != end; at++) {
      sum += values[graph.neighbour(at)];
    }
    return sum;
  }

  /** Returns the sizes of the beginnings at which the cut is narrowest between two wide ones. */
  private static int[] necks(int[] cuts, double widestNeck) {
    IntList necks = new IntList();
    int widest = 0;
    int narrowest = 0;
    for (int at = 0; at < cuts.length; at++) {
      if (cuts[narrowest] <= Math.min(widestNeck, NARROWING * Math.min(widest, cuts[at]))
          && narrowest >= SMALLEST
          && cuts.length - narrowest > SMALLEST) {
        necks.add(narrowest + 1);
        widest = 0;
      }
      narrowest = cuts[at] > widest || cuts[at] < cuts[narrowest] ? at : narrowest;
      widest = Math.max(widest, cuts[at]);
    }
    return necks.toArray();
  }
}

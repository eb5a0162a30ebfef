package org.menger.sparse.start;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.ShortestPaths;
import org.menger.core.internal.linear.Blocks;
import org.menger.core.internal.linear.Eigenpairs;
import org.menger.core.internal.linear.JavaAlgebra;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;

/**
 * Classical scaling from the shortest paths to a few pivots, in time and memory linear in the
 * pairs. The pivots are scaled among themselves, and every point is then placed from its distances
 * to them (de Silva and Tenenbaum's landmark form, which is exact for Euclidean distances).
 */
public final class PivotScaling {
  /** Each costs a search of all pairs. So many spread over a layout well enough for a start. */
  private static final int PIVOTS = 40;

  /** From so many pairs on, paths are long enough to average their errors. */
  private static final int MANY_PAIRS = 20_000;

  /** Axes with a smaller share of the first eigenvalue hold only the paths' rounding error. */
  private static final double EMPTY_AXIS = 1e-6;

  private PivotScaling() {}

  /** Returns a layout of a connected network of plain distances. */
  public static double[] layout(Network network, int dimension, Run run) {
    return layout(
        network,
        dimension,
        Math.max(
            3 * dimension,
            network.pairCount() > MANY_PAIRS ? Math.min(PIVOTS, fewPivots(dimension)) : PIVOTS),
        run);
  }

  /**
   * More than 8 in the plane, or 18 in space, saved no step of the descent on wide fields and large
   * proteins.
   */
  private static int fewPivots(int dimension) {
    return 2 * Math.max(4, dimension * dimension);
  }

  /** The same from a given number of pivots. */
  static double[] layout(Network network, int dimension, int pivotCount, Run run) {
    Supplier<Reach> reach = reach(network);
    int[] pivots = spreadOut(reach.get(), network.pointCount(), pivotCount, dimension, run);
    float[][] squared = new float[pivots.length][];
    run.workers()
        .forEach(
            pivots.length,
            () -> {
              Reach own = reach.get();
              // When stopped, the fewest pivots that span the space still give a layout.
              return index ->
                  squared[index] =
                      index > dimension && run.stopped()
                          ? null
                          : squares(own, pivots[index], network.pointCount());
            });
    int found = 0;
    while (found < pivots.length && squared[found] != null) {
      found++;
    }
    double[] points = place(Arrays.copyOf(pivots, found), squared, dimension);
    double length = 0;
    double measured = 0;
    int sample = Math.min(network.pairCount(), MANY_PAIRS);
    for (int index = 0; index < sample; index++) {
      int pair = (int) ((long) index * network.pairCount() / sample);
      length += network.length(pair, points, dimension);
      measured += network.lower()[pair];
    }
    return length > 0 ? Vectors.scaled(points, measured / length) : points;
  }

  /** Lowers each point's distance to that from a source. One instance serves one thread. */
  private interface Reach {
    void shorten(int source, double[] distances);
  }

  /** A complete matrix needs no paths, whose lengths would take as much memory as it does. */
  private static Supplier<Reach> reach(Network network) {
    Graph graph = network.graph();
    if (!network.isComplete()) {
      ShortestPaths paths = new ShortestPaths(network, graph);
      return () -> paths.copy()::shorten;
    }
    return () ->
        (source, distances) -> {
          distances[source] = 0;
          for (int at = graph.start()[source]; at < graph.start()[source + 1]; at++) {
            int other = graph.neighbour(at);
            distances[other] = Math.min(distances[other], network.lower()[graph.pair(at)]);
          }
        };
  }

  /** Picks each pivot as far as possible from the earlier ones. */
  private static int[] spreadOut(Reach paths, int pointCount, int wanted, int dimension, Run run) {
    double[] nearest = Vectors.filled(pointCount, Double.POSITIVE_INFINITY);
    IntList pivots = new IntList();
    int next = run.random(pointCount).nextInt(pointCount);
    while (pivots.size() < wanted
        && nearest[next] > 0
        && (pivots.size() <= dimension || !run.stopped())) {
      pivots.add(next);
      paths.shorten(next, nearest);
      next = Vectors.indexOfLargest(nearest);
    }
    return pivots.toArray();
  }

  private static float[] squares(Reach reach, int source, int pointCount) {
    double[] distances = Vectors.filled(pointCount, Double.POSITIVE_INFINITY);
    reach.shorten(source, distances);
    float[] squares = new float[distances.length];
    for (int point = 0; point < squares.length; point++) {
      squares[point] = (float) (distances[point] * distances[point]);
    }
    return squares;
  }

  private static double[] place(int[] pivots, float[][] squared, int dimension) {
    int count = pivots.length;
    DMatrixRMaj among = new DMatrixRMaj(count, count);
    Arrays.setAll(
        among.data,
        at ->
            -(squared[at / count][pivots[at % count]] + squared[at % count][pivots[at / count]])
                / 4.0);
    double[] unit = Vectors.filled(count, 1 / Math.sqrt(count));
    Blocks.deflate(among, unit);
    CommonOps_DDRM.transpose(among);
    Blocks.deflate(among, unit);
    Eigenpairs axes = JavaAlgebra.INSTANCE.eigenpairs(among);
    double[] points = new double[squared[0].length * dimension];
    for (int axis = 0;
        axis < Math.min(dimension, axes.countAbove(EMPTY_AXIS * Math.abs(axes.values()[0])));
        axis++) {
      for (int pivot = 0; pivot < count; pivot++) {
        addAlong(
            points,
            dimension,
            axis,
            -axes.vectors().get(axis, pivot) / (2 * Math.sqrt(axes.values()[axis])),
            squared[pivot]);
      }
    }
    Points.shift(points, -1, Points.centroid(points, dimension));
    return points;
  }

  private static void addAlong(
      double[] points, int dimension, int axis, double factor, float[] squared) {
    for (int point = 0; point < squared.length; point++) {
      points[point * dimension + axis] += factor * squared[point];
    }
  }
}

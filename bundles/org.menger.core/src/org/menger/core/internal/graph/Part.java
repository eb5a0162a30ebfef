package org.menger.core.internal.graph;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.linear.Vectors;

/**
 * What an engine solves: a connected network whose distances and weights are of the order of 1.
 *
 * @param network the pairs
 * @param dimension the number of coordinates of each point
 * @param anchors the fixed points, around the origin
 */
public record Part(Network network, int dimension, Anchors anchors) {
  /** Up to this many anchors are all joined; of more, each is joined to a few others. */
  private static final int FULLY_JOINED = 200;

  /** Those others lie at strides that grow by this factor, which links all in a few steps. */
  private static final int STRIDE_GROWTH = 4;

  /** Returns the number of points. */
  public int pointCount() {
    return network.pointCount();
  }

  /** Returns the same points and anchors with other pairs. */
  public Part with(Network other) {
    return new Part(other, dimension, anchors);
  }

  /** Returns the same points and anchors without some pairs. */
  public Part without(BitSet pairs) {
    return pairs.isEmpty() ? this : with(network.keepingPairs(pair -> !pairs.get(pair)));
  }

  /** Returns a subnetwork as a part, with all but its first points held where a layout has them. */
  public Part region(Subnetwork cut, int freeCount, double[] layout) {
    int[] rim = IntStream.range(freeCount, cut.points().length).toArray();
    return new Part(
        cut.network(),
        dimension,
        Anchors.at(rim, Points.select(layout, dimension, cut.points()), dimension));
  }

  /** Returns whether every pair has an anchor at one end, so that each other point stands alone. */
  public boolean isStar() {
    boolean[] fixed = anchors.mask(pointCount());
    return IntStream.range(0, network.pairCount())
        .allMatch(pair -> fixed[network.first()[pair]] || fixed[network.second()[pair]]);
  }

  /** Returns by how many the plain distances outnumber the coordinates that they determine. */
  public long redundancy() {
    long plain =
        network.hasBounds()
            ? IntStream.range(0, network.pairCount()).filter(network::isPlain).count()
            : network.pairCount();
    return plain - anchors.freedom(pointCount(), dimension);
  }

  /**
   * Returns plain distances for a method that knows neither bounds nor anchors: the measured pairs,
   * and the exact distances between anchors that were not measured.
   */
  public Network forStart() {
    Network plain = network.withoutBounds();
    int count = anchors.count();
    if (count < 2) {
      return plain;
    }
    Graph graph = Graph.of(plain);
    int[] measuredFrom = new int[pointCount()];
    double weight = plain.weight()[Vectors.indexOfLargest(plain.weight())];
    PairList exact = new PairList();
    for (int anchor = 0; anchor < count; anchor++) {
      int point = anchors.points()[anchor];
      for (int neighbour : graph.neighbours(point)) {
        measuredFrom[neighbour] = anchor + 1;
      }
      for (long stride = 1;
          anchor + stride < count;
          stride = count <= FULLY_JOINED ? stride + 1 : stride * STRIDE_GROWTH) {
        int other = (int) (anchor + stride);
        if (measuredFrom[anchors.points()[other]] != anchor + 1) {
          double distance = Points.distance(anchors.positions(), dimension, anchor, other);
          exact.add(point, anchors.points()[other], distance, distance, weight);
        }
      }
    }
    return plain.plus(exact.toNetwork(pointCount()));
  }

  /** Returns a layout, perhaps with extra axes, moved rigidly to lie nearest to the anchors. */
  public double[] aligned(double[] points, int width) {
    if (anchors.count() == 0) {
      return points;
    }
    double[] target = Points.resize(anchors.positions(), dimension, width);
    return RigidMotion.fit(Points.select(points, width, anchors.points()), target, width, true)
        .apply(points);
  }
}

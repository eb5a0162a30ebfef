package org.menger.core.internal.graph;

import java.util.Arrays;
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
 * @param limits what is known of the other points' coordinates
 * @param parameterCount how many other unknowns, such as offsets, were fitted to the same pairs
 */
public record Part(
    Network network, int dimension, Anchors anchors, CoordinateLimits limits, int parameterCount) {
  /** Fitting a layout to single coordinates converges slowly, but each round is cheap. */
  private static final int ALIGNMENT_ROUNDS = 60;

  /** Up to this many anchors are all joined; of more, each is joined to a few others. */
  private static final int FULLY_JOINED = 200;

  /** Those others lie at strides that grow by this factor, which links all in a few steps. */
  private static final int STRIDE_GROWTH = 4;

  private static final double THIN = 2.5;

  /** A graph with this share of all pairs is small, and not thin. */
  private static final double DENSE = 0.5;

  /** Creates a part of which only the pairs and the anchors are known. */
  public Part(Network network, int dimension, Anchors anchors) {
    this(network, dimension, anchors, CoordinateLimits.NONE, 0);
  }

  /** Returns whether anything ties the layout to the user's frame. */
  public boolean isTied() {
    return anchors.count() > 0 || !limits.isEmpty();
  }

  /** Returns for each coordinate of a layout whether it is held. Anchors stay out of extra axes. */
  public boolean[] heldCoordinates(int width) {
    boolean[] held = new boolean[pointCount() * width];
    for (int point : anchors.points()) {
      Arrays.fill(held, point * width, (point + 1) * width, true);
    }
    for (int at = 0; at < limits.lower().length; at++) {
      held[at / dimension * width + at % dimension] |= limits.isHeld(at);
    }
    return held;
  }

  /** Puts the anchors and the known coordinates of a layout in their places. */
  public void pin(double[] layout) {
    anchors.pin(layout, dimension);
    limits.impose(layout);
  }

  /** Returns how many leading axes a point can be mirrored along: not that of a known height. */
  public int mirrorAxes(int point) {
    return dimension > 1 && limits.isKnown((point + 1) * dimension - 1) ? dimension - 1 : dimension;
  }

  /** Returns the number of unknowns that the distances have to determine. */
  public long freedom() {
    long free = anchors.freedom(pointCount(), dimension);
    long motions = (long) (pointCount() - anchors.count()) * dimension - free;
    return Math.max(0, free - Math.max(0, limits.knownCount() - motions)) + parameterCount;
  }

  /** Returns the number of points. */
  public int pointCount() {
    return network.pointCount();
  }

  /** Returns the same points and anchors with other pairs. */
  public Part with(Network other) {
    return new Part(other, dimension, anchors, limits, parameterCount);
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
        Anchors.at(rim, Points.select(layout, dimension, cut.points()), dimension),
        limits.select(cut.points(), dimension),
        0);
  }

  /** Returns whether every pair has an anchor at one end, so that each other point stands alone. */
  public boolean isStar() {
    boolean[] fixed = anchors.mask(pointCount());
    return IntStream.range(0, network.pairCount())
        .allMatch(pair -> fixed[network.first(pair)] || fixed[network.second(pair)]);
  }

  /**
   * Returns whether it has so few pairs to a point that stretches can be mirrored without strain:
   * under 2.5 times the r + 1 that fix one. Denser graphs unfold from shortest paths, and so do
   * those in more than three dimensions.
   */
  public boolean isThin() {
    return network.pairCount() < THIN * (dimension + 1) * pointCount()
        && dimension <= 3
        && network.density() < DENSE
        && !isStar();
  }

  /** Returns by how many the plain distances outnumber the coordinates that they determine. */
  public long redundancy() {
    long plain =
        network.hasBounds()
            ? IntStream.range(0, network.pairCount()).filter(network::isPlain).count()
            : network.pairCount();
    return plain - freedom();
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
    Graph graph = plain.graph();
    int[] measuredFrom = new int[pointCount()];
    double weight =
        plain.isUnweighted() ? 1 : plain.weight(Vectors.indexOfLargest(plain.weights()));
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

  /**
   * Returns a layout moved rigidly, and perhaps mirrored, to lie nearest to what is known of it.
   */
  public double[] aligned(double[] points) {
    double[] moved =
        anchors.count() == 0
            ? points
            : RigidMotion.fit(
                    Points.select(points, dimension, anchors.points()),
                    anchors.positions(),
                    dimension,
                    true)
                .apply(points);
    int[] known =
        IntStream.range(0, limits.lower().length)
            .filter(limits::isKnown)
            .map(at -> at / dimension)
            .distinct()
            .toArray();
    int[] guides =
        IntStream.concat(Arrays.stream(anchors.points()), Arrays.stream(known)).toArray();
    // Too few anchors leave a turn open, which the known coordinates then settle.
    for (int round = 0;
        round < ALIGNMENT_ROUNDS && known.length > 0 && anchors.count() <= dimension;
        round++) {
      double[] target = moved.clone();
      pin(target);
      moved =
          RigidMotion.fit(
                  Points.select(moved, dimension, guides),
                  Points.select(target, dimension, guides),
                  dimension,
                  true)
              .apply(moved);
    }
    return moved;
  }
}

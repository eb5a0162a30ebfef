package org.menger.sparse.lobe;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Plane;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.linear.Vectors;

/**
 * The points around the pairs by which a lobe hangs. They alone decide how the lobe is turned, so
 * they make a small problem of their own, and the pieces outside follow them rigidly.
 */
final class Neck {
  /**
   * So many points reach well into the rigid pieces on both sides, and are still quick to solve.
   */
  private static final int SURROUNDINGS = 400;

  /** A piece holds the points of the neck that have at least this share of their pairs in it. */
  private static final double HELD = 0.25;

  private final int dimension;
  private final double[] whole;
  private final Graph graph;
  private final BitSet inLobe = new BitSet();

  /** Both ends of each pair that leaves the lobe. */
  private final int[] ends;

  private final Subnetwork near;
  private final double[] present;
  private final List<Piece> pieces;

  /**
   * A connected piece outside the neck.
   *
   * @param points its own points
   * @param shares for each point of the neck, the share of its pairs that lead into the piece
   */
  private record Piece(int[] points, double[] shares) {
    int[] contacts(double leastShare) {
      return Vectors.indicesAbove(shares, leastShare);
    }
  }

  Neck(Part part, double[] points, int[] lobe) {
    dimension = part.dimension();
    whole = points;
    Network network = part.network();
    graph = network.graph();
    Arrays.stream(lobe).forEach(inLobe::set);
    ends =
        IntStream.range(0, network.pairCount())
            .filter(pair -> inLobe.get(network.first(pair)) != inLobe.get(network.second(pair)))
            .flatMap(pair -> IntStream.of(network.first(pair), network.second(pair)))
            .toArray();
    SubnetworkCutter cutter = new SubnetworkCutter(network, graph);
    near = cutter.among(cutter.ball(hinge(), SURROUNDINGS, point -> true));
    present = Points.select(points, dimension, near.points());
    BitSet inside = new BitSet();
    Arrays.stream(near.points()).forEach(inside::set);
    pieces = graph.components(point -> !inside.get(point)).stream().map(this::piece).toList();
  }

  /** Returns the points that have a pair across the cut. */
  int[] hinge() {
    return Arrays.stream(ends).distinct().toArray();
  }

  /** Returns the neck's own numbers for some points of the whole, or -1 for one outside it. */
  int[] indices(int[] points) {
    List<Integer> own = Arrays.stream(near.points()).boxed().toList();
    return Arrays.stream(points).map(own::indexOf).toArray();
  }

  private Piece piece(int[] points) {
    BitSet members = new BitSet();
    Arrays.stream(points).forEach(members::set);
    return new Piece(
        points,
        Arrays.stream(near.points())
            .mapToDouble(
                point ->
                    (double) Arrays.stream(graph.neighbours(point)).filter(members::get).count()
                        / graph.degree(point))
            .toArray());
  }

  /** Returns the neck's pairs, and in place of each piece, braces among the points it holds. */
  Part braced(SplittableRandom random, double weight) {
    PairList braces = new PairList();
    for (Piece piece : pieces) {
      int[] held = piece.contacts(HELD);
      for (int at = 1; at < held.length; at++) {
        int point = held[at];
        random
            .ints(2L * dimension, 0, at)
            .distinct()
            .forEach(
                other -> {
                  double length = Points.distance(present, point, present, held[other], dimension);
                  braces.add(point, held[other], length, length, weight);
                });
      }
    }
    return new Part(
        near.network().plus(braces.toNetwork(near.points().length)), dimension, Anchors.NONE);
  }

  /** Returns the neck's layout as it is. */
  double[] present() {
    return present.clone();
  }

  /** Returns the neck's layout with the lobe's side mirrored. */
  double[] mirrored() {
    double[] trial = present();
    Plane plane = PrincipalAxes.of(Points.select(whole, dimension, ends), dimension).bestPlane();
    IntStream.range(0, near.points().length)
        .filter(at -> inLobe.get(near.points()[at]))
        .forEach(at -> plane.reflect(trial, at));
    return trial;
  }

  /** Returns the whole layout that goes with a layout of the neck, in no particular frame. */
  double[] carry(double[] layout) {
    double[] points = whole.clone();
    Points.place(layout, dimension, near.points(), points);
    for (Piece piece : pieces) {
      int[] held = piece.contacts(HELD);
      int[] contacts = held.length > 2 * dimension ? held : piece.contacts(0);
      RigidMotion motion =
          RigidMotion.fit(
              Points.select(present, dimension, contacts),
              Points.select(layout, dimension, contacts),
              dimension,
              true);
      double[] moved = motion.apply(Points.select(whole, dimension, piece.points()));
      Points.place(moved, dimension, piece.points(), points);
    }
    return points;
  }
}

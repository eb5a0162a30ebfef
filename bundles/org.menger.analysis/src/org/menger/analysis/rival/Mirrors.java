package org.menger.analysis.rival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.menger.analysis.uncertainty.Hold;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Plane;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.objective.Loss;
import org.menger.refine.repair.Fragment;

/**
 * Proposes groups of points to mirror through the plane of the points that hold them, with what
 * that would cost if nothing else gave way. Each proposal takes time that depends on its own size
 * alone.
 */
final class Mirrors {
  /** Below this {@link Hold#oneSidedness}, no place beyond a point's error bar can fit. */
  private static final double ONE_SIDED = 0.4;

  /** Groups grow to this many points. Larger ones hang on a neck, and are searched as lobes. */
  private static final int LARGEST_GROUP = 150;

  /** Between each size and this multiple of it, only the most thinly held group is proposed. */
  private static final double BAND = 1.4;

  /** A group held by more pairs than so many mean points have would need them all in one plane. */
  private static final double WIDEST_CUT = 6;

  /** Up to so many points, each is mirrored and is the seed of groups. */
  private static final int SEEDS = 200;

  /**
   * Of more, only those with under this share of the mean number of neighbours are seeds, the most
   * thinly held first: a few, and one for so many points. Their groups may have half the cut.
   */
  private static final double THINLY_HELD = 0.5;

  private static final int FEW_SEEDS = 20;
  private static final int POINTS_PER_SEED = 200;

  /**
   * Holders near a line or a spot leave a point more mirrors than one; a small part tries these.
   */
  private static final int PLANES_OF_A_POINT = 3;

  /** Keeps the weight of a holder finite where it coincides with the point that it holds. */
  private static final double TOUCHING = 0.01;

  /**
   * An image nearer than so many of a point's errors will not end up far beyond its error bar. A
   * small part follows up those at half that too.
   */
  private static final double FAR_ERRORS = 2.5;

  private final Part part;
  private final Graph graph;
  private final double[] points;
  private final Loss loss;
  private final Hold hold;
  private final double noise;
  private final boolean[] fixed;
  private final boolean[] inside;
  private final double meanDegree;

  /**
   * A group and its mirror.
   *
   * @param group the points
   * @param plane the plane of its holders
   * @param cost the weighted squares of the changes in its pairs' lengths
   * @param extra the change in the weighted squares of their residuals
   */
  record Proposal(int[] group, Plane plane, double cost, double extra) {}

  Mirrors(Incumbent incumbent, Graph graph, double noise) {
    this.noise = noise;
    hold = new Hold(incumbent.part(), graph, incumbent.points(), incumbent.loss());
    this.graph = graph;
    part = incumbent.part();
    points = incumbent.points();
    loss = incumbent.loss();
    fixed = part.anchors().mask(part.pointCount());
    inside = new boolean[fixed.length];
    meanDegree = graph.meanDegree(point -> !fixed[point]);
  }

  /** Returns the proposals whose mirror image costs less than a limit, the cheapest first. */
  List<Proposal> cheaperThan(double limit, BitSet loose, Run run) {

    boolean thorough = fixed.length <= SEEDS;
    List<int[]> groups = new ArrayList<>();
    List<Integer> seeds = new ArrayList<>();
    for (int point = 0; point < fixed.length; point++) {
      if (!fixed[point] && !loose.get(point) && hold.of(point).oneSidedness() > ONE_SIDED) {
        if (thorough || hold.mirrorCost() < limit) {
          groups.add(new int[] {point});
        }
        if (thorough || graph.degree(point) < THINLY_HELD * meanDegree) {
          seeds.add(point);
        }
      }
    }
    seeds.sort(Comparator.comparingInt(graph::degree));
    seeds.stream()
        .limit(thorough ? SEEDS : FEW_SEEDS + fixed.length / POINTS_PER_SEED)
        .takeWhile(seed -> !run.stopped())
        .forEach(seed -> addGroupsAround(seed, thorough ? WIDEST_CUT : WIDEST_CUT / 2, groups));
    if (part.anchors().count() > 0) {
      graph.components(point -> !fixed[point]).stream()
          .filter(group -> group.length > 1)
          .forEach(groups::add);
    }
    Set<List<Integer>> seen = new HashSet<>();
    return groups.stream()
        .filter(
            group ->
                !Arrays.stream(group).allMatch(loose::get)
                    && seen.add(Arrays.stream(group).sorted().boxed().toList()))
        .flatMap(group -> of(group).stream())
        .filter(proposal -> proposal.cost < limit && isFar(proposal))
        .sorted(Comparator.comparingDouble(Proposal::cost))
        .toList();
  }

  /** A point's error with its neighbours held is the least that its bar can be. */
  private boolean isFar(Proposal proposal) {
    return Arrays.stream(proposal.group)
        .anyMatch(
            point -> {
              double shift = Vectors.norm(shift(point, proposal.plane));
              return shift > Surroundings.LEAST_SHIFT
                  && shift
                      > Math.min(
                          1,
                          (fixed.length <= SEEDS ? FAR_ERRORS / 2 : FAR_ERRORS)
                              * noise
                              * hold.of(point).error());
            });
  }

  /** Returns how a point moves when it is mirrored and then brought back within its limits. */
  private double[] shift(int point, Plane plane) {
    int[] alone = {point};
    double[] place = Points.select(points, part.dimension(), alone);
    double[] shift = place.clone();
    plane.reflect(shift, 0);
    part.limits().select(alone, part.dimension()).impose(shift);
    Vectors.add(shift, -1, place);
    return shift;
  }

  private void addGroupsAround(int seed, double widestCut, List<int[]> groups) {
    int most =
        Math.min(LARGEST_GROUP, part.anchors().count() > 0 ? fixed.length : fixed.length / 2);
    Fragment fragment =
        Fragment.grow(graph, seed, most, (int) (widestCut * meanDegree), point -> !fixed[point]);
    for (int size = 2; size <= fragment.order().length; size = (int) (size * BAND) + 1) {
      fragment.loosest(size, (int) (size * BAND)).ifPresent(groups::add);
    }
  }

  /** Returns the exact mirror images of loose points that hang on fixed ones alone. */
  List<RivalMove> twins(BitSet loose) {
    return loose.stream()
        .filter(
            point ->
                graph.degree(point) >= mirrorAxes(point)
                    && Arrays.stream(graph.neighbours(point)).noneMatch(loose::get))
        .mapToObj(
            point ->
                new RivalMove(
                    new int[] {point}, shift(point, twinPlane(point)), 1, Double.POSITIVE_INFINITY))
        .filter(twin -> Vectors.norm(twin.shifts()) > Surroundings.LEAST_SHIFT)
        .toList();
  }

  /** With its height known, a point can be mirrored only in an upright plane. */
  private int mirrorAxes(int point) {
    return part.dimension()
        - (part.dimension() > 1 && part.limits().isKnown((point + 1) * part.dimension() - 1)
            ? 1
            : 0);
  }

  private Plane twinPlane(int point) {
    int dimension = part.dimension();
    int axes = mirrorAxes(point);
    return PrincipalAxes.of(
            Points.resize(
                Points.select(points, dimension, graph.neighbours(point)), dimension, axes),
            axes)
        .bestPlane()
        .in(dimension);
  }

  /**
   * Returns a group's mirrors. A pair's length changes little if the far end is near the plane, and
   * the less the longer it is, which gives the holders their weights.
   */
  private List<Proposal> of(int[] group) {
    IntList members = new IntList();
    IntList entries = new IntList();
    Arrays.stream(group).forEach(point -> inside[point] = true);
    for (int point : group) {
      for (int at = graph.start()[point]; at < graph.start()[point + 1]; at++) {
        if (!inside[graph.neighbour()[at]]) {
          members.add(point);
          entries.add(at);
        }
      }
    }
    Arrays.stream(group).forEach(point -> inside[point] = false);
    if (entries.size() == 0) {
      return List.of();
    }
    int dimension = part.dimension();
    double[] inner = Points.select(points, dimension, members.toArray());
    double[] outer =
        Points.select(
            points,
            dimension,
            Arrays.stream(entries.toArray()).map(at -> graph.neighbour()[at]).toArray());
    double[] weights = new double[entries.size()];
    Arrays.setAll(
        weights,
        index ->
            loss.squaredFactor(
                part.network().weight()[graph.pair()[entries.get(index)]],
                Points.squaredDistance(inner, index, outer, index, dimension)));
    double[] nearness = new double[weights.length];
    Arrays.setAll(
        nearness,
        index ->
            weights[index]
                / (Points.squaredDistance(inner, index, outer, index, dimension)
                    + TOUCHING * TOUCHING));
    int axes = Arrays.stream(group).map(this::mirrorAxes).min().orElseThrow();
    PrincipalAxes holders = PrincipalAxes.of(Points.resize(outer, dimension, axes), nearness);
    return IntStream.range(
            Math.max(
                0, axes - (group.length == 1 && fixed.length <= SEEDS ? PLANES_OF_A_POINT : 1)),
            axes)
        .mapToObj(axis -> holders.across(axis).in(dimension))
        .map(plane -> propose(group, plane, inner, outer, weights, entries))
        .toList();
  }

  private Proposal propose(
      int[] group, Plane plane, double[] inner, double[] outer, double[] weights, IntList entries) {
    int dimension = part.dimension();
    double[] mirrored = inner.clone();
    double cost = 0;
    double extra = 0;
    for (int index = 0; index < weights.length; index++) {
      plane.reflect(mirrored, index);
      double length = Math.sqrt(Points.squaredDistance(inner, index, outer, index, dimension));
      double change =
          Math.sqrt(Points.squaredDistance(mirrored, index, outer, index, dimension)) - length;
      cost += weights[index] * change * change;
      extra +=
          weights[index]
              * change
              * (change
                  + 2
                      * (length
                          - part.network()
                              .nearestAllowed(graph.pair()[entries.get(index)], length)));
    }
    return new Proposal(group, plane, cost, extra);
  }

  /**
   * Returns a mirror image as a rival just as it is. A descent could only have made it likelier.
   */
  RivalMove asRival(Proposal proposal, double likelihoodRatio) {
    double[] shifts =
        Arrays.stream(proposal.group)
            .mapToObj(point -> shift(point, proposal.plane))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double bars =
        Arrays.stream(proposal.group)
            .mapToDouble(
                point ->
                    Vectors.norm(shift(point, proposal.plane))
                        / (noise * Math.max(1, hold.of(point).error())))
            .max()
            .orElseThrow();
    return new RivalMove(proposal.group, shifts, likelihoodRatio, bars);
  }
}

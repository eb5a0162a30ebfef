package org.menger.analysis.rival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Plane;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.model.Estimate;
import org.menger.refine.objective.Loss;
import org.menger.refine.search.Fragment;
import org.menger.refine.search.Hold;
import org.menger.refine.search.Region;

/**
 * Proposes groups of points to mirror through the plane of the points that hold them, with what
 * that would cost if nothing else gave way. Each proposal takes time that depends on its own size
 * alone.
 */
final class Mirrors {

  /** Groups grow to this many points. Larger ones hang on a neck, and are searched as lobes. */
  static final int LARGEST_GROUP = 150;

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

  /**
   * Above so many pairs, not all images can be followed up. Nearly all move a point by no more than
   * a few times the noise of its own pairs, and would use up the search before those that could
   * make a point ambiguous. So they are passed over.
   */
  private static final int MANY_PAIRS = 100_000;

  /**
   * There a single point must also cost less than this share of the limit. No dearer one was a
   * rival on wide fields and large proteins.
   */
  private static final double SINGLE_SHARE = 2.0 / 3;

  private static final int POINTS_PER_TASK = 4096;

  /**
   * Each end of a thin layout may hold most of its points, so only so many of the cheapest are
   * kept.
   */
  private static final int MOST_ENDS = 100;

  private final Estimate estimate;
  private final Part part;
  private final Graph graph;
  private final double[] points;
  private final Loss loss;
  private final Hold hold;
  private final Twins twins;
  private final double noise;
  private final boolean[] fixed;
  private final boolean[] inside;
  private final double meanDegree;
  private final boolean selective;

  /** For each pair that leaves the group in hand, its point inside and its index. */
  private final IntList members = new IntList();

  private final IntList leaving = new IntList();

  /**
   * A group and its mirror.
   *
   * @param group the points
   * @param plane the plane of its holders
   * @param cost the weighted squares of the changes in its pairs' lengths
   * @param extra the change in the weighted squares of their residuals
   */
  record Proposal(int[] group, Plane plane, double cost, double extra) {}

  /** Prepares proposals on the distances that count in the incumbent's fit. */
  Mirrors(Part part, Estimate estimate, double noise) {
    this.estimate = estimate;
    this.noise = noise;
    this.part = part;
    graph = part.network().graph();
    hold = new Hold(part, estimate.points(), estimate.loss());
    points = estimate.points();
    loss = estimate.loss();
    twins = new Twins(part, points);
    fixed = part.anchors().mask(part.pointCount());
    inside = new boolean[fixed.length];
    selective = part.network().pairCount() > MANY_PAIRS && !part.isStar();
    meanDegree = graph.meanDegree(point -> !fixed[point]);
  }

  /** Returns the proposals whose mirror image costs less than a limit, the cheapest first. */
  List<Proposal> cheaperThan(double limit, BitSet loose, Run run) {

    boolean thorough = fixed.length <= SEEDS;
    List<Proposal> proposals = new ArrayList<>();
    List<Integer> seeds = new ArrayList<>();
    Survey[] surveys = new Survey[(fixed.length - 1) / POINTS_PER_TASK + 1];
    run.workers()
        .forEach(
            surveys.length,
            () -> {
              Mirrors own = surveys.length == 1 ? this : new Mirrors(part, estimate, noise);
              return index -> surveys[index] = own.survey(index * POINTS_PER_TASK, limit, loose);
            });
    for (Survey survey : surveys) {
      proposals.addAll(survey.proposals);
      seeds.addAll(survey.seeds);
    }
    List<int[]> groups = new ArrayList<>();
    seeds.sort(Comparator.comparingInt(graph::degree));
    for (int seed :
        seeds.subList(
            0,
            Math.min(
                seeds.size(), thorough ? SEEDS : FEW_SEEDS + fixed.length / POINTS_PER_SEED))) {
      if (!run.stopped()) {
        addGroupsAround(seed, thorough ? WIDEST_CUT : WIDEST_CUT / 2, groups);
      }
    }
    if (part.anchors().count() > 0) {
      graph.components(point -> !fixed[point]).stream()
          .filter(group -> group.length > 1)
          .forEach(groups::add);
    }
    Set<int[]> seen = new TreeSet<>(Arrays::compare);
    for (int[] group : groups) {
      int[] sorted = group.clone();
      Arrays.sort(sorted);
      if (!(loose.get(group[0]) && Arrays.stream(group).allMatch(loose::get)) && seen.add(sorted)) {
        propose(group, limit, proposals);
      }
    }
    if (part.isThin() && fixed.length > SEEDS) {
      addEnds(limit, proposals);
    }
    proposals.sort(Comparator.comparingDouble(Proposal::cost));
    return proposals;
  }

  private void addEnds(double limit, List<Proposal> proposals) {
    List<Proposal> ends = new ArrayList<>();
    End.forEach(
        part,
        WIDEST_CUT * meanDegree,
        end -> {
          members.clear();
          leaving.clear();
          Arrays.stream(end.members()).forEach(members::add);
          Arrays.stream(end.pairs()).forEach(leaving::add);
          propose(
              end.points(),
              part.mirrorAxes(members.get(0)),
              1,
              ends.size() < MOST_ENDS ? limit : ends.get(MOST_ENDS - 1).cost,
              ends);
          ends.sort(Comparator.comparingDouble(Proposal::cost));
          ends.subList(Math.min(MOST_ENDS, ends.size()), ends.size()).clear();
        });
    proposals.addAll(ends);
  }

  /**
   * The mirror images of single points in a range, and the points there that are to seed groups.
   */
  private record Survey(List<Proposal> proposals, List<Integer> seeds) {}

  private Survey survey(int from, double limit, BitSet loose) {
    boolean thorough = fixed.length <= SEEDS;
    Survey survey = new Survey(new ArrayList<>(), new ArrayList<>());
    for (int point = from; point < Math.min(fixed.length, from + POINTS_PER_TASK); point++) {
      if (!fixed[point] && !loose.get(point) && hold.of(point).isOneSided()) {
        if (thorough || isPromising(point, limit)) {
          propose(new int[] {point}, limit, survey.proposals);
        }
        if (thorough || graph.degree(point) < THINLY_HELD * meanDegree) {
          survey.seeds.add(point);
        }
      }
    }
    return survey;
  }

  /** Judges a point that the hold is turned to. Its own pairs may be far more exact than others. */
  private boolean isPromising(int point, double limit) {
    if (!selective) {
      return hold.mirrorCost() < limit;
    }
    return hold.mirrorCost() < SINGLE_SHARE * limit
        && hold.mirrorDistance() > Math.min(1, FAR_ERRORS * ownNoise(point));
  }

  /**
   * Returns the noise that would give the point its error, if its pairs were alike and came evenly
   * from all sides. It is never taken to be above the common noise.
   */
  private double ownNoise(int point) {
    return noise * Math.min(1, hold.error() * Math.sqrt(graph.degree(point)) / part.dimension());
  }

  /** A point's error with its neighbours held is the least that its bar can be. */
  private boolean isFar(Proposal proposal) {
    double errors = fixed.length <= SEEDS ? FAR_ERRORS / 2 : FAR_ERRORS;
    for (int point : proposal.group) {
      double shift =
          part.limits().isEmpty()
              ? 2 * Math.abs(proposal.plane.height(points, point))
              : Vectors.norm(twins.shift(point, proposal.plane));
      if (shift > Region.LEAST_SHIFT
          && shift > Math.min(1, errors * noise * hold.of(point).error())) {
        return true;
      }
    }
    return false;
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

  /**
   * Adds those of a group's mirrors that cost less than a limit and lie far. A pair's length
   * changes little if the far end is near the plane, and the less the longer it is, which gives the
   * holders their weights.
   */
  private void propose(int[] group, double limit, List<Proposal> proposals) {
    int axes = part.dimension();
    members.clear();
    leaving.clear();
    for (int point : group) {
      inside[point] = true;
      axes = Math.min(axes, part.mirrorAxes(point));
    }
    for (int point : group) {
      for (int at = graph.start()[point]; at < graph.start()[point + 1]; at++) {
        if (!inside[graph.neighbour(at)]) {
          members.add(point);
          leaving.add(graph.pair(at));
        }
      }
    }
    for (int point : group) {
      inside[point] = false;
    }
    propose(
        () -> group,
        axes,
        group.length == 1 && fixed.length <= SEEDS ? PLANES_OF_A_POINT : 1,
        limit,
        proposals);
  }

  /**
   * The same for the pairs in hand, through so many planes that are upright beyond so many axes.
   */
  private void propose(
      Supplier<int[]> group, int axes, int planes, double limit, List<Proposal> proposals) {
    int dimension = part.dimension();
    double[] inner = new double[leaving.size() * dimension];
    double[] outer = new double[inner.length];
    double[] weights = new double[leaving.size()];
    double[] nearness = new double[weights.length];
    for (int index = 0; index < weights.length; index++) {
      for (int axis = 0; axis < dimension; axis++) {
        inner[index * dimension + axis] = points[members.get(index) * dimension + axis];
        outer[index * dimension + axis] =
            points[part.network().other(leaving.get(index), members.get(index)) * dimension + axis];
      }
      double squared = Points.squaredDistance(inner, index, outer, index, dimension);
      weights[index] = loss.squaredFactor(part.network().weight(leaving.get(index)), squared);
      nearness[index] = weights[index] / (squared + TOUCHING * TOUCHING);
    }
    if (weights.length == 0) {
      return;
    }
    PrincipalAxes holders =
        PrincipalAxes.of(
            axes == dimension ? outer : Points.resize(outer, dimension, axes), nearness);
    for (int axis = Math.max(0, axes - planes); axis < axes; axis++) {
      mirror(group, holders.across(axis).in(dimension), inner, outer, weights, limit)
          .filter(this::isFar)
          .ifPresent(proposals::add);
    }
  }

  private Optional<Proposal> mirror(
      Supplier<int[]> group,
      Plane plane,
      double[] inner,
      double[] outer,
      double[] weights,
      double limit) {
    int dimension = part.dimension();
    double[] mirrored = inner.clone();
    double cost = 0;
    double extra = 0;
    for (int index = 0; index < weights.length; index++) {
      plane.reflect(mirrored, index);
      double length = Points.distance(inner, index, outer, index, dimension);
      double change = Points.distance(mirrored, index, outer, index, dimension) - length;
      cost += weights[index] * change * change;
      extra +=
          weights[index]
              * change
              * (change + 2 * (length - part.network().nearestAllowed(leaving.get(index), length)));
    }
    return cost < limit
        ? Optional.of(new Proposal(group.get(), plane, cost, extra))
        : Optional.empty();
  }

  /**
   * Returns a mirror image as a rival just as it is. A descent could only have made it likelier.
   */
  RivalMove asRival(Proposal proposal, double likelihoodRatio) {
    double[] shifts =
        Arrays.stream(proposal.group)
            .mapToObj(point -> twins.shift(point, proposal.plane))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double bars =
        Arrays.stream(proposal.group)
            .mapToDouble(
                point ->
                    Vectors.norm(twins.shift(point, proposal.plane))
                        / (noise * Math.max(1, hold.of(point).error())))
            .max()
            .orElseThrow();
    return new RivalMove(proposal.group, shifts, likelihoodRatio, bars);
  }
}

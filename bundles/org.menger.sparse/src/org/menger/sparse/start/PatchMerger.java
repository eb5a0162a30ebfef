package org.menger.sparse.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.runtime.Run;

/**
 * Joins overlapping patches into one layout.
 *
 * <p>Patches are turned one by one, always the one whose overlaps with those already turned agree
 * best on its orientation, and then again against all their neighbours. Their positions come from
 * one least-squares fit, which spreads the gap that a ring would otherwise have where it closes.
 */
final class PatchMerger {
  /** Each sweep spreads an error of orientation one patch further; descent takes out the rest. */
  private static final int SWEEPS = 5;

  /** The shifts need be no more exact than the patches themselves. */
  private static final double TOLERANCE = 1e-4;

  /**
   * Patches are fitted roughly, so a smaller mean squared misfit is luck and earns no more trust.
   */
  private static final double LEAST_MISFIT = 1e-3;

  /** An overlap of one point settles no turn, but must still tie the patches together. */
  private static final double LEAST_TRUST = 1e-6;

  private final List<Patch> patches;
  private final int pointCount;
  private final int dimension;
  private final Run run;
  private final List<List<Overlap>> overlaps = new ArrayList<>();
  private final DMatrixRMaj[] rotations;

  /**
   * The points that a patch shares with another.
   *
   * @param turn takes the patch's frame to the other's
   * @param trust how firmly the shared points settle the turn, mirror included
   */
  private record Overlap(
      int other, DMatrixRMaj turn, double trust, double[] centre, double[] otherCentre) {}

  private record Offer(int patch, double trust) {}

  PatchMerger(List<Patch> patches, int pointCount, int dimension, Run run) {
    this.patches = patches;
    this.pointCount = pointCount;
    this.dimension = dimension;
    this.run = run;
    rotations = new DMatrixRMaj[patches.size()];
  }

  double[] merge() {
    findOverlaps();
    orient();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      IntStream.range(0, rotations.length).forEach(this::turn);
    }
    double[] shifts = shifts();
    double[] points = new double[pointCount * dimension];
    double[] totals = new double[pointCount];
    for (int index = 0; index < rotations.length; index++) {
      int[] members = patches.get(index).members();
      double[] moved =
          new RigidMotion(rotations[index], Points.select(shifts, dimension, index))
              .apply(patches.get(index).layout());
      for (int member = 0; member < members.length; member++) {
        // A patch knows its inner points best.
        double weight = Math.pow(members.length - member, 2);
        totals[members[member]] += weight;
        for (int axis = 0; axis < dimension; axis++) {
          points[members[member] * dimension + axis] += weight * moved[member * dimension + axis];
        }
      }
    }
    Arrays.setAll(points, at -> points[at] / totals[at / dimension]);
    return points;
  }

  private void findOverlaps() {
    IntList owners = new IntList();
    IntList places = new IntList();
    for (int index = 0; index < rotations.length; index++) {
      overlaps.add(new ArrayList<>());
      for (int place = 0; place < patches.get(index).members().length; place++) {
        owners.add(index);
        places.add(place);
      }
    }
    Buckets byPoint =
        Buckets.of(
            owners.size(),
            pointCount,
            entry -> patches.get(owners.get(entry)).members()[places.get(entry)]);
    for (int index = 0; index < rotations.length; index++) {
      Map<Integer, IntList> shared = new TreeMap<>();
      int[] members = patches.get(index).members();
      for (int place = 0; place < members.length; place++) {
        for (int entry : byPoint.get(members[place])) {
          if (owners.get(entry) > index) {
            IntList both = shared.computeIfAbsent(owners.get(entry), other -> new IntList());
            both.add(place);
            both.add(places.get(entry));
          }
        }
      }
      for (Map.Entry<Integer, IntList> both : shared.entrySet()) {
        link(index, both.getKey(), both.getValue());
      }
    }
  }

  /** The places alternate between the one patch and the other. */
  private void link(int one, int other, IntList places) {
    int count = places.size() / 2;
    double[] here =
        Points.select(
            patches.get(one).layout(),
            dimension,
            IntStream.range(0, count).map(at -> places.get(2 * at)).toArray());
    double[] there =
        Points.select(
            patches.get(other).layout(),
            dimension,
            IntStream.range(0, count).map(at -> places.get(2 * at + 1)).toArray());
    RigidMotion motion = RigidMotion.fit(here, there, dimension, true);
    double misfit = Math.pow(Points.rmsd(motion.apply(here), there, dimension), 2);
    double trust =
        PrincipalAxes.of(here, dimension).spread(dimension - 1) / (misfit + LEAST_MISFIT)
            + LEAST_TRUST;
    double[] centre = Points.centroid(here, dimension);
    double[] otherCentre = Points.centroid(there, dimension);
    overlaps.get(one).add(new Overlap(other, motion.rotation(), trust, centre, otherCentre));
    overlaps
        .get(other)
        .add(
            new Overlap(
                one,
                CommonOps_DDRM.transpose(motion.rotation(), null),
                trust,
                otherCentre,
                centre));
  }

  private void orient() {
    double[] trust = new double[rotations.length];
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble(Offer::trust).reversed().thenComparingInt(Offer::patch));
    IntStream.range(0, rotations.length).forEach(patch -> offers.add(new Offer(patch, 0)));
    while (!offers.isEmpty()) {
      int patch = offers.remove().patch();
      if (rotations[patch] == null) {
        turn(patch);
        for (Overlap overlap : overlaps.get(patch)) {
          trust[overlap.other] += overlap.trust;
          offers.add(new Offer(overlap.other, trust[overlap.other]));
        }
      }
    }
  }

  /** Gives a patch the mean of the orientations that its turned neighbours imply. */
  private void turn(int patch) {
    DMatrixRMaj sum = CommonOps_DDRM.identity(dimension);
    CommonOps_DDRM.scale(1e-12, sum);
    for (Overlap overlap : overlaps.get(patch)) {
      if (rotations[overlap.other] != null) {
        CommonOps_DDRM.multAdd(overlap.trust, overlap.turn, rotations[overlap.other], sum);
      }
    }
    rotations[patch] = RigidMotion.nearestOrthogonal(sum, true);
  }

  /** Solves the Laplacian system that makes each overlap's two centres meet. */
  private double[] shifts() {
    double[] gaps = new double[rotations.length * dimension];
    double[] diagonal = new double[gaps.length];
    for (int patch = 0; patch < rotations.length; patch++) {
      for (Overlap overlap : overlaps.get(patch)) {
        double[] here =
            new RigidMotion(rotations[patch], new double[dimension]).apply(overlap.centre);
        double[] there =
            new RigidMotion(rotations[overlap.other], new double[dimension])
                .apply(overlap.otherCentre);
        for (int axis = 0; axis < dimension; axis++) {
          gaps[patch * dimension + axis] += overlap.trust * (there[axis] - here[axis]);
          diagonal[patch * dimension + axis] += overlap.trust;
        }
      }
    }
    return ConjugateGradients.solve(
        this::laplacian,
        ConjugateGradients.LinearMap.dividingBy(diagonal),
        gaps,
        TOLERANCE,
        2 * rotations.length,
        run::stopped);
  }

  private void laplacian(double[] input, double[] output) {
    Arrays.fill(output, 0);
    for (int patch = 0; patch < rotations.length; patch++) {
      for (Overlap overlap : overlaps.get(patch)) {
        for (int axis = 0; axis < dimension; axis++) {
          output[patch * dimension + axis] +=
              overlap.trust
                  * (input[patch * dimension + axis] - input[overlap.other * dimension + axis]);
        }
      }
    }
  }
}

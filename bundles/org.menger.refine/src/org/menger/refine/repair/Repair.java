package org.menger.refine.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.descent.Effort;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;

/**
 * Frees points and fragments that are stuck on the wrong side of their neighbours.
 *
 * <p>Each attempt moves one group while the rest stands still, and is kept only if it lowers the
 * cost. Single points are reflected. Larger groups are reflected too, and given extra dimensions:
 * the cost is convex in the squared lengths, so a fold that is a minimum in r dimensions is a
 * saddle in more. Effort goes where residuals are high, and to points so thinly held that a flip
 * hardly shows.
 */
public final class Repair {
  /** Strain is a normal score. One sound point in forty exceeds this, and a reflection is cheap. */
  private static final double WARM = 2;

  /** One in 700 exceeds this. Groups, which cost far more, are reworked only around those. */
  private static final double HOT = 3;

  /**
   * With under this share of the mean number of neighbours, a point is at a rim or a chain's end.
   */
  private static final double THINLY_HELD = 0.5;

  /**
   * A reflection that adds more noise variances than this for each pair does not descend to a gain.
   */
  private static final double PROMISING = 6;

  /** One group is tried between each size and the next: a side chain, a few residues, a corner. */
  private static final int[] GROUP_SIZES = {1, 6, 18, 50};

  /** Work ends after so many groups in a row gain nothing: the strain is then in the data. */
  private static final int PATIENCE = 6;

  /**
   * The same for single points, where this share of all pairs is measured. Unless a point is thinly
   * held, its flip strains many pairs, and so comes early in the order.
   */
  private static final int DENSE_PATIENCE = 30;

  private static final double DENSE = 0.5;

  /**
   * The groups of all passes may hold so many pairs in all, and so many for each of the part's,
   * which is about the work of the fit itself. Where data is far from Euclidean, small gains would
   * never end.
   */
  private static final long BASE_BUDGET = 60_000;

  private static final double BUDGET_PER_PAIR = 3;

  /** A move is felt by about so many times a point's neighbours. */
  private static final double NEIGHBOURHOODS = 2;

  /** Beyond this share of the points, cutting out a region costs more than it saves. */
  private static final double LOCAL_SHARE = 0.2;

  private final Part part;
  private final Graph graph;
  private final SubnetworkCutter cutter;
  private final boolean[] fixed;
  private final Run run;
  private final SplittableRandom random;

  private final IntPredicate isThin;
  private long budget;

  /** As much again is allowed for single hot points, which in such data are nearly all. */
  private long hotBudget;

  /** Prepares to repair layouts of a part. All passes share one budget of work. */
  public Repair(Part part, Run run) {
    this.part = part;
    this.run = run.task(0);
    graph = part.network().graph();
    cutter = new SubnetworkCutter(part.network(), graph);
    fixed = part.anchors().mask(part.pointCount());
    random = run.random(1);
    // In dense data every group is held by most other points, and among many of those it does not
    // flip.
    double sparseness = 1 - part.network().density();
    hotBudget = BASE_BUDGET + (long) (BUDGET_PER_PAIR * part.network().pairCount() * sparseness);
    budget =
        part.network().pairCount() > BASE_BUDGET / 2 ? (long) (hotBudget * sparseness) : hotBudget;
    double few =
        Math.max(2 * part.dimension() + 2, THINLY_HELD * graph.meanDegree(point -> !fixed[point]));
    // With no more pairs than coordinates a point fits as well on either side. Among anchors
    // alone it strains no other, and the search for rivals tries it anyway.
    boolean star = part.isStar();
    isThin = point -> !star && graph.degree(point) > part.dimension() && graph.degree(point) <= few;
  }

  /**
   * Lets the surroundings of the points that have moved give way, with the rest held. Returns
   * false, and does nothing, if they are much of the part.
   */
  public boolean relax(double[] points, Loss loss, IntPredicate moved, Effort effort) {
    int[] seeds =
        IntStream.range(0, fixed.length)
            .filter(point -> !fixed[point] && moved.test(point))
            .toArray();
    long size = seeds.length * (long) (NEIGHBOURHOODS * graph.pair().length / fixed.length);
    if (size > LOCAL_SHARE * fixed.length) {
      return false;
    }
    if (seeds.length > 0) {
      int[] free = cutter.ball(seeds, (int) size, point -> !fixed[point]);
      new Region(part, cutter.around(free), free.length, points, loss, run).relax(effort);
    }
    return true;
  }

  /**
   * Makes one pass over a layout, in place, and returns whether anything moved.
   *
   * @param doubted the thinly held points to try even if they show no strain
   */
  public boolean pass(double[] points, Loss loss, IntPredicate doubted) {
    Residuals residuals = new Residuals(part, points, loss);
    if (residuals.exact()) {
      return false;
    }
    Pass pass = new Pass(points, loss, residuals);
    pass.reflectPoints(isThin.and(doubted));
    pass.reworkStrained();
    return pass.moved;
  }

  private final class Pass {
    private final double[] points;
    private final Loss loss;
    private final double[] strain;
    private final double variance;
    private final BitSet tried = new BitSet();
    private boolean moved;

    Pass(double[] points, Loss loss, Residuals residuals) {
      this.points = points;
      this.loss = loss;
      strain = residuals.strain();
      variance = Math.pow(residuals.robustSize(), 2);
    }

    void reflectPoints(IntPredicate thin) {
      Hold hold = new Hold(part, graph, points, loss);
      int failures = 0;
      for (int point : Vectors.indicesAbove(strain, WARM)) {
        if (failures < DENSE_PATIENCE || part.network().density() < DENSE || isThin.test(point)) {
          failures = reflect(point, hold) ? 0 : failures + 1;
        }
      }
      for (int point = 0; point < strain.length; point++) {
        if (strain[point] <= WARM && thin.test(point)) {
          reflect(point, hold);
        }
      }
    }

    /** Returns whether the point moved. */
    private boolean reflect(int point, Hold hold) {
      boolean hot = strain[point] > HOT;
      if (fixed[point]
          || hot && hotBudget <= 0
          || run.stopped()
          || !hot && !hold.of(point).isOneSided()) {
        return false;
      }
      hotBudget -= hot ? graph.degree(point) : 0;
      boolean flipped =
          region(point).reflect(hot ? Double.POSITIVE_INFINITY : PROMISING * variance);
      if (flipped) {
        moved = true;
        tried.set(point);
        Arrays.stream(graph.neighbours(point)).forEach(tried::set);
      }
      return flipped;
    }

    void reworkStrained() {
      int failures = 0;
      // Among many points, some are hot by chance.
      for (int seed :
          Vectors.indicesAbove(strain, Math.max(HOT, Statistics.expectedExtreme(strain.length)))) {
        if (!fixed[seed]
            && !tried.get(seed)
            && failures < PATIENCE
            && budget > 0
            && !run.stopped()) {
          Fragment fragment =
              Fragment.grow(
                  graph,
                  seed,
                  GROUP_SIZES[GROUP_SIZES.length - 1],
                  Integer.MAX_VALUE,
                  point -> !fixed[point]);
          boolean mended = false;
          for (int band = 1; band < GROUP_SIZES.length; band++) {
            mended |=
                fragment
                    .loosest(GROUP_SIZES[band - 1] + 1, GROUP_SIZES[band])
                    .filter(this::rework)
                    .isPresent();
          }
          moved |= mended;
          failures = mended ? 0 : failures + 1;
        }
      }
    }

    private boolean rework(int[] group) {
      // The seed may be the hinge, so a member that is held more thinly may yet flip without it.
      Arrays.stream(group)
          .filter(point -> !isThin.test(point) || graph.degree(point) >= graph.degree(group[0]))
          .forEach(tried::set);
      Region region = region(group);
      budget -= region.pairCount();
      boolean reflected = region.reflect(Double.POSITIVE_INFINITY);
      return region.lift(random) || reflected;
    }

    private Region region(int... group) {
      return new Region(part, cutter.around(group), group.length, points, loss, run);
    }
  }
}

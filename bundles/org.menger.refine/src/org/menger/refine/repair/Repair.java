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
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;

/**
 * Frees points and fragments that are stuck on the wrong side of their neighbours.
 *
 * <p>Each attempt moves one group while the rest stands still, and is kept only if it lowers the
 * cost. Single points are reflected. Larger groups are reflected, scattered, or given extra
 * dimensions: the cost is convex in the squared lengths, so a fold that is a minimum in r
 * dimensions is a saddle in more. Effort goes where residuals are high, and where points are so
 * thinly held that a flip would hardly show.
 */
public final class Repair {
  /**
   * Points above this strain are reflected, and groups around those above the next are reworked.
   */
  private static final double WARM = 2;

  private static final double HOT = 3;

  /** Points with fewer neighbours than this share of the mean are thinly held. */
  private static final double THINLY_HELD = 0.5;

  /** A point's reflection is pursued if it adds less than so many noise variances for each pair. */
  private static final double PROMISING = 6;

  /** One group is tried between each of these sizes and the next. */
  private static final int[] GROUP_SIZES = {1, 6, 18, 50};

  /**
   * Without strain, a group is tried only while fewer pairs hold it than so many mean points have.
   */
  private static final double LOOSE_CUT = 4;

  /**
   * Holders move with their group if they are no more than this share of a mean point's neighbours.
   */
  private static final double FEW_HOLDERS = 1;

  private static final int SCATTERS = 2;
  private static final int THIN_PATIENCE = 8;

  /** Work ends after so many groups in a row gain nothing: the strain is then in the data. */
  private static final int PATIENCE = 6;

  /**
   * The groups of all passes may hold so many pairs in all, and so many for each of the part's.
   * Where data is far from Euclidean, small gains would otherwise never end.
   */
  private static final long BASE_BUDGET = 60_000;

  private static final double BUDGET_PER_PAIR = 3;

  private final Part part;
  private final Graph graph;
  private final SubnetworkCutter cutter;
  private final boolean[] fixed;
  private final Run run;
  private final SplittableRandom random;
  private final double meanDegree;
  private final IntPredicate isThin;
  private long budget;

  /** Prepares to repair layouts of a part. All passes share one budget of work. */
  public Repair(Part part, Run run) {
    this.part = part;
    this.run = run.task(0);
    graph = Graph.of(part.network());
    cutter = new SubnetworkCutter(part.network(), graph);
    fixed = part.anchors().mask(part.pointCount());
    random = run.random(1);
    // In dense data every group is held by most other points, and seldom flips.
    budget =
        BASE_BUDGET
            + (long)
                (BUDGET_PER_PAIR * part.network().pairCount() * (1 - part.network().density()));
    meanDegree =
        IntStream.range(0, fixed.length)
            .filter(point -> !fixed[point])
            .map(graph::degree)
            .average()
            .orElse(0);
    double few = Math.max(2 * part.dimension() + 2, THINLY_HELD * meanDegree);
    // With no more pairs than coordinates, a point fits as well on either side.
    isThin =
        point ->
            !fixed[point] && graph.degree(point) > part.dimension() && graph.degree(point) <= few;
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
    pass.reworkThinlyHeld(isThin.and(doubted));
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
      for (int point = 0; point < strain.length; point++) {
        boolean suspect = !fixed[point] && strain[point] > WARM || thin.test(point);
        if (suspect
            && !run.stopped()
            && region(point)
                .reflect(
                    1, strain[point] > HOT ? Double.POSITIVE_INFINITY : PROMISING * variance)) {
          moved = true;
          tried.set(point);
          Arrays.stream(graph.neighbours(point)).forEach(tried::set);
        }
      }
    }

    void reworkStrained() {
      // Among many points, some are hot by chance.
      double hot = Math.max(HOT, Statistics.expectedExtreme(strain.length));
      reworkAround(Vectors.indicesAbove(strain, hot), Integer.MAX_VALUE, PATIENCE);
    }

    /** The most thinly held first, so that patience runs out where it matters least. */
    void reworkThinlyHeld(IntPredicate thin) {
      double[] thinness = new double[strain.length];
      Arrays.setAll(thinness, point -> thin.test(point) ? 1.0 / graph.degree(point) : 0);
      reworkAround(
          Vectors.indicesAbove(thinness, 0), (int) (LOOSE_CUT * meanDegree), THIN_PATIENCE);
    }

    private void reworkAround(int[] seeds, int mostCut, int patience) {
      int failures = 0;
      for (int seed : seeds) {
        if (!tried.get(seed) && failures < patience && budget > 0 && !run.stopped()) {
          Fragment fragment =
              Fragment.grow(
                  graph,
                  seed,
                  GROUP_SIZES[GROUP_SIZES.length - 1],
                  mostCut,
                  point -> !fixed[point]);
          boolean mended = false;
          for (int band = 1; band < GROUP_SIZES.length; band++) {
            mended |=
                fragment
                    .loosest(GROUP_SIZES[band - 1] + 1, GROUP_SIZES[band])
                    .filter(this::rework)
                    .isPresent();
          }
          failures = mended ? 0 : failures + 1;
        }
      }
    }

    private boolean rework(int[] members) {
      int[] group = Arrays.stream(members).filter(point -> !fixed[point]).toArray();
      if (group.length == 0) {
        return false;
      }
      // A member that is held more thinly than the seed may yet flip in a smaller group.
      Arrays.stream(group)
          .filter(point -> !isThin.test(point) || graph.degree(point) >= graph.degree(members[0]))
          .forEach(tried::set);
      Region region = region(group);
      budget -= region.pairCount();
      boolean mended = region.reflect(group.length, Double.POSITIVE_INFINITY);
      for (int attempt = 0; attempt < SCATTERS; attempt++) {
        mended |= region.scatter(random);
      }
      if (Arrays.stream(group).anyMatch(point -> strain[point] > WARM)) {
        mended |= region.lift(random);
      }
      mended = mended || reflectWithHolders(group);
      moved |= mended;
      return mended;
    }

    /** A few holders bend to suit a flipped group, so its image only wins if they may follow. */
    private boolean reflectWithHolders(int[] group) {
      int[] widened =
          Arrays.stream(cutter.around(group).points()).filter(point -> !fixed[point]).toArray();
      return widened.length - group.length <= FEW_HOLDERS * meanDegree
          && region(widened).reflect(group.length, Double.POSITIVE_INFINITY);
    }

    private Region region(int... group) {
      return new Region(part, cutter.around(group), group.length, points, loss, run);
    }
  }
}

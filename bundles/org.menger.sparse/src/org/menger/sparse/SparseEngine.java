package org.menger.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.Refinement;
import org.menger.refine.finish.Estimate;
import org.menger.refine.noise.Residuals;
import org.menger.refine.repair.Region;
import org.menger.sparse.lobe.NeckSearch;
import org.menger.sparse.start.Patches;
import org.menger.sparse.start.PivotScaling;
import org.menger.sparse.start.Restarts;

/**
 * Searches for the layout without folds. The cheapest start comes first; the others are tried only
 * while the residuals show strain, or when the problem is so small that they cost nothing.
 */
public final class SparseEngine {
  /** Up to this many pairs, every start is tried unless the fit is exact. */
  private static final int SMALL = 1500;

  /** Restarts from other seeds go on until they have handled about this many pairs in all. */
  private static final int RESTART_BUDGET = 60_000;

  private static final int MOST_RESTARTS = 12;
  private static final int MENDING_ROUNDS = 3;

  /**
   * A fold's region has these sizes in turn until one mends it. The last is solved from patches.
   */
  private static final int[] REGION_SIZES = {150, 600, 1800, 3000};

  /** From this many points on, folds are mended before the first full fit. */
  private static final int LARGE = 6000;

  /** Regions are given up after so many attempts in a row gain nothing. */
  private static final int PATIENCE = 8;

  /** A layout is strained if more than this share of its points is far beyond chance. */
  private static final double STRAINED_SHARE = 5e-4;

  /** Beyond this share the folds are not local, and a new start costs less than mending them. */
  private static final double WIDELY_STRAINED_SHARE = 0.03;

  /** A new layout must gain this share of the noise's variance to replace the best. */
  private static final double LEAST_GAIN = 0.5;

  private final Part part;
  private final Refinement refinement;
  private final Run run;
  private final Network guided;

  /** Prepares a search that refines its starts as given. */
  public SparseEngine(Part part, Refinement refinement, Run run) {
    this.part = part;
    this.refinement = refinement;
    this.run = run;
    guided = refinement.plain().forStart();
  }

  /** Returns the first start: scaling of the shortest paths. */
  public double[] firstLayout() {
    return PivotScaling.layout(guided, part.dimension(), run);
  }

  /**
   * Fits a settled layout. A large one has its folds mended first, since descent is slow on them.
   */
  public Estimate fit(double[] settled) {
    double[] points = settled;
    boolean folded = part.pointCount() > LARGE;
    for (int round = 0; round < MENDING_ROUNDS && folded; round++) {
      Estimate sketch = refinement.sketch(points);
      Optional<double[]> mended = mendRegions(sketch);
      points = mended.orElse(sketch.points());
      folded = mended.isPresent();
    }
    return refinement.fit(points);
  }

  /** Returns a better fit than the given one, if another start leads to one. */
  public Optional<Estimate> improve(Estimate first) {
    List<Supplier<Optional<double[]>>> starts = new ArrayList<>();
    starts.add(() -> Patches.layout(refinement.plain().network(), part.dimension(), run));
    starts.add(() -> Optional.of(Restarts.lifted(guided, part.dimension(), run)));
    for (int restart = 0;
        restart < Math.min(MOST_RESTARTS, RESTART_BUDGET / guided.pairCount());
        restart++) {
      Run own = run.task(restart);
      starts.add(() -> Optional.of(Restarts.shaken(guided, part.dimension(), own)));
    }
    Estimate best =
        mendRegions(first)
            .map(refinement::fit)
            .filter(mended -> isBetter(mended, first))
            .orElse(first);
    boolean doubtful = isDoubtful(best);
    for (int index = 0; index < starts.size() && doubtful && !run.stopped(); index++) {
      Optional<Estimate> next =
          starts.get(index).get().map(refinement::settle).map(refinement::fit);
      if (next.isPresent() && isBetter(next.get(), best)) {
        best = next.get();
        doubtful = isDoubtful(best);
      }
    }
    best = turnLobes(best);
    return best == first ? Optional.empty() : Optional.of(best);
  }

  /** Necks that lie close together settle each other, so a round that gains is repeated. */
  private Estimate turnLobes(Estimate first) {
    Estimate best = first;
    boolean gained = true;
    for (int round = 0; round < MENDING_ROUNDS && gained; round++) {
      Estimate atStart = best;
      for (int[] lobe : NeckSearch.lobes(part, best, run)) {
        Estimate before = best;
        best =
            new NeckSearch(part, before, lobe, run)
                .better()
                .map(refinement::settle)
                .map(refinement::fit)
                .filter(next -> isBetter(next, before))
                .orElse(before);
      }
      gained = best != atStart;
    }
    return best;
  }

  /**
   * In a large layout a fold is local, so the region around each is solved afresh: in one piece,
   * and then from patches.
   */
  private Optional<double[]> mendRegions(Estimate estimate) {
    int[] strained =
        part.pointCount() > 2 * REGION_SIZES[0] && !run.stopped()
            ? strainedPoints(new Residuals(part, estimate.points(), estimate.loss()))
            : new int[0];
    if (strained.length == 0 || strained.length > WIDELY_STRAINED_SHARE * part.pointCount()) {
      return Optional.empty();
    }
    double[] points = estimate.points().clone();
    SubnetworkCutter cutter = new SubnetworkCutter(part.network(), Graph.of(part.network()));
    boolean[] fixed = part.anchors().mask(part.pointCount());
    BitSet waiting = new BitSet();
    Arrays.stream(strained).forEach(waiting::set);
    boolean moved = false;
    int failures = 0;
    for (int seed : strained) {
      boolean mended = !waiting.get(seed);
      for (int index = 0;
          index < REGION_SIZES.length
              && !mended
              && failures < PATIENCE
              && 2 * REGION_SIZES[index] < part.pointCount();
          index++) {
        int[] group =
            Arrays.stream(cutter.ball(new int[] {seed}, REGION_SIZES[index], point -> true))
                .filter(point -> !fixed[point])
                .toArray();
        Subnetwork subnetwork = cutter.around(group);
        Network plain = subnetwork.network().withoutBounds();
        Region region =
            new Region(
                subnetwork, group.length, points, part.dimension(), estimate.loss(), run.quiet());
        mended =
            Graph.of(plain).components(point -> true).size() == 1
                && (index < REGION_SIZES.length - 1
                        ? Optional.of(Patches.whole(plain, part.dimension(), run.quiet()))
                        : Patches.layout(plain, part.dimension(), run.quiet()))
                    .filter(region::replace)
                    .isPresent();
        Arrays.stream(group).forEach(waiting::clear);
        moved |= mended;
        failures = mended ? 0 : failures + 1;
      }
    }
    return moved ? Optional.of(points) : Optional.empty();
  }

  /** Returns the points whose strain is far beyond chance, the worst first. */
  private int[] strainedPoints(Residuals residuals) {
    return Vectors.indicesAbove(
        residuals.strain(), Statistics.expectedExtreme(part.pointCount()) + 1);
  }

  private boolean isBetter(Estimate challenger, Estimate best) {
    double noise = new Residuals(part, best.points(), best.loss()).robustSize();
    return refinement.cost(challenger.points(), best.loss())
        < refinement.cost(best.points(), best.loss()) - LEAST_GAIN * noise * noise;
  }

  private boolean isDoubtful(Estimate estimate) {
    if (run.stopped()) {
      return false;
    }
    Residuals residuals = new Residuals(part, estimate.points(), estimate.loss());
    if (residuals.exact() || part.network().pairCount() <= SMALL) {
      return !residuals.exact();
    }
    return strainedPoints(residuals).length > STRAINED_SHARE * part.pointCount();
  }
}

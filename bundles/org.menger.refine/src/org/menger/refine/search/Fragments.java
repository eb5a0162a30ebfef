package org.menger.refine.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.descent.Descent;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;

/**
 * Proposes other places for the thinly held groups around strained points. Each is mirrored, and is
 * given extra dimensions: the cost is convex in the squared lengths, so a fold that is a minimum in
 * r dimensions is a saddle in more.
 */
final class Fragments implements Search.Proposer {
  /** One group is tried between each size and the next: a side chain, a few residues, a corner. */
  private static final int[] SIZES = {1, 6, 18, 50};

  /** Work ends after so many groups in a row gain nothing: the strain is then in the data. */
  private static final int PATIENCE = 6;

  /** A lifted group is thrown this far, in typical distances: enough to clear its neighbours. */
  private static final double LIFT = 0.4;

  private final IntPredicate thin;
  private final BitSet tried;
  private final Budget budget;
  private final SplittableRandom random;

  Fragments(IntPredicate thin, BitSet tried, Budget budget, SplittableRandom random) {
    this.thin = thin;
    this.tried = tried;
    this.budget = budget;
    this.random = random;
  }

  @Override
  public void propose(Search search) {
    int failures = 0;
    // Among many points, some are hot by chance.
    for (int seed :
        Vectors.indicesAbove(
            search.strain(),
            Math.max(Repair.HOT, Statistics.expectedExtreme(search.part().pointCount())))) {
      if (search.isFree(seed)
          && !tried.get(seed)
          && failures < PATIENCE
          && budget.remains()
          && !search.context().stopped()) {
        Fragment fragment =
            Fragment.grow(
                search.part().network().graph(),
                seed,
                SIZES[SIZES.length - 1],
                Integer.MAX_VALUE,
                search::isFree);
        boolean mended = false;
        for (int band = 1; band < SIZES.length; band++) {
          mended |=
              fragment
                  .loosest(SIZES[band - 1] + 1, SIZES[band])
                  .filter(group -> rework(search, group))
                  .isPresent();
        }
        failures = mended ? 0 : failures + 1;
      }
    }
  }

  private boolean rework(Search search, int[] group) {
    Graph graph = search.part().network().graph();
    // The seed may be the hinge, so a member that is held more thinly may yet flip without it.
    Arrays.stream(group)
        .filter(point -> !thin.test(point) || graph.degree(point) >= graph.degree(group[0]))
        .forEach(tried::set);
    Region region = search.around(group);
    boolean reflected =
        search.attempt(region, mirrored(region, group.length), Repair.LOCAL, Budget.unlimited());
    return search.attempt(
            region, lifted(region, group.length, search.context().task(0)), Repair.LOCAL, budget)
        || reflected;
  }

  /**
   * Returns a region with its first points mirrored through the plane of the points that hold them.
   */
  static Layout mirrored(Region region, int size) {
    Network network = region.part().network();
    IntList holders = new IntList();
    for (int pair = 0; pair < network.pairCount(); pair++) {
      if (network.first(pair) < size && network.second(pair) >= size) {
        holders.add(network.second(pair));
      }
    }
    int dimension = region.part().dimension();
    Layout trial =
        region.mirrored(
            Arrays.copyOf(region.members(), size),
            PrincipalAxes.of(
                    Points.select(region.estimate().points(), dimension, holders.toArray()),
                    dimension)
                .bestPlane());
    region.part().pin(trial.points());
    return trial;
  }

  private Layout lifted(Region region, int size, Run run) {
    Estimate present = region.estimate();
    Part part = present.part();
    int width = part.dimension() + Descent.EXTRA_AXES;
    double[] lifted = Points.resize(present.points(), part.dimension(), width);
    for (int at = 0; at < size * width; at++) {
      lifted[at] += at % width < part.dimension() ? 0 : LIFT * random.nextGaussian();
    }
    return present
        .layout()
        .at(new Descent(part, run).squeeze(lifted, width, present.loss(), Repair.LOCAL));
  }
}

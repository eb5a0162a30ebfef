package org.menger.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.finish.Estimate;
import org.menger.refine.noise.Residuals;
import org.menger.refine.repair.Region;
import org.menger.sparse.start.Patches;

/** In a large layout a fold is local, so the region around each is solved afresh. */
final class Folds {
  /**
   * A fold's region has these sizes in turn until one mends it: from a few neighbourhoods, each a
   * few times the last. The largest is too wide for one scaling of its paths, and is solved from
   * patches.
   */
  private static final int[] REGION_SIZES = {150, 600, 1800, 3000};

  /** After two folds that no region mends, the strain is taken to be in the data. */
  private static final int PATIENCE = 2 * REGION_SIZES.length;

  /** Beyond this share the folds are not local, and a new start costs less than mending them. */
  private static final double WIDELY_STRAINED_SHARE = 0.03;

  private final Part part;
  private final Run run;

  Folds(Part part, Run run) {
    this.part = part;
    this.run = run.quiet();
  }

  /** Returns the layout with some folds mended, if any was. */
  Optional<double[]> mend(Estimate estimate) {
    int[] strained =
        part.pointCount() > 2 * REGION_SIZES[0] && !run.stopped()
            ? new Residuals(part, estimate.points(), estimate.loss()).strainedPoints()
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
        Subnetwork cut = cutter.around(group);
        Region region = new Region(part, cut, group.length, points, estimate.loss(), run);
        mended =
            fresh(cut.network().withoutBounds(), index == REGION_SIZES.length - 1)
                .filter(region::replace)
                .isPresent();
        Arrays.stream(group).forEach(waiting::clear);
        moved |= mended;
        failures = mended ? 0 : failures + 1;
      }
    }
    return moved ? Optional.of(points) : Optional.empty();
  }

  private Optional<double[]> fresh(Network plain, boolean fromPatches) {
    if (Graph.of(plain).components(point -> true).size() > 1) {
      return Optional.empty();
    }
    return fromPatches
        ? Patches.layout(plain, part.dimension(), run)
        : Optional.of(Patches.whole(plain, part.dimension(), run));
  }
}

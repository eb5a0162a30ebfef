package org.menger.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.objective.Loss;
import org.menger.refine.range.RadioRange;
import org.menger.refine.search.Region;
import org.menger.refine.search.Search;
import org.menger.sparse.start.Patches;

/**
 * Proposes fresh layouts of the regions around doubted points, since in a large layout a fold is
 * local.
 */
final class Folds implements Search.Proposer {
  /**
   * A fold's region has these sizes in turn until one mends it: from a few neighbourhoods, each a
   * few times the last. The smallest is too compact to fold again, so it is not lifted. The largest
   * is too wide for one scaling of its paths, and is solved from patches.
   */
  private static final int[] REGION_SIZES = {150, 600, 1800, 3000};

  /** After two folds that no region mends, the strain is taken to be in the data. */
  private static final int PATIENCE = 2 * REGION_SIZES.length;

  /**
   * A fold too large for the first two regions strains at least so many points along its crease.
   */
  private static final int CREASE = 3;

  /** So many folds are mended at once, whatever the number of threads. */
  private static final int BATCH = 4;

  /** Beyond this share the folds are not local, and a new start costs less than mending them. */
  private static final double WIDELY_STRAINED_SHARE = 0.03;

  /** Where more of the pairs than this are measured, every region is held by all other points. */
  private static final double LOCAL = 0.25;

  /** A fold costs far more than the difference between two minima of a small group. */
  private static final Effort UNFOLDING = new Effort(1e-3, 100);

  private final int lastSize;

  /**
   * The surroundings of the points that no region has mended. Later rounds try only the smallest
   * there.
   */
  private final BitSet givenUp;

  private final Deque<Attempt> waiting = new ArrayDeque<>();
  private final BitSet covered = new BitSet();
  private final BitSet doubted = new BitSet();
  private int failures;

  /** A doubted point, and the index of the size that its region is to have next. */
  private record Attempt(int seed, int size) {}

  private Folds(int[] seeds, int lastSize, BitSet givenUp) {
    this.lastSize = lastSize;
    this.givenUp = givenUp;
    for (int seed : seeds) {
      waiting.add(new Attempt(seed, 0));
      doubted.set(seed);
    }
  }

  /**
   * Returns a layout with some folds mended that show as strain, if any was.
   *
   * @param givenUp where earlier rounds have failed, to which this one adds
   */
  static Optional<double[]> mendStrained(Search whole, BitSet givenUp) {
    return mend(whole, whole::strained, REGION_SIZES.length - 1, givenUp);
  }

  /** The same for folds that show only by lying on other points. Those are small ones. */
  static Optional<double[]> mendCrowded(Search whole) {
    Estimate estimate = whole.estimate();
    return mend(
        whole,
        () ->
            new RadioRange(estimate.model().rough(), whole.context())
                .crowded(estimate.points(), estimate.loss()),
        0,
        new BitSet());
  }

  private static Optional<double[]> mend(
      Search whole, Supplier<int[]> doubted, int lastSize, BitSet givenUp) {
    Part part = whole.part();
    Run run = whole.context();
    int[] seeds =
        part.pointCount() > 2 * REGION_SIZES[0]
                && part.network().density() < LOCAL
                && !run.stopped()
            ? doubted.get()
            : new int[0];
    if (seeds.length == 0 || seeds.length > WIDELY_STRAINED_SHARE * part.pointCount()) {
      return Optional.empty();
    }
    Estimate mended = whole.estimate().copy();
    return new Search(mended, Search.Rivals.NONE, run.quiet())
            .run(List.of(new Folds(seeds, lastSize, givenUp)))
        ? Optional.of(mended.points())
        : Optional.empty();
  }

  @Override
  public void propose(Search search) {
    SubnetworkCutter cutter = new SubnetworkCutter(search.part().network());
    while (!waiting.isEmpty() && failures < PATIENCE && !search.context().stopped()) {
      mendBatch(search, cutter);
    }
  }

  /** Takes attempts in order until one would move what another of the batch stands on. */
  private void mendBatch(Search search, SubnetworkCutter cutter) {
    List<Attempt> batch = new ArrayList<>();
    List<Region> regions = new ArrayList<>();
    Deque<Attempt> later = new ArrayDeque<>();
    BitSet taken = new BitSet();
    while (!waiting.isEmpty() && batch.size() < BATCH && later.size() < BATCH) {
      Attempt next = waiting.remove();
      if (next.size == 0 && covered.get(next.seed)) {
        continue;
      }
      int[] group = ball(cutter, next).filter(search::isFree).toArray();
      if (Arrays.stream(group).anyMatch(taken::get)) {
        later.push(next);
      } else {
        Region region = search.around(group);
        Arrays.stream(region.members()).forEach(taken::set);
        Arrays.stream(group).forEach(covered::set);
        batch.add(next);
        regions.add(region);
      }
    }
    later.forEach(waiting::push);
    boolean[] mended =
        search.attemptAll(
            regions,
            index ->
                trial(
                    regions.get(index),
                    batch.get(index),
                    search.context().task(batch.get(index).seed)),
            UNFOLDING);
    for (int index = 0; index < mended.length; index++) {
      if (mended[index]) {
        // The strain of a fold that is gone must not pass for the crease of a larger one.
        ball(cutter, batch.get(index)).forEach(doubted::clear);
      }
    }
    for (int index = 0; index < mended.length; index++) {
      failures = mended[index] ? 0 : failures + 1;
      Attempt larger = new Attempt(batch.get(index).seed, batch.get(index).size + 1);
      if (!mended[index] && isPromising(larger, cutter, search.part())) {
        waiting.push(larger);
      } else if (!mended[index]) {
        ball(cutter, new Attempt(larger.seed, 0)).forEach(givenUp::set);
      }
    }
  }

  /**
   * The largest region takes ten times as long as the next, so its crease must reach beyond the
   * smallest.
   */
  private boolean isPromising(Attempt larger, SubnetworkCutter cutter, Part part) {
    if (larger.size > lastSize
        || givenUp.get(larger.seed)
        || 2 * REGION_SIZES[larger.size] >= part.pointCount()) {
      return false;
    }
    long near =
        larger.size == REGION_SIZES.length - 1 ? doubtedIn(cutter, new Attempt(larger.seed, 0)) : 0;
    return larger.size == 1 || doubtedIn(cutter, larger) - near >= CREASE;
  }

  private long doubtedIn(SubnetworkCutter cutter, Attempt attempt) {
    return ball(cutter, attempt).filter(doubted::get).count();
  }

  private static IntStream ball(SubnetworkCutter cutter, Attempt attempt) {
    return Arrays.stream(
        cutter.ball(new int[] {attempt.seed}, REGION_SIZES[attempt.size], point -> true));
  }

  /**
   * Lays out a region with its rim, without regard to the present layout, and then brings the rim
   * back.
   */
  private static Optional<Layout> trial(Region region, Attempt attempt, Run run) {
    Part part = region.estimate().part();
    return fresh(part.network().withoutBounds(), part.dimension(), attempt, run)
        .map(part::aligned)
        .map(
            points -> {
              part.pin(points);
              new Descent(part, run).minimize(points, Loss.SQUARES, UNFOLDING);
              return region.estimate().layout().at(points);
            });
  }

  private static Optional<double[]> fresh(Network plain, int dimension, Attempt attempt, Run own) {
    if (plain.graph().isSplit()) {
      return Optional.empty();
    }

    return attempt.size == REGION_SIZES.length - 1
        ? Patches.layout(plain, dimension, own)
        : Optional.of(Patches.whole(plain, dimension, attempt.size > 0, own));
  }
}

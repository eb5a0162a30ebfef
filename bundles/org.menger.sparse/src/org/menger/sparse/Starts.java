package org.menger.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.Refinement;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.objective.Loss;
import org.menger.refine.search.Budget;
import org.menger.refine.search.Search;
import org.menger.sparse.start.Growth;
import org.menger.sparse.start.Loops;
import org.menger.sparse.start.Patches;
import org.menger.sparse.start.Restarts;

/**
 * Proposes the fits from other starts of the whole layout, while the residuals show strain or the
 * part is so small that they cost nothing. It keeps their minima, which may be rivals of the best.
 */
final class Starts implements Search.Proposer {
  /** Unless it fits exactly, a part gets so many, times its {@link Budget#thoroughness}. */
  private static final int FEWEST = 11;

  /** They then go on until so many have reached the best minimum, to within so many variances. */
  private static final int CONFIRMATIONS = 3;

  private static final double SAME_MINIMUM = 3;

  /** Or until they are so many, or have handled so many pairs in all: about a second of work. */
  private static final int MOST = 60;

  private static final int MOST_PAIRS = 60_000;

  /** More strained points than this share are no longer the few flips that repair leaves. */
  private static final double STRAINED_SHARE = 5e-4;

  private final Refinement refinement;
  private final Part plain;
  private final Network guide;
  private final double thoroughness;
  private final Run run;
  private final List<Layout> minima = new ArrayList<>();
  private Optional<Estimate> grown = Optional.empty();
  private boolean looped;

  Starts(Refinement refinement, Network guide, Part measured, Run run) {
    this.refinement = refinement;
    this.guide = guide;
    this.run = run;
    plain = refinement.plain();
    thoroughness = Budget.thoroughness(measured);
  }

  /** Returns how many starts are tried even without strain. */
  long usual() {
    return Math.round(FEWEST * thoroughness);
  }

  /**
   * Proposes a layout that was grown point by point, and while strain is left, others with their
   * {@link Loops} left open. Those may share a fault, so they confirm nothing.
   */
  void proposeGrown(Search search, double[] start) {
    grown = Optional.of(attempt(search, start));
    for (int end = 0; end < CONFIRMATIONS && search.strained().length > 0; end++) {
      Optional<Estimate> closed = grow(true, end).map(refinement::fitFrom).filter(search::offer);
      closed.ifPresent(won -> minima.add(won.layout()));
      looped |= closed.isPresent();
      grown = closed.or(() -> grown);
    }
  }

  private Optional<double[]> grow(boolean open, int end) {
    Run own = run.task(-end);
    int from = own.random(0).nextInt(plain.pointCount());
    return open
        ? Loops.layout(plain.network(), plain.dimension(), from, own)
        : Growth.layout(plain.network(), plain.dimension(), from, own);
  }

  @Override
  public void propose(Search search) {
    if (!isOpen(search, 0)) {
      return;
    }
    if (search.estimate() != grown.orElse(null)) {
      minima.add(search.estimate().layout());
    }
    List<Supplier<Optional<double[]>>> starts = starts(search);
    for (int index = 0; index < starts.size() && isOpen(search, index); index++) {
      starts.get(index).get().ifPresent(start -> attempt(search, start));
    }
  }

  private List<Supplier<Optional<double[]>>> starts(Search search) {
    int dimension = plain.dimension();
    List<Supplier<Optional<double[]>>> starts = new ArrayList<>();
    if (grown.isPresent()
        && isAsGood(search, grown.get().layout())
        && search.strained().length == 0) {
      // Other starts seldom reach what growth has found, so growth from other ends checks it.
      IntStream.range(1, CONFIRMATIONS).forEach(end -> starts.add(() -> grow(looped, end)));
    }
    starts.add(() -> Patches.layout(plain.network(), dimension, run));
    starts.add(() -> Optional.of(Restarts.lifted(guide, dimension, run)));
    for (int index = 0; index < Math.min(MOST, MOST_PAIRS / guide.pairCount()); index++) {
      Run own = run.task(index);
      starts.add(
          index % 3 < 2
              ? () -> Optional.of(Restarts.shaken(guide, dimension, own))
              : () -> Optional.of(Restarts.random(guide, dimension, own)));
    }
    return starts;
  }

  private Estimate attempt(Search search, double[] start) {
    Estimate fitted = refinement.fitFrom(start);
    minima.add(fitted.layout());
    search.offer(fitted);
    return fitted;
  }

  /**
   * Returns whether another start is called for, after so many. Beyond the usual ones that takes
   * strain, or a small part whose best has not been confirmed.
   */
  private boolean isOpen(Search search, int tried) {
    if (run.stopped() || search.residuals().exact()) {
      return false;
    }
    if (tried < usual()) {
      return true;
    }
    long confirming = minima.stream().filter(layout -> isAsGood(search, layout)).count();
    if (tried < MOST * thoroughness * thoroughness && usual() > 0) {
      return confirming < CONFIRMATIONS;
    }
    // The fuller a matrix is, the less room it has for folds, and the more its strain is its own.
    // But one that is far from fitting has local minima all the same.
    double room =
        Math.max(1 - plain.network().density(), Math.min(1, 2 * search.residuals().size()));
    return confirming < Math.round(CONFIRMATIONS * room)
        && search.strained().length > STRAINED_SHARE * plain.pointCount();
  }

  private static boolean isAsGood(Search search, Layout layout) {
    return search.extraVariances(layout) < SAME_MINIMUM;
  }

  /** Returns the layouts that the starts led to, the best under a loss first. */
  List<Layout> minima(Loss loss) {
    double[] gains =
        minima.stream().mapToDouble(layout -> -refinement.cost(layout, loss)).toArray();
    return Arrays.stream(Vectors.indicesAbove(gains, Double.NEGATIVE_INFINITY))
        .mapToObj(minima::get)
        .toList();
  }
}

package org.menger.refine.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.noise.Residuals;

/**
 * One round of the local search. Its {@link Proposer}s offer other layouts of a {@link Region};
 * each is descended and compared with the present one. What wins is the answer, and what nearly
 * wins is a rival. Only this class moves the layout.
 */
public final class Search {
  /** A smaller gain, in variances, is only what the last descent left. */
  private static final double LEAST_GAIN = 0.05;

  /** The same for a whole layout that was fitted by itself, which ends further from its minimum. */
  private static final double LEAST_GAIN_OF_A_FIT = 0.5;

  private Estimate estimate;
  private final Part measured;
  private final Rivals rivals;
  private final Run run;
  private final Run serial;
  private final SubnetworkCutter cutter;
  private final boolean[] fixed;
  private final BitSet loose;
  private Residuals residuals;
  private double[] strain;
  private int[] strained;

  private Region whole;
  private boolean improved;

  /** Offers trials to a search. It keeps its own {@link Budget}. */
  @FunctionalInterface
  public interface Proposer {
    /** Makes its attempts. */
    void propose(Search search);
  }

  /** Takes what nearly wins. The defaults serve a search that only wants the best. */
  public interface Rivals {
    /** Takes nothing. */
    Rivals NONE = new Rivals() {};

    /** Returns the extra cost up to which a layout is wanted. */
    default double limit() {
      return 0;
    }

    /** Returns the points whose moves are of no account, since they are known to be free. */
    default BitSet loose() {
      return new BitSet();
    }

    /** Returns what is believed against a trial besides the rows, as a cost. */
    default double objection(Region region, double[] trial) {
      return 0;
    }

    /**
     * Sees a descended trial, before it is taken if it is the better, and returns whether it may
     * be.
     */
    default boolean see(Region region, double[] trial, double extraCost, boolean better) {
      return true;
    }
  }

  /** Prepares a round on a layout, into which any trial that wins is written. */
  public Search(Estimate estimate, Rivals rivals, Run run) {
    this.estimate = estimate;
    this.rivals = rivals;
    this.run = run;
    serial = run.task(0);
    loose = rivals.loose();
    measured = estimate.model().measured();
    cutter = new SubnetworkCutter(measured.network());
    fixed = measured.anchors().mask(measured.pointCount());
  }

  /** Lets each proposer have its turn, and returns whether the layout has changed. */
  public boolean run(List<? extends Proposer> proposers) {
    improved = false;
    for (Proposer proposer : proposers) {
      if (!run.stopped()) {
        proposer.propose(this);
      }
    }
    return improved;
  }

  /** Returns the layout as it is now. */
  public Estimate estimate() {
    return estimate;
  }

  /** Returns the rows' pairs. */
  public Part part() {
    return measured;
  }

  /** Returns the clock and the threads. */
  public Run context() {
    return run;
  }

  /** Returns the extra cost up to which a trial is of interest. */
  public double limit() {
    return rivals.limit();
  }

  /** Returns the points whose moves are of no account. */
  public BitSet loose() {
    return loose;
  }

  /** Returns whether a point may move. */
  public boolean isFree(int point) {
    return !fixed[point];
  }

  /** Returns the residuals as they were when the round first asked for them. */
  public Residuals residuals() {
    residuals = residuals == null ? Residuals.of(estimate) : residuals;
    return residuals;
  }

  /** Returns each point's {@link Residuals#strain}, likewise. */
  public double[] strain() {
    strain = strain == null ? residuals().strain() : strain;
    return strain;
  }

  /** Returns the {@link Residuals#strainedAmong strained points}, likewise. */
  public int[] strained() {
    strained = strained == null ? Residuals.strainedAmong(strain()) : strained;
    return strained;
  }

  /** Returns the size of the noise, which folds hardly change. */
  public double noise() {
    return residuals().robustSize();
  }

  /** Returns some seeds and the free points that are fewest pairs away, up to a total. */
  public int[] ball(int[] seeds, int size) {
    return cutter.ball(seeds, size, this::isFree);
  }

  /** Returns the region in which the given points move. */
  public Region around(int... free) {
    return new Region(
        estimate.model().piece(cutter.around(free), free.length, estimate.layout()),
        false,
        this,
        serial);
  }

  /** Returns the region in which all points and parameters move. */
  public Region whole() {
    whole =
        whole == null
            ? new Region(estimate.model().whole(estimate.layout()), true, this, serial)
            : whole;
    return whole;
  }

  /** Descends from a trial, in place, and returns whether it has won. */
  public boolean attempt(Region region, Layout trial, Effort effort, Budget budget) {
    budget.spend(region);
    return judge(region, trial, region.extraCost(trial, limit(), effort));
  }

  /** Does the same on all threads, for regions that share no more than their rims. */
  public boolean[] attemptAll(
      List<Region> regions, IntFunction<Optional<Layout>> trial, Effort effort) {
    Layout[] trials = new Layout[regions.size()];
    double[] extras = new double[trials.length];
    run.workers()
        .forEach(
            trials.length,
            (int index) -> {
              trials[index] = trial.apply(index).orElse(null);
              extras[index] =
                  trials[index] == null
                      ? Double.POSITIVE_INFINITY
                      : regions.get(index).extraCost(trials[index], limit(), effort);
            });
    boolean[] won = new boolean[trials.length];
    for (int index = 0; index < won.length; index++) {
      won[index] = judge(regions.get(index), trials[index], extras[index]);
    }
    return won;
  }

  /**
   * Judges a whole layout that a proposer has fitted by itself. If it wins it replaces the present
   * one, which is left as it was, and brings its own loss.
   */
  public boolean offer(Estimate fitted) {
    if (!(extraVariances(fitted.layout()) < -LEAST_GAIN_OF_A_FIT)) {
      return false;
    }
    estimate = fitted;
    residuals = null;
    strain = null;
    strained = null;
    whole = null;
    improved = true;
    return true;
  }

  /** Returns how many variances of the noise a whole layout costs more than the present one. */
  public double extraVariances(Layout layout) {
    Descent descent = new Descent(estimate.model(), run);
    return (descent.cost(layout, estimate.loss())
            - descent.cost(estimate.layout(), estimate.loss()))
        / (noise() * noise());
  }

  /** Lets some points give way to a move, with the rest held. */
  public void relax(int[] free, Effort effort) {
    Region region = around(free);
    Layout layout = region.trial();
    region.descend(layout, effort);
    region.adopt(layout, estimate.layout());
  }

  private boolean judge(Region region, Layout trial, double fitted) {
    if (fitted == Double.POSITIVE_INFINITY) {
      return false;
    }
    double extra = fitted + rivals.objection(region, trial.points());
    boolean better = extra < -LEAST_GAIN * noise() * noise();
    if (!rivals.see(region, trial.points(), extra, better) || !better) {
      return false;
    }
    region.adopt(trial, estimate.layout());
    whole = null;
    improved = true;
    return true;
  }
}

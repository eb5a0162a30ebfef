package org.menger.study.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.core.Progress;

/**
 * The steps of a solve, for the chart of its convergence.
 *
 * @param values the step's number, misfit, rank error and penalty, one step after another
 */
public record Trace(double[] values) {
  /** No steps. */
  public static final Trace EMPTY = new Trace(new double[0]);

  /** What is kept of each step; see {@link Progress}. */
  public enum Quantity {
    STEP,

    MISFIT,

    RANK_ERROR,

    PENALTY
  }

  /** Returns one quantity of every step. */
  public double[] of(Quantity quantity) {
    int width = Quantity.values().length;
    return IntStream.range(0, values.length / width)
        .mapToDouble(step -> values[step * width + quantity.ordinal()])
        .toArray();
  }

  /** Gathers steps as a solve reports them. */
  public static final class Recorder {
    private final List<double[]> steps = new ArrayList<>();
    private int latest;

    /** Takes a step, unless it is a repeat or has no figures. */
    public void add(Progress progress) {
      if (progress.step() > latest && !Double.isNaN(progress.misfit())) {
        latest = progress.step();
        steps.add(
            new double[] {latest, progress.misfit(), progress.rankError(), progress.penalty()});
      }
    }

    /** Returns the steps so far. */
    public Trace trace() {
      return new Trace(steps.stream().flatMapToDouble(Arrays::stream).toArray());
    }
  }
}

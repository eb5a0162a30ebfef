package org.menger.refine.finish;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.descent.Preconditioner;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Model;
import org.menger.refine.noise.Censoring;
import org.menger.refine.noise.Residuals;
import org.menger.refine.noise.ScaleBias;
import org.menger.refine.objective.LimitTerm;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Tails;
import org.menger.refine.range.Clearance;
import org.menger.refine.range.RadioRange;
import org.menger.refine.range.RangeCutoff;

/**
 * Takes the best layout of a search to the final answer. {@link #weigh} settles what is to be
 * fitted. The search for rivals then works on that, and {@link #conclude} takes its best layout to
 * the end.
 */
public final class Finish {
  /** Fitting the sound rows sharpens the noise, which may name others; that settles at once. */
  private static final int OUTLIER_ROUNDS = 3;

  /**
   * Bounds are approached ever more slowly from outside; this close, they are met for any purpose.
   */
  private static final double BOUND_SLACK = 1e-3;

  /** Each of Newton's steps on censored readings is a descent; the fourth moves next to nothing. */
  private static final int CENSORING_ROUNDS = 4;

  private final Model measured;
  private final Settings settings;
  private final Run run;
  private BitSet outliers = new BitSet();
  private Optional<Clearance> clearance = Optional.empty();
  private boolean rangeRefuted;

  /** Prepares to finish one layout of a model. */
  public Finish(Model measured, Settings settings, Run run) {
    this.measured = measured;
    this.settings = settings;
    this.run = run;
  }

  /**
   * Returns a layout with its final objective: the measured rows as they have been sifted,
   * corrected and added to.
   */
  public Estimate weigh(Estimate best) {
    Estimate draft = best.copy();
    Part part = measured.measured();
    if (part.isThin()
        && part.pointCount() >= Preconditioner.FEWEST_POINTS
        && !Residuals.of(draft).exact()) {
      new Descent(measured, run).straighten(draft.layout(), draft.loss());
    }
    draft = draft.loss().tails() == Tails.HEAVY ? withoutOutliers(draft) : draft;
    draft =
        draft.loss().heavyTails()
            ? draft
            : draft.under(draft.loss().withSize(Residuals.of(draft).size()));
    draft = measured.isPlain() ? withoutScaleBias(draft) : draft;
    draft = settings.noisyBounds() ? draft : withHardBounds(draft);
    if (settings.radioRange().orElse(0) > 0) {
      return withinRange(draft, settings.radioRange().getAsDouble());
    }
    if (mayUseRange()) {
      clearance =
          new RadioRange(measured.measured(), run)
              .infer(draft.part(), draft.points(), draft.loss());
    }
    return draft;
  }

  /** Returns what {@link #weigh} has come to believe of the pairs that were not measured. */
  public Optional<Clearance> clearance() {
    return clearance;
  }

  /**
   * Takes a layout of the weighed objective to the end, in place. A fit to a cut-off has a descent
   * of its own, which the last one would undo.
   */
  public Answer conclude(Estimate draft) {
    Optional<RangeCutoff> cutoff =
        mayUseRange()
            ? new RadioRange(measured.measured(), run)
                .sharpen(draft.part(), draft.points(), draft.loss())
            : Optional.empty();
    boolean converged =
        cutoff.isPresent()
            || descend(settings.noisyBounds() ? withCensoring(draft) : draft)
            || measured.measured().network().hasBounds()
                && Residuals.of(measured.without(outliers), draft.layout(), Loss.SQUARES).largest()
                    < BOUND_SLACK;
    measured.clamp(draft.layout());
    Estimate estimate = draft.with(measured);
    return new Answer(
        estimate,
        draft.loss().tails().areKept() ? Residuals.of(estimate).distrusted() : outliers,
        converged,
        cutoff,
        rangeRefuted,
        settings.noisyBounds());
  }

  private boolean descend(Estimate draft) {
    return new Descent(draft.model(), run)
        .minimize(draft.layout(), draft.loss(), Effort.full(measured.measured(), draft.points()));
  }

  /**
   * Moves a layout toward the likeliest for censored readings, and returns the last step's rows.
   */
  private Estimate withCensoring(Estimate draft) {
    int readings = measured.measured().network().pairCount() - outliers.cardinality();
    Estimate step = draft;
    for (int round = 0; round < CENSORING_ROUNDS && !run.stopped(); round++) {
      new Descent(step.model(), run).minimize(draft.layout(), draft.loss(), Effort.FAIR);
      step =
          draft.with(
              Censoring.linearized(draft, readings).map(draft.model()::with).orElse(draft.model()));
    }
    return step;
  }

  /** A range that is inferred from biased lengths would be biased too. */
  private boolean mayUseRange() {
    return measured.isPlain() && settings.radioRange().orElse(1) > 0;
  }

  private Estimate withoutOutliers(Estimate heavy) {
    Residuals residuals = Residuals.of(heavy);
    outliers = residuals.outliers(residuals.robustSize());
    Loss loss = heavy.loss().withTails(Tails.NORMAL);
    for (int round = 0; round < OUTLIER_ROUNDS; round++) {
      Model trusted = measured.without(outliers);
      new Descent(trusted, run).minimize(heavy.layout(), loss, Effort.FAIR);
      loss = loss.withSize(Residuals.of(trusted, heavy.layout(), loss).size());
      BitSet again = Residuals.of(heavy.under(loss.withTails(Tails.HEAVY))).outliers(loss.size());
      if (again.equals(outliers)) {
        break;
      }
      outliers = again;
    }
    return new Estimate(measured.without(outliers), heavy.layout(), loss);
  }

  private Estimate withoutScaleBias(Estimate draft) {
    Part part = draft.part();
    double bias = ScaleBias.of(part, draft.points(), draft.loss(), run);
    if (bias == 1) {
      return draft;
    }
    Vectors.scale(draft.points(), part.isTied() ? 1 : 1 / bias);
    return draft.with(
        draft
            .model()
            .with(part.network().withDistances(Vectors.scaled(part.network().lower(), 1 / bias))));
  }

  /** Bounds that are certain outweigh plain values in the end. */
  private Estimate withHardBounds(Estimate draft) {
    Network network = draft.model().measured().network();
    if (!network.hasBounds()) {
      return draft;
    }
    double[] weights = network.weights().clone();
    Arrays.setAll(
        weights,
        row -> network.isPlain(row) ? weights[row] : LimitTerm.BOUND_WEIGHT * weights[row]);
    return draft.with(draft.model().with(network.withWeights(weights)));
  }

  private Estimate withinRange(Estimate draft, double range) {
    Optional<Network> bounds =
        new RadioRange(measured.rough(), run)
            .enforce(draft.part(), range, draft.points(), draft.loss());
    rangeRefuted = bounds.isEmpty();
    clearance = bounds.map(kept -> new Clearance(range, Double.POSITIVE_INFINITY));
    return bounds.map(draft.model()::plus).map(draft::with).orElse(draft);
  }
}

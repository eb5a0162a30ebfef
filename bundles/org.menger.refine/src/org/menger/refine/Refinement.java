package org.menger.refine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.finish.Settings;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.noise.NoiseFit;
import org.menger.refine.noise.Residuals;
import org.menger.refine.noise.TriangleScreen;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Tails;
import org.menger.refine.search.Repair;

/**
 * Takes any first layout of a model to the most likely one near it: {@link #settle}, and then
 * {@link #fit}.
 */
public final class Refinement {
  /**
   * Repair ends once a round moves nothing; this bounds it where noise keeps offering small gains.
   */
  private static final int REPAIR_ROUNDS = 10;

  /** A point that repair moved this share of a distance has new neighbours, and is tried again. */
  private static final double SHIFTED = 0.1;

  /**
   * Separates coincident points and lifts flat layouts, which descent could not do. A start that
   * fits closer than this is shaken by no more than its own misfit.
   */
  private static final double JITTER = 1e-3;

  /**
   * An interval narrower than this pulls to its middle as hard as a plain distance, lest a few
   * outweigh all others.
   */
  private static final double NARROW = 0.02;

  /** Mending that leaves this share of the noise has not changed its kind. */
  private static final double SAME_NOISE = 0.9;

  private static final int LARGE = 6000;

  private final Model model;
  private final Part part;
  private final Run run;
  private final Part plain;
  private final Descent descent;
  private final NoiseFit noiseFit;
  private Repair repair;

  /** Prepares to refine layouts of a model. */
  public Refinement(Model model, Settings settings, Run run) {
    this.model = model;
    this.run = run;
    part = model.rough();
    Network middles = middles(part.network());
    plain =
        part.with(
            settings.tails() != Tails.NORMAL && !part.isStar()
                ? TriangleScreen.apply(middles)
                : middles);
    descent = new Descent(model, run);
    noiseFit = new NoiseFit(model, settings.noise(), settings.tails(), settings.noisyBounds(), run);
  }

  /** Returns the part as starts should see it: without bounds, and with gross errors tamed. */
  public Part plain() {
    return plain;
  }

  /**
   * Returns whether a descent through folds would cost more than mending them first, in a {@link
   * #sketch}.
   */
  public boolean isLarge() {
    return part.pointCount() > LARGE && !part.isStar();
  }

  /** Returns a start brought to the anchors and roughly fitted by least squares. */
  public Layout settle(double[] start) {
    double[] points = (isInPlace(start) ? start : part.aligned(start)).clone();
    Residuals residuals = new Residuals(plain, points, Loss.SQUARES);
    if (!residuals.exact()) {
      SplittableRandom random = run.random(0);
      double jitter = residuals.isWithin(JITTER) ? residuals.size() : JITTER;
      Arrays.setAll(points, at -> points[at] + jitter * (random.nextDouble() - 0.5));
    }
    part.pin(points);
    Layout layout = model.layout(points);
    Effort effort = isLarge() ? Effort.COARSE : Effort.ROUGH;
    if (model.parameters().anyFree()) {
      // The rough distances are off by what those parameters are, and would pull the start away.
      descent.fitParameters(layout);
      descent.minimize(layout, Loss.SQUARES, effort);
    } else {
      new Descent(plain, run).minimize(points, Loss.SQUARES, effort);
    }
    return layout;
  }

  /** Fitting flat anchors to themselves could mirror a start that has chosen its side. */
  private boolean isInPlace(double[] start) {
    return part.anchors().count() > 0
        && Arrays.equals(
            Points.select(start, part.dimension(), part.anchors().points()),
            part.anchors().positions());
  }

  /** Fits the noise model from a settled layout, and repairs local folds. */
  public Estimate fit(Layout settled) {
    return fit(settled, Effort.FAIR, REPAIR_ROUNDS);
  }

  /** Settles a start, and fits it. */
  public Estimate fitFrom(double[] start) {
    return fit(settle(start));
  }

  /** Fits roughly: well enough for the folds that are left to show in the residuals. */
  public Estimate sketch(Layout settled) {
    return fit(settled, Effort.COARSE, 0);
  }

  /**
   * Fits a sketch whose folds have been mended. Its loss is kept, unless the folds made up so much
   * of the noise that they may have chosen the model.
   */
  public Estimate refit(Estimate sketch, double[] mended) {
    Layout layout = sketch.layout().at(mended.clone());
    Residuals residuals = Residuals.of(model, layout, sketch.loss());
    if (residuals.size() < SAME_NOISE * Residuals.of(sketch).size() || run.stopped()) {
      return fit(layout);
    }
    Loss loss = noiseFit.resized(residuals);
    relax(sketch.points(), layout, loss, Effort.ROUGH);
    return repaired(layout, loss, Effort.ROUGH, REPAIR_ROUNDS);
  }

  private Estimate fit(Layout settled, Effort effort, int rounds) {
    Layout layout = settled.copy();
    if (run.stopped()) {
      return new Estimate(model, layout, Loss.SQUARES);
    }
    if (part.network().hasBounds()) {
      new Descent(plain, run).minimize(layout.points(), Loss.SQUARES, Effort.FAIR);
      descent.minimize(layout, Loss.SQUARES, Effort.ROUGH);
    }
    return repaired(layout, noiseFit.fit(layout, effort), effort, rounds);
  }

  private Estimate repaired(Layout layout, Loss fitted, Effort effort, int rounds) {
    Loss loss = fitted;
    IntPredicate doubted = point -> true;
    for (int round = 0; round < rounds && !run.stopped(); round++) {
      // After the first round, only what has just moved has new neighbours to settle with.
      double[] before = layout.points().clone();
      if (!repair().pass(new Estimate(model, layout, loss), doubted)) {
        break;
      }
      doubted = shifted(before, layout.points());
      loss =
          relax(before, layout, loss, effort)
              ? noiseFit.resized(Residuals.of(model, layout, loss))
              : loss;
    }
    return new Estimate(model, layout, noiseFit.madeExact(layout, loss) ? Loss.SQUARES : loss);
  }

  /**
   * Descends around the points that have been moved, and returns whether that took in the whole
   * part.
   */
  private boolean relax(double[] before, Layout layout, Loss loss, Effort effort) {
    if (repair()
        .relax(new Estimate(model, layout, loss), shifted(before, layout.points()), effort)) {
      return false;
    }
    descent.minimize(layout, loss, effort);
    return true;
  }

  private IntPredicate shifted(double[] before, double[] after) {
    BitSet shifted = new BitSet();
    for (int point = 0; point < part.pointCount(); point++) {
      if (Points.squaredDistance(before, point, after, point, part.dimension())
          > SHIFTED * SHIFTED) {
        shifted.set(point);
      }
    }
    return shifted::get;
  }

  private Repair repair() {
    repair = repair == null ? new Repair(part, run) : repair;
    return repair;
  }

  /** Returns the cost of a layout under a loss, by which two fits are compared. */
  public double cost(Layout layout, Loss loss) {
    return descent.cost(layout, loss);
  }

  /** Returns each interval as a distance at its middle, weighted by the reciprocal of its width. */
  private static Network middles(Network network) {
    if (!network.hasBounds()) {
      return network;
    }
    IntToDoubleFunction width =
        pair -> network.ties(pair) ? network.upper()[pair] - network.lower()[pair] : Double.NaN;
    double narrow = Math.max(NARROW, Statistics.quantile(network.pairCount(), width, 0.1));
    double[] weights = network.weights().clone();
    Arrays.setAll(
        weights,
        pair ->
            network.ties(pair)
                ? weights[pair] * narrow / Math.max(narrow, width.applyAsDouble(pair))
                : 0);
    return network.withWeights(weights).withoutBounds();
  }
}

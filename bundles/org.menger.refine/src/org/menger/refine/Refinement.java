package org.menger.refine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.menger.core.NoiseModel;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.finish.Estimate;
import org.menger.refine.finish.Finish;
import org.menger.refine.finish.Review;
import org.menger.refine.noise.NoiseFit;
import org.menger.refine.noise.Residuals;
import org.menger.refine.noise.TriangleScreen;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Tails;
import org.menger.refine.repair.Repair;

/**
 * Takes any first layout of a part to the most likely one near it, in three stages: {@link
 * #settle}, {@link #fit} and {@link #finish}. Several starts can be compared before the last.
 */
public final class Refinement {
  /**
   * Repair ends once a round moves nothing; this bounds it where noise keeps offering small gains.
   */
  private static final int REPAIR_ROUNDS = 10;

  /** A point that repair moved this share of a distance has new neighbours, and is tried again. */
  private static final double SHIFTED = 0.1;

  /** Separates coincident points and lifts flat layouts, which descent could not do. */
  private static final double JITTER = 1e-3;

  /**
   * An interval narrower than this pulls to its middle as hard as a plain distance, lest a few
   * outweigh all others.
   */
  private static final double NARROW = 0.02;

  /** Mending that leaves this share of the noise has not changed its kind. */
  private static final double SAME_NOISE = 0.9;

  private static final int LARGE = 6000;

  private final Part part;
  private final Settings settings;
  private final Run run;
  private final Part plain;
  private final Descent descent;
  private final NoiseFit noiseFit;
  private Repair repair;

  /**
   * What to fit.
   *
   * @param noise the noise model, or AUTO to detect it
   * @param tails the large errors to allow for
   * @param radioRange the distance, in the part's units, that unmeasured pairs exceed; at 0, none
   *     is inferred either
   */
  public record Settings(NoiseModel noise, Tails tails, OptionalDouble radioRange) {}

  /** Prepares to refine layouts of a part. */
  public Refinement(Part part, Settings settings, Run run) {
    this.part = part;
    this.settings = settings;
    this.run = run;
    Network middles = middles(part.network());
    plain =
        part.with(
            settings.tails != Tails.NORMAL && !part.isStar()
                ? TriangleScreen.apply(middles)
                : middles);
    descent = new Descent(part, run);
    noiseFit = new NoiseFit(part, settings.noise, settings.tails, run);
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
  public double[] settle(double[] start) {
    double[] points = (isInPlace(start) ? start : part.aligned(start)).clone();
    if (!new Residuals(plain, points, Loss.SQUARES).exact()) {
      SplittableRandom random = run.random(0);
      Arrays.setAll(points, at -> points[at] + JITTER * (random.nextDouble() - 0.5));
    }
    part.pin(points);
    new Descent(plain, run)
        .minimize(points, Loss.SQUARES, isLarge() ? Effort.COARSE : Effort.ROUGH);
    return points;
  }

  /** Fitting flat anchors to themselves could mirror a start that has chosen its side. */
  private boolean isInPlace(double[] start) {
    return part.anchors().count() > 0
        && Arrays.equals(
            Points.select(start, part.dimension(), part.anchors().points()),
            part.anchors().positions());
  }

  /** Fits the noise model from a settled layout, and repairs local folds. */
  public Estimate fit(double[] settled) {
    return fit(settled, Effort.FAIR, REPAIR_ROUNDS);
  }

  /** Does the same roughly: well enough for the folds that are left to show in the residuals. */
  public Estimate sketch(double[] settled) {
    return fit(settled, Effort.COARSE, 0);
  }

  /**
   * Fits a sketch whose folds have been mended. Its loss is kept, unless the folds made up so much
   * of the noise that they may have chosen the model.
   */
  public Estimate refit(Estimate sketch, double[] mended) {
    double[] points = mended.clone();
    double before = new Residuals(part, sketch.points(), sketch.loss()).size();
    Residuals residuals = new Residuals(part, points, sketch.loss());
    if (residuals.size() < SAME_NOISE * before || run.stopped()) {
      return fit(points);
    }
    Loss loss = noiseFit.resized(residuals);
    relax(sketch.points(), points, loss, Effort.ROUGH);
    return repaired(points, loss, Effort.ROUGH, REPAIR_ROUNDS);
  }

  private Estimate fit(double[] settled, Effort effort, int rounds) {
    double[] points = settled.clone();
    if (run.stopped()) {
      return Estimate.plain(points, false);
    }
    if (part.network().hasBounds()) {
      new Descent(plain, run).minimize(points, Loss.SQUARES, Effort.FAIR);
      descent.minimize(points, Loss.SQUARES, Effort.ROUGH);
    }
    return repaired(points, noiseFit.fit(points, effort), effort, rounds);
  }

  private Estimate repaired(double[] points, Loss fitted, Effort effort, int rounds) {
    Loss loss = fitted;
    IntPredicate doubted = point -> true;
    for (int round = 0; round < rounds && !run.stopped(); round++) {
      // After the first round, only what has just moved has new neighbours to settle with.
      double[] before = points.clone();
      if (!repair().pass(points, loss, doubted)) {
        break;
      }
      doubted = shifted(before, points);
      loss =
          relax(before, points, loss, effort)
              ? noiseFit.resized(new Residuals(part, points, loss))
              : loss;
    }
    return Estimate.under(noiseFit.madeExact(points, loss) ? Loss.SQUARES : loss, points);
  }

  /**
   * Descends around the points that have been moved, and returns whether that took in the whole
   * part.
   */
  private boolean relax(double[] before, double[] points, Loss loss, Effort effort) {
    if (repair().relax(points, loss, shifted(before, points), effort)) {
      return false;
    }
    descent.minimize(points, loss, effort);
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
  public double cost(double[] points, Loss loss) {
    return descent.cost(points, loss);
  }

  /** Takes the best fit of a search to the final answer. */
  public Estimate finish(Estimate best, Review review) {
    return run.stopped() ? best : Finish.of(part, best, settings.radioRange, review, run);
  }

  /** Returns each interval as a distance at its middle, weighted by the reciprocal of its width. */
  private static Network middles(Network network) {
    if (!network.hasBounds()) {
      return network;
    }
    IntToDoubleFunction width =
        pair -> network.ties(pair) ? network.upper()[pair] - network.lower()[pair] : Double.NaN;
    double narrow = Math.max(NARROW, Statistics.quantile(network.pairCount(), width, 0.1));
    double[] weights = network.weight().clone();
    Arrays.setAll(
        weights,
        pair ->
            network.ties(pair)
                ? weights[pair] * narrow / Math.max(narrow, width.applyAsDouble(pair))
                : 0);
    return network.withWeights(weights).withoutBounds();
  }
}
